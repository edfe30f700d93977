import { mean, sum } from '../support/sum.ts';
import type { Interval } from './bootstrap.ts';
import { type CappedSample, isMeanAbove, isMeanBelow, sequenceInterval } from './confidence-sequence.ts';

/** The chance that any interval is ever wrong, at any look. */
const RISK = 0.05;
const CAP_STEP = 10;

export const DEFAULT_MARGIN = 0.001;
/** In instances. */
export const DEFAULT_BUDGET = 500;
/** Fewer instances say too little about how often a program fails. */
export const FEWEST_INSTANCES = 20;

export type ClearAnswer = 'better' | 'worse' | 'equal';

/** Holds the true mean of the relative differences, each counted as at most `cap` either way. */
export interface CappedInterval extends Interval {
  readonly cap: number;
}

/**
 * What the relative differences so far show, or null while more are needed. It may be asked after every batch.
 *
 * No valid method can place the plain mean within 0.1% in under 3,000 instances, since one unseen failure in a thousand
 * moves it that far. So the claim is about capped differences, and is made only while the plain sum seen agrees:
 * many small wins never hide failures or large losses that did occur.
 */
export function clearAnswer(differences: readonly number[], margin: number): ClearAnswer | null {
  if (differences.length < FEWEST_INSTANCES) return null;
  const samples = cappedSamples(differences, margin);
  const lead = sum(differences);
  const spreadOf = (sign: number): number => spread(differences.filter((difference) => Math.sign(difference) === sign));
  if (lead > spreadOf(-1) && samples.some((sample) => isMeanAbove(sample, 0))) return 'better';
  if (-lead > spreadOf(1) && samples.some((sample) => isMeanBelow(sample, 0))) return 'worse';
  const [finest] = samples;
  const looksEqual = Math.abs(lead) < margin * differences.length;
  return looksEqual && isMeanAbove(finest, -margin) && isMeanBelow(finest, margin) ? 'equal' : null;
}

/**
 * An answer of better or worse rests on capped differences, which a rare failure of the leader's would overturn.
 * This is the N for which one failure in N instances takes the whole lead away, or null if that is ruled out too.
 */
export function failuresThatOverturn(differences: readonly number[], margin: number): number | null {
  const leads = sum(differences) < 0 ? differences.map((difference) => -difference) : differences;
  if (isMeanAbove(cappedSamples(leads, margin).at(-1) as CappedSample, 0)) return null;
  const lead = mean(leads.filter((each) => each > -1));
  return Math.max(2, Number(((1 + lead) / lead).toPrecision(2)));
}

/**
 * Two standard errors of the sum of one side's wins, which the other's lead must exceed. Failures are left out: one on
 * each side would put any small lead out of reach, and they count in full in the lead itself.
 */
function spread(wins: readonly number[]): number {
  return 2 * Math.sqrt(sum(wins.filter((win) => Math.abs(win) < 1).map((win) => win * win)));
}

/** From the lowest cap to 100%, which caps nothing. All hold together, at every look, 95 times in 100. */
export function cappedIntervals(differences: readonly number[], margin: number): CappedInterval[] {
  return cappedSamples(differences, margin).map((sample) => ({ cap: sample.cap, ...sequenceInterval(sample) }));
}

/** Caps of 10, 100, … margins, and 100%. The two ends of each share the risk equally. */
function cappedSamples(values: readonly number[], margin: number): CappedSample[] {
  const caps: number[] = [];
  for (let step = CAP_STEP; margin * step < 1; step *= CAP_STEP) caps.push(Number((margin * step).toPrecision(12)));
  caps.push(1);
  return caps.map((cap) => ({ values, cap, risk: RISK / (2 * caps.length) }));
}
