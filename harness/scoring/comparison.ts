import { mean } from '../support/sum.ts';
import { type Interval, meanInterval } from './bootstrap.ts';
import { type Direction, shortfallOf } from './gap.ts';
import { isLoss } from './instance-scores.ts';
import { type PairedTest, signFlipTest } from './sign-flip-test.ts';

export const SIGNIFICANCE = 0.05;
const LISTED = 5;

/** Two programs' values on one instance, as decimals; null is a failed run. */
export interface ValuePair {
  readonly instance: string;
  readonly a: string | null;
  readonly b: string | null;
}

export interface RatedPair extends ValuePair {
  readonly relativeDifference: number;
}

export interface Estimate extends Interval {
  readonly mean: number;
}

/** How A did against B. A win is A's. */
export interface Tally {
  readonly instances: number;
  readonly wins: number;
  readonly ties: number;
  readonly losses: number;
  /** Runs that scored nothing. */
  readonly failures: { readonly a: number; readonly b: number };
}

export interface Comparison extends Tally {
  /** Positive where A is better. Every instance weighs the same in it, so the conclusion rests on this. */
  readonly relativeDifference: Estimate;
  /**
   * A's value less B's, which large instances dominate. Where a loss scores nothing, a run that scores nothing counts
   * as 0; elsewhere no value stands for a failure, so its instance is left out, and with none left this is null.
   */
  readonly valueDifference: Estimate | null;
  readonly test: PairedTest;
  readonly largest: readonly RatedPair[];
  readonly conclusion: 'better' | 'worse' | 'too-close';
}

/** Compares values on one or more distinct instances. No other entrant has any effect on it. */
export function compareValues(pairs: readonly ValuePair[], direction: Direction, seed: number): Comparison {
  const rated = pairs.map((pair) => rate(pair, direction));
  const differences = rated.map(({ relativeDifference }) => relativeDifference);
  const relativeDifference = estimate(differences, seed);
  const amounts = pairs.flatMap((pair) => {
    const [a, b] = [pair.a, pair.b].map(
      (value) => scoredValue(value, direction) ?? (direction.lossScoresZero ? '0' : null),
    );
    return a === null || b === null ? [] : shortfallOf(a, b, { objective: 'max' });
  });
  const test = signFlipTest(differences, seed);
  const isClear = test.p < SIGNIFICANCE && (relativeDifference.low > 0 || relativeDifference.high < 0);
  return {
    ...tallyOf(rated, direction),
    relativeDifference,
    valueDifference: amounts.length > 0 ? estimate(amounts, seed) : null,
    test,
    largest: rated
      .filter((pair) => pair.relativeDifference !== 0)
      .sort((x, y) => Math.abs(y.relativeDifference) - Math.abs(x.relativeDifference))
      .slice(0, LISTED),
    conclusion: isClear ? (relativeDifference.mean > 0 ? 'better' : 'worse') : 'too-close',
  };
}

export function tallyOf(pairs: readonly RatedPair[], direction: Direction): Tally {
  const count = (holds: (pair: RatedPair) => boolean): number => pairs.filter(holds).length;
  return {
    instances: pairs.length,
    wins: count(({ relativeDifference }) => relativeDifference > 0),
    ties: count(({ relativeDifference }) => relativeDifference === 0),
    losses: count(({ relativeDifference }) => relativeDifference < 0),
    failures: {
      a: count(({ a }) => scoredValue(a, direction) === null),
      b: count(({ b }) => scoredValue(b, direction) === null),
    },
  };
}

/**
 * Adds A's lead, as a fraction of the value that is further from 0, from −1 to 1. A run that scores nothing is wholly
 * behind any that scores, and level with another such run.
 */
export function rate(pair: ValuePair, direction: Direction): RatedPair {
  const [a, b] = [scoredValue(pair.a, direction), scoredValue(pair.b, direction)];
  if (a === null || b === null || a === b) {
    return { ...pair, relativeDifference: Number(a !== null) - Number(b !== null) };
  }
  const lead = shortfallOf(a, b, direction);
  // Values of opposite signs are further apart than either is from 0.
  const size = Math.max(Math.abs(Number(a)), Math.abs(Number(b)), Math.abs(lead));
  return { ...pair, relativeDifference: lead === 0 ? 0 : lead / size };
}

function scoredValue(value: string | null, direction: Direction): string | null {
  return value === null || isLoss(value, direction) ? null : value;
}

function estimate(values: readonly number[], seed: number): Estimate {
  return { mean: mean(values), ...meanInterval(values, seed) };
}
