// The built-in checkers, which compare an output with the instance's answer file.
import * as z from 'zod';
import { because } from '../../messages/explained.ts';
import { type Message, message } from '../../messages/message.ts';
import type { Checked } from '../problem.ts';

export const COMPARISONS = ['tokens', 'exact'] as const;

export const COMPARISON = z.object({
  /** `kattis` is that format's default validator, which a package sets by its flags. */
  kind: z.enum([...COMPARISONS, 'kattis']),
  /** How far a number may be from the expected one, absolutely or relatively. Null compares numbers as text. */
  tolerance: z.number().nullable(),
});

export type Comparison = z.infer<typeof COMPARISON>;

const QUOTED_BYTES = 60;
export const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
/** A difference that equals the tolerance on paper may be a little more in doubles. */
export const ROUNDING = 1 + 1e-9;

/** A match has the value 1. Anything else is a `wrong-answer` that names the first difference. */
export function compareOutput({ kind, tolerance }: Comparison, output: Buffer, answer: Buffer): Checked {
  const match: Checked = { verdict: 'ok', value: '1', detail: '' };
  if (output.equals(answer)) return match;
  // As Latin-1 each byte is one character, so bytes that are not UTF-8 never compare equal by accident.
  const [found, expected] = [output.toString('latin1'), answer.toString('latin1')];
  const difference = kind === 'exact' ? lineDifference(found, expected) : tokenDifference(found, expected, tolerance);
  return difference ? { verdict: 'wrong-answer', value: null, ...because(difference) } : match;
}

function tokenDifference(output: string, answer: string, tolerance: number | null): Message | undefined {
  const [inOutput, inAnswer] = [/[^\t-\r ]+/g, /[^\t-\r ]+/g];
  for (;;) {
    const [found, expected] = [inOutput.exec(output), inAnswer.exec(answer)];
    if (found === null && expected === null) return undefined;
    if (found && expected && (found[0] === expected[0] || isNear(found[0], expected[0], tolerance))) continue;
    const line = output.slice(0, found?.index ?? output.trimEnd().length).split('\n').length;
    return differenceOf(line, found?.[0], expected?.[0]);
  }
}

function isNear(found: string, expected: string, tolerance: number | null): boolean {
  if (tolerance === null || !NUMBER.test(found) || !NUMBER.test(expected)) return false;
  const wanted = Number(expected);
  if (!Number.isFinite(wanted)) return false;
  return Math.abs(Number(found) - wanted) <= tolerance * Math.max(1, Math.abs(wanted)) * ROUNDING;
}

/** Which line ends a file has, and whether its last line has one, depends on who saved it. */
function lineDifference(output: string, answer: string): Message | undefined {
  const linesOf = (text: string): string[] => (text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/));
  const [found, expected] = [linesOf(output), linesOf(answer)];
  for (let at = 0; at < Math.max(found.length, expected.length); at++) {
    if (found[at] !== expected[at]) return differenceOf(at + 1, found[at], expected[at]);
  }
  return undefined;
}

export function differenceOf(line: number, found: string | undefined, expected: string | undefined): Message {
  let same = 0;
  while (found?.[same] !== undefined && found[same] === expected?.[same]) same++;
  const start = same < QUOTED_BYTES ? 0 : same - QUOTED_BYTES / 2;
  if (found === undefined) return message('compare.ends-early', { expected: quoted(expected ?? '', 0) });
  if (expected === undefined) return message('compare.extra', { line, found: quoted(found, 0) });
  return message('compare.differs', { line, expected: quoted(expected, start), found: quoted(found, start) });
}

function quoted(text: string, start: number): string {
  const end = start + QUOTED_BYTES;
  const part = Buffer.from(text.slice(start, end), 'latin1').toString();
  return JSON.stringify(`${start > 0 ? '…' : ''}${part}${text.length > end ? '…' : ''}`);
}
