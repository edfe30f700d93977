import { seededDraw } from '../support/random.ts';
import { sum } from '../support/sum.ts';
import { resamplesWithin } from './bootstrap.ts';

/** Each half of the differences then has at most 2¹⁸ patterns of signs. */
const MOST_EXACT = 36;

export interface PairedTest {
  /** Two-sided: how often signs chosen by coin give a mean at least this far from 0. */
  readonly p: number;
  /** Whether every pattern of signs was counted, or a seeded sample of them. */
  readonly exact: boolean;
}

/** Fisher's paired permutation test. It tests the mean itself and assumes no distribution. */
export function signFlipTest(differences: readonly number[], seed: number): PairedTest {
  const values = differences.filter((difference) => difference !== 0);
  // The margin keeps rounding from dropping patterns that equal the observed sum, such as the observed one.
  const threshold = Math.abs(sum(values)) - 1e-12 * sum(values.map(Math.abs));
  if (threshold <= 0) return { p: 1, exact: true };
  const exact = values.length <= MOST_EXACT;
  return { p: exact ? exactShare(values, threshold) : sampledShare(values, threshold, seed), exact };
}

/** Meets in the middle: pairs the sorted sums of one half with those of the other. */
function exactShare(values: readonly number[], threshold: number): number {
  const left = sortedSignedSums(values.slice(0, values.length >> 1));
  const right = sortedSignedSums(values.slice(values.length >> 1));
  let reaching = 0;
  let first = right.length;
  for (const part of left) {
    while (first > 0 && part + right[first - 1] >= threshold) first--;
    reaching += right.length - first;
  }
  // Each pattern has a mirror image in the other tail.
  return (2 * reaching) / 2 ** values.length;
}

function sortedSignedSums(values: readonly number[]): Float64Array {
  return Float64Array.from(
    values.reduce((sums, value) => sums.flatMap((part) => [part + value, part - value]), [0]),
  ).sort();
}

/** The observed pattern counts as one of the samples, so the estimate is never 0. */
function sampledShare(values: readonly number[], threshold: number, seed: number): number {
  const draw = seededDraw(seed);
  const coin = [0, 1] as const;
  const samples = resamplesWithin(5e6, values.length);
  let reaching = 0;
  for (let sample = 0; sample < samples; sample++) {
    if (Math.abs(values.reduce((total, value) => total + (draw(coin) ? value : -value), 0)) >= threshold) reaching++;
  }
  return (reaching + 1) / (samples + 1);
}
