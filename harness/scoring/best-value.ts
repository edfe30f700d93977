import { compareDecimals } from '../support/decimal.ts';
import type { Objective } from './formula.ts';

/** The first of those with the best value, or undefined if none has a value. */
export function bestOf<T>(
  items: readonly T[],
  valueIn: (item: T) => string | null,
  objective: Objective,
): T | undefined {
  const sign = objective === 'max' ? 1 : -1;
  let best: { item: T; value: string } | undefined;
  for (const item of items) {
    const value = valueIn(item);
    if (value !== null && (!best || sign * compareDecimals(value, best.value) > 0)) best = { item, value };
  }
  return best?.item;
}
