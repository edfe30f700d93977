import { compareDecimals } from '../support/decimal.ts';
import { areEqual } from './equal-values.ts';
import type { Rules } from './formula.ts';

type Direction = Pick<Rules, 'objective' | 'equalWithin'>;

/** The best of these values. Of two that are equal but for rounding, the earlier. */
export function bestValue(values: ReadonlyArray<string | null | undefined>, direction: Direction): string | null {
  const sign = direction.objective === 'max' ? 1 : -1;
  const beats = (a: string, b: string): boolean => sign * compareDecimals(a, b) > 0 && !areEqual(a, b, direction);
  let best: string | null = null;
  for (const value of values) if (value != null && (best === null || beats(value, best))) best = value;
  return best;
}

/** A formula's `known`: the best team's value, unless a better one is known from elsewhere. */
export function knownValue(best: string, elsewhere: string | null | undefined, direction: Direction): string {
  return bestValue([best, elsewhere], direction) ?? best;
}
