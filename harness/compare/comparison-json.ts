// JSON gives values as numbers, where the text shows every digit of their decimals.

import { numberOf } from '../results/results.ts';
import type { Estimate, RatedPair } from '../scoring/comparison.ts';
import { conclusionOf } from './comparison-text.ts';
import type { TeamComparison } from './pairing.ts';

type PairJson = Omit<RatedPair, 'a' | 'b'> & Record<'a' | 'b', number | null>;
type ComparisonJson = Omit<TeamComparison, 'largest'> & { largest: PairJson[]; profitDifference: Estimate | null };

export function pairJson(pair: RatedPair): PairJson {
  return { ...pair, a: numberOf(pair.a), b: numberOf(pair.b) };
}

/** `profitDifference` is to `valueDifference` what a run's `profit` is to its `value`. */
export function comparisonJson(comparison: TeamComparison): ComparisonJson {
  return { ...comparison, profitDifference: comparison.valueDifference, largest: comparison.largest.map(pairJson) };
}

/** For a comparison that is the whole answer. */
export function conclusionJson(comparison: TeamComparison): ComparisonJson & { sentence: string } {
  return { ...comparisonJson(comparison), sentence: conclusionOf(comparison) };
}
