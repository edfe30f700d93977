import type { Command } from 'commander';
import { examples } from '../../options.ts';
import { settingFlag } from '../../setting-flags.ts';
import type { CheckFlags } from './action.ts';

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('check one plan and show its value')
    .argument('<instance>', 'instance file')
    .argument('<plan>', 'plan file, also as a run directory stores it (.gz), or - for standard input')
    .addOption(settingFlag('problem'))
    .option('--strict', 'allow only the exact form: single spaces, one newline after every line')
    .option('--svg <file>', 'also draw the plan')
    .addOption(settingFlag('sandbox', { defaultText: 'auto' }))
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples(
        ['check instance.txt plan.txt', 'exit status 1 means malformed or infeasible'],
        ['check instance.txt plan.txt --svg plan.svg', 'also draw it'],
        ['check --problem homework 1.in 1.out', "ask an assignment's own checker"],
      ),
    )
    .action(async (instance: string, plan: string, flags: CheckFlags) => {
      const { check } = await import('./action.ts');
      await check(instance, plan, flags);
    });
}
