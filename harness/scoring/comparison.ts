import { type Interval, meanInterval } from './bootstrap.ts';
import { type PairedTest, signFlipTest } from './sign-flip-test.ts';

const SIGNIFICANCE = 0.05;
const LISTED = 5;

/** Two programs' profits on one instance; null is a failed run. */
export interface ProfitPair {
  readonly instance: string;
  readonly a: number | null;
  readonly b: number | null;
}

export interface Estimate extends Interval {
  readonly mean: number;
}

/** A against B: a win is A's, and a positive difference favours A. */
export interface Comparison {
  readonly instances: number;
  readonly wins: number;
  readonly ties: number;
  readonly losses: number;
  /** Runs that failed or lost money. */
  readonly failures: { readonly a: number; readonly b: number };
  /** As a fraction of the better profit, so that every instance weighs the same. The conclusion rests on this. */
  readonly relativeDifference: Estimate;
  /** In money, which large instances dominate. A run that failed or lost money counts as 0. */
  readonly profitDifference: Estimate;
  readonly test: PairedTest;
  readonly largest: ReadonlyArray<ProfitPair & { readonly relativeDifference: number }>;
  readonly conclusion: 'better' | 'worse' | 'too-close';
}

/** Compares profits on one or more instances. No other entrant has any effect on it. */
export function compareProfits(pairs: readonly ProfitPair[], seed: number): Comparison {
  const differences = pairs.map(relativeDifferenceOf);
  const relativeDifference = estimate(differences, seed);
  const test = signFlipTest(differences, seed);
  const isClear = test.p < SIGNIFICANCE && (relativeDifference.low > 0 || relativeDifference.high < 0);
  return {
    instances: pairs.length,
    wins: differences.filter((difference) => difference > 0).length,
    ties: differences.filter((difference) => difference === 0).length,
    losses: differences.filter((difference) => difference < 0).length,
    failures: { a: pairs.filter(({ a }) => !scores(a)).length, b: pairs.filter(({ b }) => !scores(b)).length },
    relativeDifference,
    profitDifference: estimate(
      pairs.map(({ a, b }) => (scores(a) ? a : 0) - (scores(b) ? b : 0)),
      seed,
    ),
    test,
    largest: pairs
      .map((pair, at) => ({ ...pair, relativeDifference: differences[at] }))
      .filter((pair) => pair.relativeDifference !== 0)
      .sort((x, y) => Math.abs(y.relativeDifference) - Math.abs(x.relativeDifference))
      .slice(0, LISTED),
    conclusion: isClear ? (relativeDifference.mean > 0 ? 'better' : 'worse') : 'too-close',
  };
}

function scores(profit: number | null): profit is number {
  return profit !== null && profit >= 0;
}

/** A run that scores nothing is wholly behind any that scores, even an empty plan, and level with another such run. */
function relativeDifferenceOf({ a, b }: ProfitPair): number {
  if (!scores(a) || !scores(b)) return Number(scores(a)) - Number(scores(b));
  return a === b ? 0 : (a - b) / Math.max(a, b);
}

function estimate(values: readonly number[], seed: number): Estimate {
  return { mean: values.reduce((sum, value) => sum + value, 0) / values.length, ...meanInterval(values, seed) };
}
