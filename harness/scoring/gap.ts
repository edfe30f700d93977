import { ratioOf } from '../support/decimal.ts';
import { subtract, toNumber } from '../support/ratio.ts';
import type { Rules } from './formula.ts';
import { isLoss } from './instance-scores.ts';

/** What a value means: which way is better, and whether one below zero counts. */
export type Direction = Pick<Rules, 'objective' | 'lossScoresZero'>;

/** By how much a value is worse than a target; below zero where it is better. */
export function shortfallOf(target: string, value: string, { objective }: Pick<Rules, 'objective'>): number {
  const [high, low] = objective === 'max' ? [target, value] : [value, target];
  // Doubles subtract short integers exactly, and a large run asks this of every result.
  if (isShortInteger(high) && isShortInteger(low)) return Number(high) - Number(low);
  return toNumber(subtract(ratioOf(high), ratioOf(low)));
}

function isShortInteger(decimal: string): boolean {
  return decimal.length <= 15 && !decimal.includes('.');
}

/**
 * How far a value falls short of a target, as a fraction of the target's size; below zero where it beats it. A run
 * that scores nothing, or misses a target of 0, is a whole gap.
 */
export function gapOf(target: string, value: string | null, rules: Direction): number {
  if (value === null || isLoss(value, rules)) return 1;
  const shortfall = shortfallOf(target, value, rules);
  return Number(target) === 0 ? Math.sign(shortfall) : shortfall / Math.abs(Number(target));
}
