import type { Bound, ProblemFacts } from '../../../problems/problem.ts';
import { gapOf } from '../../../scoring/gap.ts';
import { showDecimal } from '../../../support/decimal.ts';
import { InputError } from '../../../support/errors.ts';
import { percent } from '../../../support/numbers.ts';
import { namedInstance } from '../../named-instance.ts';
import { print, printJson } from '../../output.ts';
import { type ProblemFlags, withProblem } from '../../with-problem.ts';

export interface BoundFlags extends ProblemFlags {
  readonly timeLimit?: number;
  readonly json?: boolean;
}

export async function bound(path: string, flags: BoundFlags): Promise<void> {
  await withProblem(flags, async (problem) => {
    if (!problem.computeBound) throw new InputError(`${problem.name} has no way to compute a bound`);
    const found = await problem.computeBound(await namedInstance(path, problem), 1000 * (flags.timeLimit ?? 3));
    const { limit, best } = found;
    if (flags.json) printJson({ upperBound: Number(limit), bestProfit: Number(best), proven: limit === best });
    else print(describeBound(found, problem));
  });
}

function describeBound({ limit, best }: Bound & { limit: string }, problem: ProblemFacts): string {
  return [
    `Upper bound  ${showDecimal(limit)}`,
    `Best ${problem.valueName}  ${showDecimal(best)}`,
    limit === best
      ? 'They meet: this is the optimum.'
      : `Not proven: the gap is ${percent(gapOf(limit, best, problem))}. A longer --time-limit may narrow it.`,
  ].join('\n');
}
