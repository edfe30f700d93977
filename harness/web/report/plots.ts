import {
  type DotOptions,
  dot,
  line,
  type Markish,
  plot,
  ruleX,
  type ScaleOptions,
  type SymbolName,
  text,
} from '@observablehq/plot';
import type { Grouping } from '../../report/grouping.ts';
import type { PageData, PageVersion } from '../../report/html/page-data.ts';
import { percent } from '../../support/numbers.ts';
import { t } from '../locale.ts';
import { type GapPoint, type GroupGap, gapPoints, groupGaps } from './chart-points.ts';
import { milliseconds } from './measures.ts';

/** Featured teams differ in shape as well as in colour; the colours are `--series-0` and so on. */
export const SYMBOLS: readonly SymbolName[] = ['circle', 'square', 'triangle', 'diamond', 'star', 'cross'];

export interface Canvas {
  readonly data: PageData;
  /** The teams that have a symbol of their own, in the order of `SYMBOLS`. The rest are grey dots. */
  readonly featured: readonly number[];
  readonly width: number;
}

const HEIGHT = 320;
const STYLE = { fontSize: '12px', background: 'none' };

export function groupPlot({ data, featured, width }: Canvas, grouping: Grouping): Element {
  const points = groupGaps(data, grouping);
  const title = ({ team, group, gap }: GroupGap): string => `${data.teams[team].name}\n${group}: ${percent(gap)}`;
  // Leaders often tie, so each takes its own lane within a row.
  const laneGap = featured.length > 1 ? Math.min(5, 170 / grouping.order.length / featured.length) : 0;
  return plot({
    width,
    height: HEIGHT,
    marginLeft: 92,
    marginBottom: 44,
    marginTop: 8,
    style: STYLE,
    x: { ...gapScale(points), label: t('charts.gap-axis') },
    y: { label: null, domain: grouping.order, type: 'point', grid: true, padding: 0.5, tickSize: 0 },
    marks: teamDots(points, featured, { x: 'gap', y: 'group', title }, laneGap),
  });
}

export function gapPlot({ data, featured, width }: Canvas): Element {
  const limitMs = 1000 * data.settings.timeLimitSeconds;
  const title = ({ label, gap, timeMs }: GapPoint): string =>
    `${label}\n${t('charts.gap-in-time', { gap: percent(gap), time: milliseconds(timeMs) })}`;
  const points = gapPoints(data);
  // Both axes span decades but must also place a zero.
  return plot({
    width,
    height: HEIGHT,
    marginLeft: 52,
    marginBottom: 44,
    marginTop: 8,
    style: STYLE,
    x: {
      label: t('charts.time-axis'),
      type: 'symlog',
      ticks: [0, 10, 100, 1000, 10_000, 100_000],
      tickFormat: 'd',
      zero: true,
      inset: 10,
      grid: true,
    },
    y: gapScale(points),
    marks: [
      ruleX([limitMs], { strokeDasharray: '4 4', strokeOpacity: 0.6 }),
      ...teamDots(points, featured, { x: 'timeMs', y: 'gap', title }, 0),
    ],
  });
}

export function historyPlot(versions: readonly PageVersion[], width: number): Element {
  const points = versions.map((version) => ({ ...version, gap: 1 - version.ofBest }));
  const title = ({ number, team, label, gap }: (typeof points)[number]): string =>
    `#${number} ${team}${label === null ? '' : ` (${label})`}\n${percent(gap)}`;
  const place = { x: 'number', y: 'gap' };
  const hasRoomForNames = width >= 90 * points.length;
  const step = Math.ceil((40 * points.length) / width);
  return plot({
    width,
    height: 260,
    marginLeft: 52,
    marginBottom: 44,
    style: STYLE,
    x: {
      label: 'Version',
      ticks: points.map(({ number }) => number).filter((_, at) => at % step === 0),
      tickFormat: 'd',
      inset: 36,
    },
    y: { ...gapScale(points), reverse: true, insetTop: 20 },
    marks: [
      line(points, { ...place, z: 'team', stroke: 'var(--muted)', strokeOpacity: 0.6 }),
      dot(points, { ...place, title, fill: 'var(--series-0)', r: 4.5 }),
      text(hasRoomForNames ? points : [], {
        ...place,
        text: ({ label, team }) => label ?? team,
        dy: -13,
        lineWidth: 7,
        textOverflow: 'ellipsis',
      }),
    ],
  });
}

/** Gaps span decades, and the best one is zero. */
function gapScale(points: ReadonlyArray<{ readonly gap: number }>): ScaleOptions {
  const [low, high] = spanning(
    [0, 1],
    points.map(({ gap }) => gap),
  );
  return {
    label: null,
    type: 'symlog',
    constant: 0.0001,
    domain: [low, high],
    ticks: [-1, -0.1, -0.01, 0, 0.001, 0.01, 0.1, 1, 10, 100].filter((tick) => tick >= low && tick <= high),
    tickFormat: (gap: number) => `${100 * gap}%`,
    inset: 10,
    grid: true,
  };
}

/** An axis's usual ends, widened to hold every value. */
function spanning([low, high]: readonly [number, number], values: readonly number[]): number[] {
  return [values.reduce((a, b) => Math.min(a, b), low), values.reduce((a, b) => Math.max(a, b), high)];
}

function teamDots(
  points: ReadonlyArray<{ readonly team: number }>,
  featured: readonly number[],
  channels: DotOptions,
  laneGap: number,
): Markish[] {
  const crowd = points.filter(({ team }) => !featured.includes(team));
  const leaders = featured.map((own, series) => {
    const look = { symbol: SYMBOLS[series], fill: `var(--series-${series})`, stroke: 'var(--card)', strokeWidth: 0.6 };
    const dy = laneGap * (series - (featured.length - 1) / 2);
    return dot(
      points.filter(({ team }) => team === own),
      { ...channels, ...look, r: 4.5, dy },
    );
  });
  return [dot(crowd, { ...channels, fill: 'var(--muted)', fillOpacity: 0.4, r: 3 }), ...leaders.toReversed()];
}

/** One featured team's symbol, for the legend. */
export function symbolPlot(series: number): Element {
  const mark = dot([0], { frameAnchor: 'middle', symbol: SYMBOLS[series], fill: `var(--series-${series})`, r: 4.5 });
  return plot({ width: 16, height: 16, margin: 0, style: STYLE, marks: [mark] });
}
