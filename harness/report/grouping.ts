// Grouping and filtering instances by their features, the same in a terminal and in the page.
import { InputError } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';

/** What is known of one instance, such as its family or its number of stores. */
export type Features = Readonly<Record<string, number | string | undefined>>;

/** The label of each instance's group, and the labels in order. */
export interface Grouping {
  readonly labels: readonly string[];
  readonly order: readonly string[];
}

const MOST_NUMBERS = 8;
const BANDS = 5;
const MOST_TEXTS = 20;
const UNKNOWN = 'unknown';
const CONDITION = /^\s*([\w.-]+)\s*(<=|>=|!=|==|=|<|>)\s*(\S.*?)\s*$/;

export function featureNames(instances: readonly Features[]): string[] {
  return [...new Set(instances.flatMap((features) => Object.keys(features)))];
}

/** A group for each value. Many numbers fall into bands of about equal size, and rare texts into `other`. */
export function groupByFeature(instances: readonly Features[], name: string): Grouping {
  requireFeature(instances, name);
  const values = instances.map((features) => featureValue(features, name));
  const known = values.filter((value) => value !== undefined);
  const groups = known.every((value) => typeof value === 'number') ? numberGroups(known) : textGroups(known);
  const labels = values.map((value) => groups.get(value) ?? UNKNOWN);
  return { labels, order: [...new Set([...groups.values(), ...labels])] };
}

/** Which instances meet a condition such as `stores>=100` or `family=tight,flat`. One that lacks the feature does not. */
export function meetCondition(instances: readonly Features[], condition: string): boolean[] {
  const [, name, operator, wanted] = CONDITION.exec(condition) ?? [];
  if (name === undefined)
    throw new InputError(`"${condition}" is no condition; write it like family=tight or "stores>=100", in quotes`);
  requireFeature(instances, name);
  const limit = Number(wanted);
  if (/[<>]/.test(operator) && Number.isNaN(limit))
    throw new InputError(`"${condition}": expected a number after ${operator}`);
  const listed = wanted.split(/\s*,\s*/);
  return instances.map((features) => {
    const value = featureValue(features, name);
    if (value === undefined) return false;
    const isListed = listed.some((item) => (typeof value === 'number' ? Number(item) : item) === value);
    const size = Number(value);
    const outcomes: Record<string, boolean> = {
      '!=': !isListed,
      '<': size < limit,
      '<=': size <= limit,
      '>': size > limit,
      '>=': size >= limit,
    };
    return outcomes[operator] ?? isListed;
  });
}

function featureValue(features: Features, name: string): Features[string] {
  return Object.hasOwn(features, name) ? features[name] : undefined;
}

function requireFeature(instances: readonly Features[], name: string): void {
  const names = featureNames(instances);
  if (names.includes(name)) return;
  const hint = didYouMean(name, names) || `; the features are ${names.join(', ')}, and a [DATA] line adds one`;
  throw new InputError(`no instance has a feature "${name}"${hint}`);
}

/** Each value's label, in order. */
function numberGroups(values: readonly number[]): Map<Features[string], string> {
  const sorted = values.toSorted((a, b) => a - b);
  const isFew = new Set(sorted).size <= MOST_NUMBERS;
  const bands: number[][] = [];
  sorted.forEach((value, at) => {
    if (value === sorted[at - 1]) return;
    if (isFew || at >= (bands.length * sorted.length) / BANDS) bands.push([]);
    bands[bands.length - 1].push(value);
  });
  const labelOf = (band: readonly number[]): string => [...new Set([band[0], band.at(-1)])].join(' to ');
  return new Map(bands.flatMap((band) => band.map((value) => [value, labelOf(band)] as const)));
}

function textGroups(values: ReadonlyArray<number | string>): Map<Features[string], string> {
  const counts = new Map<number | string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const byCount = [...counts].sort(([, a], [, b]) => b - a).map(([value]) => value);
  const rare = counts.size > MOST_TEXTS ? byCount.splice(MOST_TEXTS - 1) : [];
  const common = byCount.sort((a, b) => String(a).localeCompare(String(b), 'en', { numeric: true }));
  return new Map([
    ...common.map((value) => [value, String(value)] as const),
    ...rare.map((value) => [value, 'other'] as const),
  ]);
}
