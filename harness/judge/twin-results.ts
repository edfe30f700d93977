// A lone file takes the results that it has under another name, so a team cannot try its luck again by renaming it.

import { type Argument, isMessage, type Message } from '../messages/message.ts';
import type { Program } from '../programs/build/program.ts';
import { holdsAnswers } from '../programs/prepare/answers-program.ts';
import type { Result, Submission } from '../store/facts.ts';
import type { ResultLookup, RunId } from '../store/result-lookup.ts';
import { asJudged } from '../store/rulings.ts';
import { namelessKey, twinsOf } from '../store/twins.ts';

/** The name may be what failed, as when `random.py` imports itself, and the reasons for these quote it. */
export function holdsForTwins({ verdict }: Result): boolean {
  return verdict !== 'compile-error' && verdict !== 'crashed' && verdict !== 'judge-error';
}

/** An answer file's name says which instance it answers. */
function isLoneSource({ files, recipe }: Program): boolean {
  return files.length === 1 && !holdsAnswers(recipe);
}

/** Programs with the same key are never run on one instance at once, so that the second can take the first's result. */
export function sharingKey(program: Program): string {
  return isLoneSource(program) ? namelessKey(program) : program.key;
}

/** A twin's result of this run. If the program's own is disturbed, the twin's must be of a later attempt. */
export function twinResult(
  program: Program,
  run: RunId,
  lookup: ResultLookup,
  submissions: ReadonlyMap<number, Submission>,
): Result | undefined {
  if (!isLoneSource(program)) return undefined;
  const own = lookup.find(run);
  const attemptsMade = own?.disturbed ? own.attempts : 0;
  for (const twin of twinsOf(program, submissions)) {
    const found = lookup.find({ ...run, program: twin });
    const result = found && asJudged(found);
    if (result && result.attempts > attemptsMade && holdsForTwins(result))
      return underName(result, twin.files[0].path, program.files[0].path);
  }
  return undefined;
}

/** A warning may quote the twin's file name, which is often another student's name or id. */
function underName(result: Result, theirs: string, ours: string): Result {
  const inText = (text: string): string => text.split(theirs).join(ours);
  const inArgument = (value: Argument): Argument => {
    if (typeof value === 'string') return inText(value);
    if (Array.isArray(value)) return value.map(inArgument);
    return isMessage(value) ? inMessage(value) : value;
  };
  const inMessage = ({ code, args }: Message): Message =>
    args
      ? { code, args: Object.fromEntries(Object.entries(args).map(([name, value]) => [name, inArgument(value)])) }
      : { code };
  const { stderr, detail, reason } = result;
  return { ...result, stderr: inText(stderr), detail: inText(detail), ...(reason && { reason: inMessage(reason) }) };
}
