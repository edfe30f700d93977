import type { Command } from 'commander';
import { OPTION_RANGES } from '../../../execution/option-ranges.ts';
import { examples, numberIn } from '../../options.ts';
import { settingFlag } from '../../setting-flags.ts';
import type { BoundFlags } from './action.ts';

export function addBound(program: Command): void {
  program
    .command('bound')
    .description('find a profit that no plan can exceed, and a plan that comes near it')
    .argument('<instance>', 'instance file, or - for standard input')
    .addOption(settingFlag('problem'))
    .option('--time-limit <seconds>', 'it stops sooner at a proof (default: 3)', numberIn(OPTION_RANGES.timeLimit))
    .option('--json', 'print JSON')
    .addHelpText('after', examples(['bound instance.txt --time-limit 60', 'later leaderboards use the tighter bound']))
    .action(async (instance: string, flags: BoundFlags) => {
      const { bound } = await import('./action.ts');
      await bound(instance, flags);
    });
}
