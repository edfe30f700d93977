import type { JSX } from 'preact';
import { type Features, featureNames, groupByFeature } from '../../report/grouping.ts';
import { t } from '../locale.ts';

/** How the charts divide the instances, and the one group that they are narrowed to, if any. */
export interface InstanceChoice {
  readonly groupBy: string;
  readonly only?: { readonly feature: string; readonly group: string };
}

interface PickerProps {
  readonly features: readonly Features[];
  readonly choice: InstanceChoice;
  readonly choose: (choice: InstanceChoice) => void;
}

export function InstancePickers({ features, choice, choose }: PickerProps): JSX.Element | null {
  const dividing = featureNames(features)
    .map((feature) => ({ feature, groups: groupByFeature(features, feature).order }))
    .filter(({ groups }) => groups.length > 1);
  if (dividing.length === 0) return null;
  const filters = dividing.flatMap(({ feature, groups }) => groups.map((group) => ({ feature, group })));
  const { only } = choice;
  const chosen = filters.findIndex(({ feature, group }) => feature === only?.feature && group === only.group);
  return (
    <p class="pickers">
      <label>
        {t('charts.group-by')}{' '}
        <select value={choice.groupBy} onChange={({ currentTarget }) => choose({ only, groupBy: currentTarget.value })}>
          {dividing.map(({ feature }) => (
            <option key={feature} value={feature}>
              {featureLabel(feature)}
            </option>
          ))}
        </select>
      </label>
      <label>
        {t('charts.count')}{' '}
        <select
          value={chosen}
          onChange={({ currentTarget }) => choose({ ...choice, only: filters[Number(currentTarget.value)] })}
        >
          <option value={-1}>{t('charts.every-instance')}</option>
          {filters.map(({ feature, group }, at) => (
            <option key={`${feature} ${group}`} value={at}>
              {t('charts.only', { feature: featureLabel(feature), group })}
            </option>
          ))}
        </select>
      </label>
    </p>
  );
}

/** Our own features' names are translated, and a program's are shown as it printed them. */
export function featureLabel(name: string): string {
  return name === 'family' || name === 'centres' || name === 'stores' ? t(`charts.feature.${name}`) : name;
}

/** The first feature that tells the instances apart. */
export function openingChoice(features: readonly Features[]): InstanceChoice {
  return {
    groupBy: featureNames(features).find((name) => groupByFeature(features, name).order.length > 1) ?? 'family',
  };
}

/** The positions of the instances that count. */
export function chosenInstances(features: readonly Features[], { only }: InstanceChoice): number[] {
  if (only === undefined) return [...features.keys()];
  const { labels } = groupByFeature(features, only.feature);
  return [...labels.keys()].filter((at) => labels[at] === only.group);
}
