import type { Result } from '../store/facts.ts';
import { HarnessError, InputError } from '../support/errors.ts';

/** Neither a program that does not build nor a failure of ours says anything about how good a program is. */
export function requireJudged(team: string, result: Result | undefined): void {
  if (result?.verdict === 'compile-error') throw new InputError(`${team} does not build: ${result.detail}`);
  if (result?.verdict === 'judge-error') {
    throw new HarnessError(`${team} could not be judged on ${result.instance}: ${result.detail}`);
  }
}
