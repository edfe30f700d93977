// Comparing many programs at once, on values alone.
import { mean, sum } from '../support/sum.ts';
import { type Comparison, rate, SIGNIFICANCE, type Tally, tallyOf } from './comparison.ts';
import type { Direction } from './gap.ts';
import { isLoss } from './instance-scores.ts';
import { bestValue } from './known-value.ts';
import { signFlipTest } from './sign-flip-test.ts';

/** `values[program][instance]`; null is a failed run. */
type Values = ReadonlyArray<ReadonlyArray<string | null>>;

export interface PairOutcome extends Tally {
  /** Positions in the table, with `a` before `b`. */
  readonly a: number;
  readonly b: number;
  /** Positive where `a` is better. */
  readonly meanDifference: number;
  readonly p: number;
  /** By Holm's method, for the number of pairs. */
  readonly adjustedP: number;
  readonly conclusion: Comparison['conclusion'];
}

/** Every pair. The chance that any of them is wrongly called different is at most 5%. */
export function compareAllPairs(values: Values, direction: Direction, seed: number): PairOutcome[] {
  const tested = values.flatMap((ofA, a) =>
    values.slice(a + 1).map((ofB, offset) => {
      const rated = ofA.map((value, at) => rate({ instance: '', a: value, b: ofB[at] }, direction));
      const differences = rated.map(({ relativeDifference }) => relativeDifference);
      const tally = tallyOf(rated, direction);
      return { a, b: a + 1 + offset, ...tally, meanDifference: mean(differences), p: pValue(differences, seed) };
    }),
  );
  const adjusted = holm(tested.map(({ p }) => p));
  return tested.map((pair, at) => {
    const side = pair.meanDifference > 0 ? 'better' : 'worse';
    return { ...pair, adjustedP: adjusted[at], conclusion: adjusted[at] < SIGNIFICANCE ? side : 'too-close' };
  });
}

/** The k-th smallest of m p-values is multiplied by m − k + 1, and none ends below a smaller one. */
export function holm(pValues: readonly number[]): number[] {
  const adjusted = [...pValues];
  let floor = 0;
  [...pValues.keys()]
    .sort((x, y) => pValues[x] - pValues[y])
    .forEach((at, smaller) => {
      floor = Math.max(floor, Math.min(1, (pValues.length - smaller) * pValues[at]));
      adjusted[at] = floor;
    });
  return adjusted;
}

/**
 * A sampled p is never below one over the samples, which the correction would multiply past 5%. Hoeffding's inequality
 * bounds the exact p from above, so the smaller of the two is safe, and a tiny bound saves the sampling.
 */
function pValue(differences: readonly number[], seed: number): number {
  const squares = sum(differences.map((difference) => difference ** 2));
  const bound = squares === 0 ? 1 : 2 * Math.exp(-(sum(differences) ** 2) / (2 * squares));
  return bound < 1e-6 ? bound : Math.min(bound, signFlipTest(differences, seed).p);
}

/** Each program's gap to the best of them on each instance, from 0 to 1; null for a run that scores nothing. */
export function gapsToBest(values: Values, direction: Direction): Array<Array<number | null>> {
  const scored = values.map((row) => row.map((value) => (value === null || isLoss(value, direction) ? null : value)));
  const best = scored[0].map((_, at) =>
    bestValue(
      scored.map((row) => row[at]),
      direction,
    ),
  );
  return scored.map((row) =>
    row.map((b, at) => (b === null ? null : rate({ instance: '', a: best[at], b }, direction).relativeDifference)),
  );
}

/** A point of Dolan and Moré's performance profile: the share of instances on which the gap is at most this. */
export function shareWithin(gaps: ReadonlyArray<number | null>, most: number): number {
  return gaps.filter((gap) => gap !== null && gap <= most).length / gaps.length;
}
