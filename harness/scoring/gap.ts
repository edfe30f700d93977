import { ratioOf } from './decimal.ts';
import type { Rules } from './formula.ts';
import { isLoss } from './instance-scores.ts';
import { subtract, toNumber } from './ratio.ts';

/** How far a profit is below a ceiling, as a fraction of it. A failed or losing run is a whole gap, as if it built nothing. */
export function gapTo(upperBound: number, profit: number | null): number {
  if (profit === null || profit < 0) return 1;
  return upperBound === 0 ? 0 : (upperBound - profit) / upperBound;
}

/**
 * How far a value falls short of a target, as a fraction of the target's size; below zero where it beats it. A run
 * that scores nothing, or misses a target of 0, is a whole gap.
 */
export function gapOf(
  target: string,
  value: string | null,
  rules: Pick<Rules, 'objective' | 'lossScoresZero'>,
): number {
  if (value === null || isLoss(value, rules)) return 1;
  const [high, low] = rules.objective === 'max' ? [target, value] : [value, target];
  const shortfall = toNumber(subtract(ratioOf(high), ratioOf(low)));
  return Number(target) === 0 ? Math.sign(shortfall) : shortfall / Math.abs(Number(target));
}
