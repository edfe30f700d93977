import { english } from '../messages/english.ts';
import { type Message, message } from '../messages/message.ts';
import { compare, multiply, type Ratio, toNumber, whole } from '../support/ratio.ts';
import type { Objective } from './formula.ts';
import type { Formula } from './parse-formula.ts';

/** What one instance is out of, which decides how a total is scaled to the program's points. */
export interface FullMarks {
  readonly points: number;
  /**
   * `given`: a setting. `best`: the formula always gives the best team this. `baseline`: it always gives this for
   * matching the baseline, and `known` for the best known value. `highest`: it does none of these,
   * so each instance is out of the highest score on it. `groups`: the problem's groups set the most for the total.
   */
  readonly basis: 'given' | 'best' | 'known' | 'baseline' | 'highest' | 'groups';
}

/** Sample classes, of very different sizes and leads over the baseline. */
const TRIALS = [
  { size: { n: 1n, d: 10n ** 12n }, lead: { n: 1001n, d: 1000n }, count: 2 },
  { size: { n: 7n, d: 1n }, lead: { n: 3n, d: 2n }, count: 11 },
  { size: { n: 10n ** 18n, d: 1n }, lead: { n: 50n, d: 1n }, count: 400 },
];

/** Full marks as read from a formula, or null if they vary with the class. */
export function fullMarksOf(formula: Formula, objective: Objective): FullMarks | null {
  const behind = (value: Ratio, { n, d }: Ratio): Ratio =>
    multiply(value, objective === 'min' ? { n, d } : { n: d, d: n });
  for (const basis of ['best', 'baseline'] as const) {
    const [first, ...others] = TRIALS.map(({ size, lead, count }) =>
      formula.evaluate({
        z: size,
        best: size,
        known: size,
        baseline: basis === 'best' ? behind(size, lead) : size,
        worst: behind(behind(size, lead), lead),
        rank: whole(1),
        count: whole(count),
      }),
    );
    if (first && first.n > 0n && others.every((other) => other && compare(other, first) === 0)) {
      return { points: toNumber(first), basis: basis === 'best' && formula.uses.includes('known') ? 'known' : basis };
    }
  }
  return null;
}

/** One sentence, for wherever a total under the course's own formula is shown or scaled. */
export function fullMarksMessage({ points, basis }: FullMarks): Message {
  return basis === 'highest' || basis === 'groups'
    ? message(`rules.full-marks.${basis}`)
    : message(`rules.full-marks.${basis}`, { points });
}

export function describeFullMarks(fullMarks: FullMarks): string {
  return english(fullMarksMessage(fullMarks));
}
