// What students print by mistake. The checker or interactor must reject it without failing itself.
import type { Instance } from '../problems/problem.ts';
import { type Played, type Step, stepOf } from './assignment-steps.ts';

/** Judges a text as if a program had printed it. */
export type JudgeText = (instance: Instance, output: Buffer) => Promise<Played>;

interface Mistake {
  readonly name: string;
  /** Given a valid output, which is empty where there is none. These must be rejected. */
  readonly invalid?: (valid: string) => string[];
  /** These may be valid, but must be judged. */
  readonly doubtful?: (valid: string) => string[];
}

const MOST_INSTANCES = 3;
const NUMBER = /-?\d+(\.\d+)?(e[-+]?\d+)?/gi;
const NOT_FINITE = ['nan', 'inf', '-inf'];

const MISTAKES: readonly Mistake[] = [
  { name: 'empty output', invalid: () => ['', '\n'] },
  { name: 'cut-off output', invalid: firstHalfOf },
  {
    name: 'junk output',
    invalid: (valid) => ['Enter a number: oops\n', '\0\xff\xfe\x1b junk\n', valid.replace(/\S+/g, 'x?') || '?'],
  },
  {
    name: 'wild numbers',
    doubtful: (valid) => ['-1', '2000000000', '9'.repeat(30)].map((wild) => withNumbers(valid).replace(/\d+/g, wild)),
  },
  {
    name: 'nan and inf',
    invalid: (valid) => NOT_FINITE.map((word) => withNumbers(valid).replace(NUMBER, word)),
    // A count that comes first would hide the rest. But the number replaced may be one that the checker rightly ignores.
    doubtful: (valid) => NOT_FINITE.flatMap((word) => withOneReplaced(withNumbers(valid), word)),
  },
];

function withNumbers(valid: string): string {
  return /\d/.test(valid) ? valid : '0 0 0\n';
}

function firstHalfOf(valid: string): string[] {
  const words = [...valid.matchAll(/\S+/g)];
  return words.length < 2 ? [] : [valid.slice(0, words[words.length >> 1].index)];
}

/** The first number, and then the last. */
function withOneReplaced(valid: string, word: string): string[] {
  const numbers = [...valid.matchAll(NUMBER)];
  return [...new Set([numbers[0], numbers[numbers.length - 1]])].map(
    ({ 0: number, index }) => valid.slice(0, index) + word + valid.slice(index + number.length),
  );
}

export async function tryBadOutputs(played: readonly Played[], judge: JudgeText): Promise<Step[]> {
  const valid = played.filter(({ checked }) => checked.value !== null);
  const pool = valid.length > 0 ? valid : played.map((one) => ({ ...one, output: Buffer.alloc(0) }));
  const chosen = pool.filter((_, at) => at % Math.ceil(pool.length / MOST_INSTANCES) === 0);
  const judgeAll = (make: Mistake['invalid'] = () => []): Promise<Played[]> =>
    Promise.all(
      chosen.flatMap(({ instance, output }) =>
        make(output.toString('latin1')).map((text) => judge(instance, Buffer.from(text, 'latin1'))),
      ),
    );
  const steps = MISTAKES.map(async ({ name, invalid, doubtful }): Promise<Step> => {
    const [rejectable, others] = await Promise.all([judgeAll(invalid), judgeAll(doubtful)]);
    if (rejectable.length + others.length === 0)
      return { name, ok: null, detail: 'there is no valid output of two words or more to cut' };
    const wrong = [
      ...[...rejectable, ...others].filter(({ checked }) => checked.verdict === 'judge-error'),
      ...rejectable.filter(({ checked }) => checked.value !== null),
    ];
    return stepOf(name, wrong, invalid ? 'rejected' : 'judged without a crash');
  });
  return await Promise.all(steps);
}
