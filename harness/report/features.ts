import { dataOf } from '../execution/data-lines.ts';
import type { Result, Settings, StoredInstance } from '../store/facts.ts';
import { familiesOf } from './families.ts';
import type { Features } from './grouping.ts';

/** What the figures of an instance's size count. A problem with no files is a built-in one. */
export function sizeNamesOf({ problem }: Settings): readonly string[] {
  return problem.files.length === 0 ? ['centres', 'stores'] : [];
}

/**
 * Each instance's family, the figures that the problem gives it, and the `[DATA]` of the runs on it. `runsOn` gives
 * those in the order in which they are believed. A program cannot replace a feature that the problem gives.
 */
export function featuresOf(
  instances: readonly StoredInstance[],
  settings: Settings,
  runsOn: (instance: StoredInstance, at: number) => ReadonlyArray<Result | undefined>,
): Features[] {
  const families = familiesOf(instances.map(({ name }) => name));
  const names = sizeNamesOf(settings);
  return instances.map((instance, at) => {
    const figures = instance.size === '' ? [] : instance.size.split(' × ').slice(0, names.length);
    const given = figures.map((text, place) => [names[place], Number(text)]);
    const own = { family: families[at], ...Object.fromEntries(given), ...instance.features };
    const reported = runsOn(instance, at).map((result) => dataOf(result?.stderr ?? ''));
    return Object.assign({ ...own }, ...reported.toReversed(), own);
  });
}
