import { seededDraw } from '../support/random.ts';

export interface Interval {
  readonly low: number;
  readonly high: number;
}

export const DEFAULT_SEED = 1;

/** As many resamples as a budget of elementary steps allows, but never too few for a 95% interval. */
export function resamplesWithin(budget: number, stepsEach: number): number {
  return Math.max(1000, Math.min(10_000, Math.floor(budget / stepsEach)));
}

/** Calls `measure` on each of `count` samples of `size` positions, drawn with replacement. */
export function resample<T>(size: number, count: number, seed: number, measure: (picks: Int32Array) => T): T[] {
  const draw = seededDraw(seed);
  const range = [0, size - 1] as const;
  const picks = new Int32Array(size);
  return Array.from({ length: count }, () => {
    for (let at = 0; at < size; at++) picks[at] = draw(range);
    return measure(picks);
  });
}

export function sumAt(values: readonly number[], picks: Int32Array): number {
  let sum = 0;
  for (let at = 0; at < picks.length; at++) sum += values[picks[at]];
  return sum;
}

/** What is left when 2.5% of the values are dropped from each end. */
export function middle95(values: readonly number[]): Interval {
  const sorted = Float64Array.from(values).sort();
  const dropped = Math.floor(0.025 * sorted.length);
  return { low: sorted[dropped], high: sorted[sorted.length - 1 - dropped] };
}

/** The 95% percentile bootstrap interval for the mean of one or more values. */
export function meanInterval(values: readonly number[], seed: number): Interval {
  const count = resamplesWithin(5e6, values.length);
  return middle95(resample(values.length, count, seed, (picks) => sumAt(values, picks) / values.length));
}
