import type { Command } from 'commander';
import { OPTION_RANGES } from '../execution/option-ranges.ts';
import type { Bound } from '../problems/depot/bounds/known-bounds.ts';
import { readInstance } from '../problems/depot/instance-file.ts';
import { gapTo } from '../scoring/gap.ts';
import { grouped, percent } from '../support/numbers.ts';
import { examples, numberIn } from './options.ts';
import { print, printJson } from './output.ts';

interface BoundFlags {
  readonly timeLimit?: number;
  readonly json?: boolean;
}

export function addBound(program: Command): void {
  program
    .command('bound')
    .description('find a profit that no plan can exceed, and a plan that comes near it')
    .argument('<instance>', 'instance file, or - for standard input')
    .option('--time-limit <seconds>', 'it stops sooner at a proof (default: 3)', numberIn(OPTION_RANGES.timeLimit))
    .option('--json', 'print JSON')
    .addHelpText('after', examples(['bound instance.txt --time-limit 60', 'later leaderboards use the tighter bound']))
    .action(bound);
}

async function bound(path: string, { timeLimit = 3, json }: BoundFlags): Promise<void> {
  const instance = await readInstance(path);
  const { computeAndCacheBound } = await import('../problems/depot/bounds/compute.ts');
  const result = await computeAndCacheBound(instance, 1000 * timeLimit);
  if (json) printJson(result);
  else print(describeBound(result));
}

function describeBound({ upperBound, bestProfit, proven }: Bound): string {
  const gap = percent(gapTo(upperBound, bestProfit));
  return [
    `Upper bound  ${grouped(upperBound)}`,
    `Best profit  ${grouped(bestProfit)}`,
    proven ? 'They meet: this is the optimum.' : `Not proven: the gap is ${gap}. A longer --time-limit narrows it.`,
  ].join('\n');
}
