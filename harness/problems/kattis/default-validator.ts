// The format's own output validator, which compares tokens as its flags say.
import { because } from '../../messages/explained.ts';
import { type Message, message } from '../../messages/message.ts';
import { didYouMean } from '../../support/suggest.ts';
import { differenceOf, NUMBER, ROUNDING } from '../checkers/comparison.ts';
import type { Checked } from '../problem.ts';

interface Flags {
  isCaseSensitive: boolean;
  isSpaceSensitive: boolean;
  absolute?: number;
  relative?: number;
}

const TOLERANCES = new Map<string, ReadonlyArray<'absolute' | 'relative'>>([
  ['float_absolute_tolerance', ['absolute']],
  ['float_relative_tolerance', ['relative']],
  ['float_tolerance', ['absolute', 'relative']],
]);
const FLAG_NAMES = ['case_sensitive', 'space_change_sensitive', ...TOLERANCES.keys()];

/** The flags, or what is wrong with them. A group's come after the problem's, so a later tolerance wins. */
export function parseFlags(words: readonly string[]): Flags | string {
  const flags: Flags = { isCaseSensitive: false, isSpaceSensitive: false };
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    const kinds = TOLERANCES.get(word);
    if (kinds) {
      const written = words[++at] ?? '';
      if (!NUMBER.test(written) || Number(written) < 0) return `${word} needs a number from 0 up, not "${written}"`;
      for (const kind of kinds) flags[kind] = Number(written);
    } else if (word === 'case_sensitive') flags.isCaseSensitive = true;
    else if (word === 'space_change_sensitive') flags.isSpaceSensitive = true;
    else return `the default validator has no flag "${word}"${didYouMean(word, FLAG_NAMES)}`;
  }
  return flags;
}

/** A match has the given value. Anything else is a `wrong-answer` that names the first difference. */
export function validateByDefault(args: readonly string[], output: Buffer, answer: Buffer, value: string): Checked {
  const flags = parseFlags(args);
  if (typeof flags === 'string') return { verdict: 'judge-error', value: null, detail: flags };
  const difference = output.equals(answer)
    ? undefined
    : firstDifference(output.toString('latin1'), answer.toString('latin1'), flags);
  return difference
    ? { verdict: 'wrong-answer', value: null, ...because(difference) }
    : { verdict: 'ok', value, detail: '' };
}

function firstDifference(output: string, answer: string, flags: Flags): Message | undefined {
  const [inOutput, inAnswer] = [/([\t-\r ]*)([^\t-\r ]*)/y, /([\t-\r ]*)([^\t-\r ]*)/y];
  const lineAt = (end: number): number => output.slice(0, end).split('\n').length;
  for (;;) {
    const start = inOutput.lastIndex;
    const [, space = '', found = ''] = inOutput.exec(output) ?? [];
    const [, expectedSpace = '', expected = ''] = inAnswer.exec(answer) ?? [];
    if (!matches(found, expected, flags))
      return differenceOf(lineAt(start + space.length), found || undefined, expected || undefined);
    if (flags.isSpaceSensitive && space !== expectedSpace) return message('compare.spacing', { line: lineAt(start) });
    if (found === '') return undefined;
  }
}

function matches(found: string, expected: string, { isCaseSensitive, absolute, relative }: Flags): boolean {
  if (found === expected) return true;
  if ((absolute ?? relative) !== undefined && NUMBER.test(expected) && Number.isFinite(Number(expected))) {
    const allowed = Math.max(absolute ?? 0, (relative ?? 0) * Math.abs(Number(expected)));
    return NUMBER.test(found) && Math.abs(Number(found) - Number(expected)) <= allowed * ROUNDING;
  }
  const lower = (token: string): string => token.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return !isCaseSensitive && lower(found) === lower(expected);
}
