import { CommanderError } from 'commander';
import { causeOf, InputError } from '../support/errors.ts';
import { inertLines } from '../support/inert-text.ts';
import { withoutPasswords } from '../support/redact.ts';

export const EXIT = { done: 0, rejected: 1, badInput: 2, harnessFailed: 3, interrupted: 130 } as const;

/** Prints why a command failed and returns its exit status. */
export function reportFailure(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  const place = error instanceof Error && 'path' in error ? `${error.path}: ` : '';
  const cause = process.env.DEPOT_JUDGE_DEBUG && error instanceof Error ? error.stack : place + causeOf(error);
  process.stderr.write(`error: ${inertLines(withoutPasswords(cause ?? ''))}\n`);
  return error instanceof InputError ? EXIT.badInput : EXIT.harnessFailed;
}
