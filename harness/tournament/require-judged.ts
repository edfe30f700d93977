import type { Result } from '../store/facts.ts';
import { HarnessError, InputError } from '../support/errors.ts';

/** For `compare` and `tune`: throws on a `compile-error` or a `judge-error`, which say nothing of how good a program is. */
export function requireJudged(team: string, result: Result | undefined): void {
  if (result?.verdict === 'compile-error') throw new InputError(`${team} does not build: ${result.detail}`);
  if (result?.verdict === 'judge-error') {
    throw new HarnessError(`${team} could not be judged on ${result.instance}: ${result.detail}`);
  }
}
