// A confidence sequence for a bounded mean, by betting (Waudby-Smith and Ramdas, "Estimating means of bounded random
// variables by betting"). Gamblers bet that the mean lies beyond a candidate. If it does not, the game is at best
// fair, and by Ville's inequality their wealth ever grows 1/risk-fold with a chance of at most `risk`.
import type { Interval } from './bootstrap.ts';

/**
 * The share of its wealth that each gambler stakes on every value. The shares never change, so the game stays fair
 * over a batch that holds each family once, although its values then have different means.
 */
const STAKES = [0.1, 0.2, 0.4, 0.6, 0.8, 0.9, 0.99];
const BISECTIONS = 40;

/** Values that each count for at most `cap` either way, and the chance allowed that one end is ever wrong. */
export interface CappedSample {
  readonly values: readonly number[];
  readonly cap: number;
  readonly risk: number;
}

/** Whether the true mean of the capped values is shown to be above `candidate`. */
export function isMeanAbove({ values, cap, risk }: CappedSample, candidate: number): boolean {
  let wealth = 0;
  for (const stake of STAKES) {
    let own = 1 / STAKES.length;
    for (const value of values) {
      own *= 1 + (stake * (Math.max(-cap, Math.min(cap, value)) - candidate)) / (cap + candidate);
    }
    wealth += own;
  }
  return wealth * risk >= 1;
}

export function isMeanBelow(sample: CappedSample, candidate: number): boolean {
  return isMeanAbove(mirrored(sample), -candidate);
}

/** The candidates that neither side's gamblers have ruled out. */
export function sequenceInterval(sample: CappedSample): Interval {
  return { low: lowEnd(sample), high: -lowEnd(mirrored(sample)) };
}

function lowEnd(sample: CappedSample): number {
  let [ruledOut, possible] = [-sample.cap, sample.cap];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (ruledOut + possible) / 2;
    if (isMeanAbove(sample, middle)) ruledOut = middle;
    else possible = middle;
  }
  return ruledOut;
}

function mirrored(sample: CappedSample): CappedSample {
  return { ...sample, values: sample.values.map((value) => -value) };
}
