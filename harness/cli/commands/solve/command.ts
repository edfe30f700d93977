import type { Command } from 'commander';
import { BUILT_IN_STRATEGIES } from '../../../built-in/strategies.ts';
import { OPTION_RANGES } from '../../../execution/option-ranges.ts';
import { examples, numberIn } from '../../options.ts';
import { settingFlag } from '../../setting-flags.ts';
import type { SolveFlags } from './action.ts';

export function addSolve(program: Command): void {
  program
    .command('solve')
    .description("print one strategy's plan for one instance")
    .argument('<strategy>', `${BUILT_IN_STRATEGIES.join(', ')}, or a .ts or .js plug-in`)
    .argument('[instance]', 'instance file (default: standard input)')
    .addOption(settingFlag('problem'))
    .option('--time-limit <seconds>', 'including start-up (default: 1)', numberIn(OPTION_RANGES.timeLimit))
    .addOption(settingFlag('seed'))
    .addHelpText('after', examples(['solve greedy instance.txt | depot-judge check instance.txt -', 'solve and check']))
    .action(async (strategy: string, instance: string | undefined, flags: SolveFlags) => {
      const { solve } = await import('./action.ts');
      await solve(strategy, instance, flags);
    });
}
