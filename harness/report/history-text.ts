import { showDecimal } from '../support/decimal.ts';
import { inert } from '../support/inert-text.ts';
import type { GroupRow, HistoryView, VersionRow, WorstRow } from './history-view.ts';
import { textTable } from './text-table.ts';

type Column<Row> = readonly [title: string, align: 'left' | 'right', cell: (row: Row) => string];

const BAR_WIDTH = 20;
const MOST_GROUP_COLUMNS = 6;

/** Rounded down, so that only a version that is best everywhere shows 100%. */
export function showOfBest(ratio: number | null): string {
  return ratio === null ? '' : `${(Math.floor(ratio * 10_000 + 1e-9) / 100).toFixed(2)}%`;
}

export function describeHistory(view: HistoryView, groupBy: string | undefined): string {
  const { versions, worst, groups, features } = view;
  const unjudged = versions.some(({ ofBest }) => ofBest === null);
  const worstTitle = `Where version ${worst.version} loses most against the best ever:`;
  return [
    versionTable(versions),
    ...(unjudged ? ['A version with no figure has no finished run here that the present checker has judged.'] : []),
    ...(groups ? ['', groupTable(view, groups, groupBy ?? '')] : []),
    ...(worst.instances.length > 0 ? ['', worstTitle, worstTable(worst.instances)] : []),
    ...(groups ? [] : ['', inert(`Features for --group-by and --where: ${features.join(', ')}.`)]),
  ].join('\n');
}

function versionTable(versions: readonly VersionRow[]): string {
  const figures = versions.flatMap(({ ofBest }) => ofBest ?? []);
  const lowest = axisStart(figures);
  const bar = ({ ofBest }: VersionRow): string =>
    ofBest === null ? '' : '█'.repeat(Math.max(0, Math.round((BAR_WIDTH * (ofBest - lowest)) / (1 - lowest))));
  const ifVarying = (column: Column<VersionRow>): Array<Column<VersionRow>> =>
    new Set(versions.map(column[2])).size > 1 ? [column] : [];
  const ifAny = (column: Column<VersionRow>): Array<Column<VersionRow>> => (versions.some(column[2]) ? [column] : []);
  return tableOf(versions, [
    ['#', 'right', ({ version }) => String(version)],
    ['When', 'left', ({ at }) => localTime(at)],
    ['Entrant', 'left', ({ team }) => team],
    ...ifAny(['Label', 'left', ({ label }) => label ?? '']),
    ...ifAny(['Commit', 'left', ({ commit }) => commit?.replace(/^(\w{7})\w*/, '$1') ?? '']),
    ...ifVarying(['Limit', 'right', ({ timeLimit }) => `${timeLimit} s`]),
    ...ifVarying(['Seed', 'right', ({ seed }) => String(seed)]),
    ['Best on', 'right', ({ bests, instances }) => `${bests} / ${instances}`],
    ...ifAny(['Failed', 'right', ({ failures }) => (failures > 0 ? String(failures) : '')]),
    ['Of best', 'right', ({ ofBest }) => showOfBest(ofBest)],
    [`${Number((100 * lowest).toFixed(2))}% to 100%`, 'left', bar],
  ]);
}

/** Versions often differ by a fraction of a percent, so the bars start close below them. One far behind gets none. */
function axisStart(figures: readonly number[]): number {
  const gaps = figures.map((figure) => 1 - figure).sort((a, b) => a - b);
  const typical = gaps[Math.floor(0.8 * gaps.length)] ?? 1;
  return 1 - ([0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5].find((span) => span > typical) ?? 1);
}

/** Only the newest versions and the one in focus fit across a terminal. */
function groupTable({ versions, worst }: HistoryView, groups: readonly GroupRow[], feature: string): string {
  const shown = [...versions.entries()].filter(
    ([at, { version }]) => at >= versions.length - MOST_GROUP_COLUMNS || version === worst.version,
  );
  return tableOf(groups, [
    [feature, 'left', ({ group }) => group],
    ['Instances', 'right', ({ instances }) => String(instances)],
    ...shown.map(
      ([at, { version }]): Column<GroupRow> => [`#${version}`, 'right', (row) => showOfBest(row.ofBest[at])],
    ),
  ]);
}

function worstTable(rows: readonly WorstRow[]): string {
  const shown = (value: number | null): string | undefined => (value === null ? undefined : showDecimal(String(value)));
  return tableOf(rows, [
    ['Instance', 'left', ({ instance }) => instance],
    ['Value', 'right', ({ value, verdict }) => shown(value) ?? verdict],
    ['Best ever', 'right', ({ best }) => shown(best) ?? 'none'],
    ['By', 'right', ({ bestVersion }) => (bestVersion === null ? '' : `#${bestVersion}`)],
    ['Of best', 'right', ({ ofBest }) => showOfBest(ofBest)],
  ]);
}

function tableOf<Row>(rows: readonly Row[], columns: ReadonlyArray<Column<Row>>): string {
  return textTable(
    columns.map(([title, align]) => [title, align]),
    rows.map((row) => columns.map(([, , cell]) => cell(row))),
  );
}

function localTime(iso: string): string {
  const date = new Date(iso);
  if (Number.isNaN(date.getTime())) return iso;
  return new Date(date.getTime() - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 16).replace('T', ' ');
}
