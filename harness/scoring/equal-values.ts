// A checker that adds doubles gives one answer slightly different values, depending on the order of the sum.
import { compareDecimals } from '../support/decimal.ts';
import type { Rules } from './formula.ts';

type Values = ReadonlyArray<string | null>;

/** Whether two values differ by no more than rounding. Two integers are compared exactly, however large they are. */
export function areEqual(a: string, b: string, { equalWithin = 0 }: Pick<Rules, 'equalWithin'>): boolean {
  if (a === b) return true;
  if (equalWithin === 0 || (isInteger(a) && isInteger(b))) return false;
  const [x, y] = [Number(a), Number(b)];
  return Math.abs(x - y) <= equalWithin * Math.max(Math.abs(x), Math.abs(y));
}

/**
 * Takes values sorted best first, and replaces each with the best of its run of equal neighbours. A run never holds
 * two different integers. The baseline's value is replaced too, if it equals a team's.
 */
export function mergeSorted(
  sorted: readonly string[],
  baseline: string | null,
  rules: Rules,
): { values: string[]; baseline: string | null } {
  const values: string[] = [];
  let integerInRun: string | undefined;
  for (const [at, value] of sorted.entries()) {
    const isSecondInteger = isInteger(value) && (integerInRun ?? value) !== value;
    const joinsRun = at > 0 && !isSecondInteger && areEqual(sorted[at - 1], value, rules);
    values.push(joinsRun ? values[at - 1] : value);
    if (!joinsRun) integerInRun = undefined;
    if (isInteger(value)) integerInRun = value;
  }
  if (baseline === null) return { values, baseline };
  const match = sorted.includes(baseline)
    ? sorted.indexOf(baseline)
    : sorted.findIndex((value) => areEqual(value, baseline, rules));
  return { values, baseline: values[match] ?? baseline };
}

/** `mergeSorted` for one instance's values in any order, where null is a failed run. */
export function mergeEqualValues(
  values: Values,
  baseline: string | null,
  rules: Rules,
): { values: Values; baseline: string | null } {
  if (!rules.equalWithin || [...values, baseline].every((value) => value === null || isInteger(value)))
    return { values, baseline };
  const sign = rules.objective === 'min' ? 1 : -1;
  const sorted = [...new Set(values)]
    .filter((value) => value !== null)
    .sort((a, b) => sign * (Number(a) - Number(b) || compareDecimals(a, b)));
  const merged = mergeSorted(sorted, baseline, rules);
  const replacements = new Map<string | null, string>(sorted.map((value, at) => [value, merged.values[at]]));
  return { values: values.map((value) => replacements.get(value) ?? null), baseline: merged.baseline };
}

function isInteger(decimal: string): boolean {
  return !decimal.includes('.');
}
