import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { showGap, showMean, showPoints } from '../../report/figures.ts';
import type { PageData, PageEntry, PageTeam } from '../../report/html/page-data.ts';
import type { Interval } from '../../scoring/bootstrap.ts';
import { rankIntervals } from '../../scoring/rank-intervals.ts';
import { formatRanks } from '../../support/numbers.ts';
import { Card } from '../components/card.tsx';
import { type Column, Table } from '../components/table.tsx';
import { t, translate } from '../locale.ts';
import { hasTimes, milliseconds, timesOf } from './measures.ts';
import type { ControlProps } from './selection.ts';
import { show } from './show.ts';

interface Row extends PageTeam {
  readonly position: number;
  readonly ranks: Interval;
  readonly slowestMs: number | null;
}

export function Leaderboard(props: ControlProps): JSX.Element {
  const { data, selection } = props;
  const rows = useMemo(() => rowsOf(data), [data]);
  const columns = columnsOf(props);
  const title = t(data.isFeedback ? 'report.result' : 'board.title');
  return (
    <Card id="leaderboard" title={title}>
      <Table
        title={title}
        columns={columns}
        rows={rows}
        rowKey={({ position }) => position}
        isCurrent={({ position }) => position === selection.team}
        below={(row) => (
          <>
            {!data.isFeedback && <TeamLine team={row} />}
            <HiddenColumns columns={columns} cell={(column) => column.cell(row)} />
          </>
        )}
      />
      {data.baseline && <HiddenColumns columns={columns} cell={({ footer }) => footer} />}
      {hasIntervals(data) && <p class="muted small">{t('report.likely-rank-means')}</p>}
    </Card>
  );
}

function TeamLine({ team: { members, adjustments } }: { readonly team: PageTeam }): JSX.Element {
  return (
    <>
      {members.length > 0 && <p class="muted">{t('join.list', { items: members })}</p>}
      {adjustments.length > 0 && <p class="aside">{adjustments.map(show).join(' ')}</p>}
    </>
  );
}

interface HiddenColumnsProps {
  readonly columns: ReadonlyArray<Column<Row>>;
  readonly cell: (column: Column<Row>) => ComponentChildren;
}

/** On a phone, the columns that do not fit stand under their row. */
function HiddenColumns({ columns, cell }: HiddenColumnsProps): JSX.Element {
  const measures = columns.flatMap((column) => {
    const value = String(column.wideOnly ? (cell(column) ?? '') : '');
    return value === '' ? [] : t('report.measure', { name: column.title, value });
  });
  return <p class="narrow-only">{measures.join(' · ')}</p>;
}

/** A group's points hang on all its cases at once, so they cannot be resampled one by one. */
function hasIntervals({ teams, instances }: PageData): boolean {
  return teams.length > 1 && instances.length > 1 && !teams.some(({ groups }) => groups);
}

function rowsOf({ teams }: PageData): Row[] {
  const intervals = rankIntervals(
    teams.map(({ runs }) => runs.map((run) => run?.score ?? 0)),
    teams.map(({ penalty }) => penalty),
  );
  return teams.map((team, position) => {
    const times = timesOf(team);
    const slowestMs = times.length > 0 ? times.reduce((most, time) => Math.max(most, time)) : null;
    return { ...team, position, ranks: intervals[position], slowestMs };
  });
}

function columnsOf({ data, selection, select }: ControlProps): Array<Column<Row>> {
  const { baseline } = data;
  const name = ({ name, position }: Row): JSX.Element => (
    <button type="button" class="bare name" onClick={() => select({ ...selection, team: position }, true)}>
      {name}
    </button>
  );
  const total = ({ total }: Row): JSX.Element => (
    <span class="total" style={{ '--share': Math.max(0, Math.min(1, total / data.outOf)) }}>
      {total.toFixed(data.decimals)}
    </span>
  );
  const mean = ({ meanValue }: PageEntry): string => showMean(meanValue);
  const main: Array<Column<Row>> = [
    {
      title: t('home.rank'),
      kind: 'number',
      key: ({ rank }) => rank,
      cell: ({ rank }) => (data.isFeedback ? t('report.rank-of', { rank, teams: data.teamCount }) : rank),
    },
    { title: t('board.team'), kind: 'name', key: (row) => row.name, cell: name, footer: baseline?.name },
    {
      title: t('report.total', { outOf: showPoints(data.outOf) }),
      kind: 'number',
      descends: true,
      key: ({ rank }) => -rank,
      cell: total,
    },
  ];
  const others: Array<Column<Row> | false> = [
    data.teams.some(({ liveRank }) => liveRank) && {
      title: t('final.live-rank'),
      kind: 'number',
      key: ({ liveRank = 0 }) => liveRank,
      cell: ({ liveRank }) => liveRank,
    },
    hasIntervals(data) && {
      title: t('report.likely-rank'),
      kind: 'number',
      key: ({ ranks }) => ranks.low + ranks.high,
      cell: ({ ranks }) => formatRanks(ranks),
    },
    { title: t('report.wins'), kind: 'number', descends: true, key: ({ wins }) => wins, cell: ({ wins }) => wins },
    {
      title: t('report.mean', { value: data.words.value }),
      kind: 'number',
      descends: data.rules.objective === 'max',
      key: ({ meanValue }) => meanValue ?? (data.rules.objective === 'max' ? -Number.MAX_VALUE : Number.MAX_VALUE),
      cell: mean,
      footer: baseline && mean(baseline),
    },
    data.teams[0].gap !== null && {
      title: t('report.gap'),
      kind: 'number',
      key: ({ gap }) => gap ?? 0,
      cell: (row) => translate(showGap(row)),
      footer: baseline && translate(showGap(baseline)),
    },
    hasTimes(data) && {
      title: t('report.slowest'),
      kind: 'number',
      descends: true,
      key: ({ slowestMs }) => slowestMs ?? 0,
      cell: ({ slowestMs }) => (slowestMs === null ? '' : milliseconds(slowestMs)),
    },
    {
      title: t('report.failures'),
      descends: true,
      key: ({ runs }) => runs.filter((run) => run?.verdict !== 'ok').length,
      cell: ({ failures }) => translate(failures),
      footer: baseline && translate(baseline.failures),
    },
  ];
  return [...main, ...others.flatMap((column) => (column ? { ...column, wideOnly: true } : []))];
}
