import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { featureNames, groupByFeature } from '../../report/grouping.ts';
import { Card } from '../components/card.tsx';
import { bySize, hasEveryBound, narrowedTo } from './chart-points.ts';
import { Drawing, type DrawingProps } from './drawing.tsx';
import { chosenInstances, InstancePickers, openingChoice } from './instance-pickers.tsx';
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
  const version = JSON.stringify([featured, choice]);
  const { instances, words } = data;
  const boundName = instances.some(({ bound }) => bound?.limit) ? 'bound' : 'best known';
  const target = hasEveryBound(data) ? boundName : `best ${words.output}`;
  const gapTitle = `${data.teams.length > 1 ? 'Mean gap' : 'Gap'} to the ${target} against time`;
  const sizeTitle = `Gap by size${words.size && ` (${words.size})`}`;
  const sizeChart: Chart = [sizeTitle, (width) => groupPlot({ data, featured, width }, bySize(instances))];
  const charts: readonly Chart[] = [
    [`Gap by ${groupBy}`, (width) => groupPlot({ data, featured, width }, groupByFeature(shown, groupBy))],
    ...(instances.every(({ size }) => size !== '') ? [sizeChart] : []),
    [gapTitle, (width) => gapPlot({ data, featured, width })],
  ];
  return (
    <Card id="charts" title="Strengths and weaknesses">
      <InstancePickers features={features} choice={choice} choose={choose} />
      <ul class="key small">
        {featured.map((team, series) => (
          <li key={team}>
            <Drawing draw={() => symbolPlot(series)} version={version} />
            <bdi class="name">{data.teams[team].name}</bdi>
          </li>
        ))}
        {data.teams.length > featured.length && <li class="muted">Grey: the others. Select one to feature it.</li>}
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
