import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { showGap, showMean, showPoints } from '../../report/figures.ts';
import type { PageData, PageEntry, PageTeam } from '../../report/html/page-data.ts';
import type { Interval } from '../../scoring/bootstrap.ts';
import { rankIntervals } from '../../scoring/rank-intervals.ts';
import { formatRanks } from '../../support/numbers.ts';
import { milliseconds, timesOf } from './measures.ts';
import type { ControlProps } from './selection.ts';

interface Row extends PageTeam {
  readonly position: number;
  readonly ranks: Interval;
  readonly slowestMs: number | null;
}

interface Column {
  readonly title: string;
  readonly isText?: boolean;
  /** Whether the first click puts the largest first. */
  readonly descends?: boolean;
  readonly key: (row: Row) => number | string;
  readonly cell: (row: Row) => ComponentChildren;
  /** The baseline's cell, where it has one. */
  readonly unranked?: (entry: PageEntry) => string;
}

const collator = new Intl.Collator(undefined, { numeric: true });

export function Leaderboard(props: ControlProps): JSX.Element {
  const { data, selection } = props;
  const { baseline } = data;
  const rows = useMemo(() => rowsOf(data), [data]);
  const [order, setOrder] = useState({ column: 0, descends: false });
  const columns = columnsOf(props);
  const { key } = columns[order.column];
  const sorted = rows.toSorted((a, b) => (order.descends ? compare(key(b), key(a)) : compare(key(a), key(b))));
  const sortBy = (column: number): void => {
    setOrder({ column, descends: column === order.column ? !order.descends : Boolean(columns[column].descends) });
  };
  return (
    <section id="leaderboard">
      <h2>{data.isFeedback ? 'Result' : 'Leaderboard'}</h2>
      <div class="scroller">
        <table>
          <thead>
            <tr>
              {columns.map(({ title, isText }, column) => (
                <th
                  key={title}
                  scope="col"
                  class={isText ? 'text' : undefined}
                  aria-sort={column === order.column ? (order.descends ? 'descending' : 'ascending') : undefined}
                >
                  <button type="button" onClick={() => sortBy(column)}>
                    {title}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sorted.map((row) => (
              <tr key={row.position} class={row.position === selection.team ? 'chosen' : undefined}>
                {columns.map(({ title, isText, cell }) => (
                  <td key={title} class={isText ? 'text' : undefined}>
                    {cell(row)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
          {baseline && (
            <tfoot>
              <tr class="muted">
                {columns.map(({ title, isText, unranked }) => (
                  <td key={title} class={isText ? 'text' : undefined}>
                    {unranked?.(baseline)}
                  </td>
                ))}
              </tr>
            </tfoot>
          )}
        </table>
      </div>
      {hasIntervals(data) && (
        <p class="muted small">Likely rank: where the team lands in 95% of tournaments on resampled instances.</p>
      )}
    </section>
  );
}

function hasIntervals({ teams, instances }: PageData): boolean {
  return teams.length > 1 && instances.length > 1;
}

function rowsOf({ teams }: PageData): Row[] {
  const intervals = rankIntervals(teams.map(({ runs }) => runs.map((run) => run?.score ?? 0)));
  return teams.map((team, position) => {
    const times = timesOf(team);
    const slowestMs = times.length > 0 ? times.reduce((most, time) => Math.max(most, time)) : null;
    return { ...team, position, ranks: intervals[position], slowestMs };
  });
}

function columnsOf({ data, selection, select }: ControlProps): Column[] {
  const name = ({ name, position }: Row): JSX.Element => (
    <button type="button" class="name" title={name} onClick={() => select({ ...selection, team: position }, true)}>
      {name}
    </button>
  );
  const total = ({ total }: Row): JSX.Element => (
    <span class="total" style={{ '--share': Math.max(0, Math.min(1, total / data.outOf)) }}>
      {total.toFixed(data.decimals)}
    </span>
  );
  const mean = ({ meanValue }: PageEntry): string => showMean(meanValue);
  const columns: Array<Column | false> = [
    {
      title: 'Rank',
      key: ({ rank }) => rank,
      cell: ({ rank }) => rank + (data.isFeedback ? ` of ${data.teamCount}` : ''),
    },
    { title: 'Team', isText: true, key: (row) => row.name, cell: name, unranked: (entry) => entry.name },
    { title: `Total / ${showPoints(data.outOf)}`, descends: true, key: ({ rank }) => -rank, cell: total },
    hasIntervals(data) && {
      title: 'Likely rank',
      key: ({ ranks }) => ranks.low + ranks.high,
      cell: ({ ranks }) => formatRanks(ranks),
    },
    { title: 'Wins', descends: true, key: ({ wins }) => wins, cell: ({ wins }) => wins },
    {
      title: `Mean ${data.words.value}`,
      descends: data.rules.objective === 'max',
      key: ({ meanValue }) => meanValue ?? (data.rules.objective === 'max' ? -Number.MAX_VALUE : Number.MAX_VALUE),
      cell: mean,
      unranked: mean,
    },
    data.teams[0].gap !== null && { title: 'Gap', key: ({ gap }) => gap ?? 0, cell: showGap, unranked: showGap },
    {
      title: 'Slowest',
      descends: true,
      key: ({ slowestMs }) => slowestMs ?? 0,
      cell: ({ slowestMs }) => milliseconds(slowestMs),
    },
    {
      title: 'Failures',
      isText: true,
      descends: true,
      key: ({ runs }) => runs.filter((run) => run?.verdict !== 'ok').length,
      cell: ({ failures }) => failures,
      unranked: ({ failures }) => failures,
    },
  ];
  return columns.filter((column) => column !== false);
}

function compare(a: number | string, b: number | string): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
}
