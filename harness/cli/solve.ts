import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { BUILT_IN_STRATEGIES } from '../../solvers/line-up.ts';
import { OPTION_RANGES } from '../execution/option-ranges.ts';
import { readInstance } from '../problems/depot/instance-file.ts';
import { formatInstance } from '../problems/depot/instance-text.ts';
import { InputError } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';
import { examples, numberIn } from './options.ts';
import { seedOption } from './shared-options.ts';

interface SolveFlags {
  readonly timeLimit?: number;
  readonly seed?: number;
}

export function addSolve(program: Command): void {
  program
    .command('solve')
    .description("print one strategy's plan for one instance")
    .argument('<strategy>', `${BUILT_IN_STRATEGIES.join(', ')}, or a .ts or .js plug-in`)
    .argument('[instance]', 'instance file (default: standard input)')
    .option('--time-limit <seconds>', 'including start-up (default: 1)', numberIn(OPTION_RANGES.timeLimit))
    .addOption(seedOption())
    .addHelpText('after', examples(['solve greedy instance.txt | depot-judge check instance.txt -', 'solve and check']))
    .action(solve);
}

async function solve(name: string, path: string | undefined, { timeLimit = 1, seed = 1 }: SolveFlags): Promise<void> {
  const builtIn = BUILT_IN_STRATEGIES.includes(name);
  if (!builtIn && !(existsSync(name) && /\.[cm]?[jt]s$/i.test(name))) {
    const hint =
      didYouMean(name, BUILT_IN_STRATEGIES) ||
      `; choose from ${BUILT_IN_STRATEGIES.join(', ')}, or name a .ts or .js file`;
    throw new InputError(`${name}: no such strategy${hint}`);
  }
  if (path === undefined && process.stdin.isTTY) throw new InputError('name an instance file, or pipe one in');
  const instance = await readInstance(path ?? '-');
  if (builtIn) {
    const { playStrategy } = await import('../../solvers/host.ts');
    const { default: strategy } = await import(`../../solvers/${name}.js`);
    process.stdout.write(await playStrategy(strategy, instance, seed, 1000 * timeLimit));
  } else {
    const { runPlugIn } = await import('../build/bundle/run-plug-in.ts');
    await runPlugIn(name, formatInstance(instance), seed, 1000 * timeLimit);
  }
}
