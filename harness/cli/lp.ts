import type { Command } from 'commander';
import { readInstance } from '../problems/depot/instance-file.ts';
import { examples } from './options.ts';

interface LpFlags {
  readonly out?: string;
}

export function addLp(program: Command): void {
  program
    .command('lp')
    .description("export an instance's exact model as an LP file, for Gurobi, CPLEX or HiGHS")
    .argument('<instance>', 'instance file, or - for standard input')
    .option('--out <file>', 'where to write it (default: standard output)')
    .addHelpText('after', examples(['lp instance.txt --out model.lp', 'its optimal objective is the best profit']))
    .action(exportModel);
}

async function exportModel(path: string, { out = '-' }: LpFlags): Promise<void> {
  const { buildModel } = await import('../../solvers/mip/model.ts');
  const { formatLp } = await import('../../solvers/mip/lp-text.ts');
  const { deliver } = await import('./destination.ts');
  const text = formatLp(buildModel(await readInstance(path)));
  if (out === '-') process.stdout.write(text);
  else deliver(out, text, [path]);
}
