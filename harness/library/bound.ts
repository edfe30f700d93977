import * as z from 'zod';
import { boundJson, findBound } from '../built-in/find-bound.ts';
import { DEFAULT_PROBLEM, openProblem } from '../built-in/open-problem.ts';
import { text } from '../settings/types.ts';
import { checkAgainst, OPTIONS } from '../tournament/options.ts';
import type { BoundOptions, BoundResult } from './api.ts';

const BOUND_OPTIONS = OPTIONS.pick({ problem: true, timeLimit: true });

/** A proven ceiling on an instance's profit, as `depot-judge bound` gives it. The instance is a path or a shipped name. */
export async function bound(instance: string, options: BoundOptions = {}): Promise<BoundResult> {
  checkAgainst(z.object({ instance: text }), { instance });
  const { problem: name = DEFAULT_PROBLEM, timeLimit } = checkAgainst(BOUND_OPTIONS, options);
  const problem = await openProblem(name, { strict: false });
  try {
    return boundJson(await findBound(instance, problem, timeLimit));
  } finally {
    await problem.close();
  }
}
