import { ratioOf } from '../support/decimal.ts';
import { subtract, toNumber } from '../support/ratio.ts';
import { areEqual } from './equal-values.ts';
import type { Rules } from './formula.ts';
import { isLoss } from './instance-scores.ts';

/** What a value means: which way is better, whether one below zero counts, and when two are equal. */
export type Direction = Pick<Rules, 'objective' | 'lossScoresZero' | 'equalWithin'>;

/** By how much a value is worse than a target; below zero where it is better. */
export function shortfallOf(target: string, value: string, rules: Pick<Rules, 'objective' | 'equalWithin'>): number {
  if (areEqual(target, value, rules)) return 0;
  const [high, low] = rules.objective === 'max' ? [target, value] : [value, target];
  // Doubles subtract short integers exactly, and a large run asks this of every result.
  if (isShortInteger(high) && isShortInteger(low)) return Number(high) - Number(low);
  return toNumber(subtract(ratioOf(high), ratioOf(low)));
}

function isShortInteger(decimal: string): boolean {
  return decimal.length <= 15 && !decimal.includes('.');
}

/**
 * How far a value falls short of a target, as a fraction of the target's size; below zero where it beats it. Missing a
 * target of 0 is a gap of 100%. So is a run that scores nothing, unless `worst`, the worst valid value on the instance,
 * is further off than that, as it can be when minimising. A failure then counts 100 points more than that one.
 */
export function gapOf(target: string, value: string | null, rules: Direction, worst: string | null = null): number {
  if (value === null || isLoss(value, rules)) {
    const worstGap = worst === null ? 0 : gapOf(target, worst, rules);
    return worstGap > 1 ? worstGap + 1 : 1;
  }
  const shortfall = shortfallOf(target, value, rules);
  return Number(target) === 0 ? Math.sign(shortfall) : shortfall / Math.abs(Number(target));
}
