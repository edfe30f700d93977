import { boundJson, type FoundBound, findBound } from '../../../built-in/find-bound.ts';
import type { ProblemFacts } from '../../../problems/problem.ts';
import { gapOf } from '../../../scoring/gap.ts';
import { showDecimal } from '../../../support/decimal.ts';
import { percent } from '../../../support/numbers.ts';
import { print, printJson } from '../../output.ts';
import { type ProblemFlags, withProblem } from '../../with-problem.ts';

export interface BoundFlags extends ProblemFlags {
  readonly timeLimit?: number;
  readonly json?: boolean;
}

export async function bound(path: string, flags: BoundFlags): Promise<void> {
  await withProblem(flags, async (problem) => {
    const found = await findBound(path, problem, flags.timeLimit);
    if (flags.json) printJson(boundJson(found));
    else print(describeBound(found, problem));
  });
}

function describeBound({ limit, best }: FoundBound, problem: ProblemFacts): string {
  return [
    `Upper bound  ${showDecimal(limit)}`,
    `Best ${problem.valueName}  ${showDecimal(best)}`,
    limit === best
      ? 'They meet: this is the optimum.'
      : `Not proven: the gap is ${percent(gapOf(limit, best, problem))}. A longer --time-limit may narrow it.`,
  ].join('\n');
}
