import { existsSync } from 'node:fs';
import { InputError } from '../../../support/errors.ts';
import { didYouMean } from '../../../support/suggest.ts';
import { namedInstance } from '../../named-instance.ts';
import { type ProblemFlags, withProblem } from '../../with-problem.ts';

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
    const builtIn = all.includes(name);
    if (!builtIn && !(existsSync(name) && /\.[cm]?[jt]s$/i.test(name))) {
      const hint = didYouMean(name, all) || `; choose from ${all.join(', ')}, or name a .ts or .js file`;
      throw new InputError(`${name}: no such strategy for ${problem.name}${hint}`);
    }
    if (path === undefined && process.stdin.isTTY) throw new InputError('name an instance file, or pipe one in');
    const instance = await namedInstance(path ?? '-', problem);
    if (builtIn) {
      process.stdout.write(await strategies.play(name, instance, seed, 1000 * timeLimit));
    } else {
      const { runPlugIn } = await import('../../../programs/build/bundle/run-plug-in.ts');
      await runPlugIn(name, instance.text().toString(), seed, 1000 * timeLimit);
    }
  });
}
