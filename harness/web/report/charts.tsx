import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Card } from '../components/card.tsx';
import { byFamily, bySize, hasEveryBound } from './chart-points.ts';
import { gapPlot, SYMBOLS, scorePlot, symbolPlot } from './plots.ts';
import type { ViewProps } from './selection.ts';

type Chart = readonly [title: string, draw: DrawingProps['draw']];

export function Charts({ data, selection }: ViewProps): JSX.Element {
  const leaders = [...data.teams.keys()].slice(0, SYMBOLS.length);
  const featured = leaders.includes(selection.team) ? leaders : leaders.with(-1, selection.team);
  const version = featured.join();
  const { instances, words } = data;
  const boundName = instances.some(({ bound }) => bound?.limit) ? 'bound' : 'best known';
  const target = hasEveryBound(data) ? boundName : `best ${words.output}`;
  const gapTitle = `${data.teams.length > 1 ? 'Mean gap' : 'Gap'} to the ${target} against time`;
  const sizeTitle = `Score by size${words.size && ` (${words.size})`}`;
  const sizeChart: Chart = [sizeTitle, (width) => scorePlot({ data, featured, width }, bySize(instances))];
  const charts: readonly Chart[] = [
    ['Score by family', (width) => scorePlot({ data, featured, width }, byFamily(instances))],
    ...(instances.every(({ size }) => size !== '') ? [sizeChart] : []),
    [gapTitle, (width) => gapPlot({ data, featured, width })],
  ];
  return (
    <Card id="charts" title="Strengths and weaknesses">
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
    </Card>
  );
}

interface DrawingProps {
  readonly draw: (width: number) => Element;
  /** It is drawn again when this or its width changes. */
  readonly version: string;
}

function Drawing({ draw, version }: DrawingProps): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    let drawnWidth = 0;
    const observer = new ResizeObserver(([{ target, contentRect }]) => {
      if (contentRect.width !== drawnWidth) target.replaceChildren(draw(contentRect.width));
      drawnWidth = contentRect.width;
    });
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, [version]);
  return <div class="drawing" ref={holder} />;
}
