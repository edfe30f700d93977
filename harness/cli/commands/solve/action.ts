import { existsSync } from 'node:fs';
import { namedInstance } from '../../../problems/named-instance.ts';
import { strategyVariables } from '../../../programs/environment.ts';
import { InputError } from '../../../support/errors.ts';
import { didYouMean } from '../../../support/suggest.ts';
import { type ProblemFlags, withProblem } from '../../with-problem.ts';
import { runStrategy } from './run-strategy.ts';

export interface SolveFlags extends ProblemFlags {
  readonly timeLimit?: number;
  readonly seed?: number;
}

export async function solve(name: string, path: string | undefined, flags: SolveFlags): Promise<void> {
  const { timeLimit = 1, seed = 1 } = flags;
  await withProblem(flags, async (problem) => {
    const { strategies } = problem;
    if (!strategies) throw new InputError(`${problem.name} has no strategies; play a program with "run"`);
    const { all } = strategies;
    const isBuiltIn = all.includes(name);
    if (!isBuiltIn && !(existsSync(name) && /\.[cm]?[jt]s$/i.test(name))) {
      const hint = didYouMean(name, all) || `; choose from ${all.join(', ')}, or name a .ts or .js file`;
      throw new InputError(`${name}: no such strategy for ${problem.name}${hint}`);
    }
    if (path === undefined && process.stdin.isTTY) throw new InputError('name an instance file, or pipe one in');
    const instance = await namedInstance(path ?? '-', problem);
    await runStrategy({ name, isBuiltIn, input: instance.text(), env: strategyVariables(seed, 1000 * timeLimit) });
  });
}
