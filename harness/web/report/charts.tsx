import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { featureNames, groupByFeature } from '../../report/grouping.ts';
import { Card } from '../components/card.tsx';
import { currentLocale, t } from '../locale.ts';
import { bySize, hasEveryBound, narrowedTo } from './chart-points.ts';
import { Drawing, type DrawingProps } from './drawing.tsx';
import { chosenInstances, featureLabel, InstancePickers, openingChoice } from './instance-pickers.tsx';
import { hasTimes } from './measures.ts';
import { gapPlot, groupPlot, SYMBOLS, symbolPlot } from './plots.ts';
import type { ControlProps } from './selection.ts';
import { WorstInstances } from './worst-instances.tsx';

type Chart = readonly [title: string, draw: DrawingProps['draw']];

export function Charts(props: ControlProps): JSX.Element {
  const { data: whole, selection } = props;
  const features = useMemo(() => whole.instances.map((instance) => instance.features), [whole]);
  const [choice, choose] = useState(() => openingChoice(features));
  const among = useMemo(() => chosenInstances(features, choice), [features, choice]);
  const data = useMemo(() => narrowedTo(whole, among), [whole, among]);
  const shown = among.map((at) => features[at]);
  const groupBy = featureNames(shown).includes(choice.groupBy) ? choice.groupBy : 'family';
  const leaders = [...data.teams.keys()].slice(0, SYMBOLS.length);
  const featured = leaders.includes(selection.team) ? leaders : leaders.with(-1, selection.team);
  const version = JSON.stringify([featured, choice, currentLocale()]);
  const { instances, words } = data;
  const boundName = t(instances.some(({ bound }) => bound?.limit) ? 'charts.bound' : 'charts.best-known');
  const target = hasEveryBound(data) ? boundName : t('charts.best-output', { output: words.output });
  const gapTitle = t('charts.gap-against-time', { isMean: data.teams.length > 1, target });
  const sizeTitle = t('charts.gap-by-size', { size: words.size.split(' × ').map(featureLabel).join(' × ') });
  const sizeChart: Chart = [sizeTitle, (width) => groupPlot({ data, featured, width }, bySize(instances))];
  const timeChart: Chart = [gapTitle, (width) => gapPlot({ data, featured, width })];
  const charts: readonly Chart[] = [
    [
      t('charts.gap-by', { feature: featureLabel(groupBy) }),
      (width) => groupPlot({ data, featured, width }, groupByFeature(shown, groupBy)),
    ],
    ...(instances.every(({ size }) => size !== '') ? [sizeChart] : []),
    ...(hasTimes(whole) ? [timeChart] : []),
  ];
  return (
    <Card id="charts" title={t('charts.title')}>
      <InstancePickers features={features} choice={choice} choose={choose} />
      <ul class="key small">
        {featured.map((team, series) => (
          <li key={team}>
            <Drawing draw={() => symbolPlot(series)} version={version} />
            <bdi class="name">{data.teams[team].name}</bdi>
          </li>
        ))}
        {data.teams.length > featured.length && <li class="muted">{t('charts.others')}</li>}
      </ul>
      <div class="chart-row">
        {charts.map(([title, draw]) => (
          <figure key={title}>
            <figcaption>{title}</figcaption>
            <Drawing draw={draw} version={version} />
          </figure>
        ))}
      </div>
      <WorstInstances {...props} among={among} />
    </Card>
  );
}
