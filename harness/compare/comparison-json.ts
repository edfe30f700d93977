// JSON gives values as numbers, where the text shows every digit of their decimals.

import { numberOf } from '../results/results.ts';
import type { ValuePair } from '../scoring/comparison.ts';
import type { TeamComparison } from './pairing.ts';

export function pairJson(pair: ValuePair): object {
  return { ...pair, a: numberOf(pair.a), b: numberOf(pair.b) };
}

/** `profitDifference` is to `valueDifference` what a run's `profit` is to its `value`. */
export function comparisonJson(comparison: TeamComparison): object {
  return { ...comparison, profitDifference: comparison.valueDifference, largest: comparison.largest.map(pairJson) };
}
