import type { Command } from 'commander';
import { examples } from '../../options.ts';
import { settingFlag } from '../../setting-flags.ts';
import type { LpFlags } from './action.ts';

export function addLp(program: Command): void {
  program
    .command('lp')
    .description("export an instance's exact model as an LP file, for Gurobi, CPLEX or HiGHS")
    .argument('<instance>', 'instance file, or - for standard input')
    .addOption(settingFlag('problem'))
    .option('--out <file>', 'where to write it (default: standard output)')
    .addHelpText('after', examples(['lp instance.txt --out model.lp', 'its optimal objective is the best profit']))
    .action(async (instance: string, flags: LpFlags) => {
      const { exportModel } = await import('./action.ts');
      await exportModel(instance, flags);
    });
}
