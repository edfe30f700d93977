import {
  findColumn,
  type Row,
  requiredCell,
  rowError,
  type Table,
  type TableOptions,
  warnOfUnusedColumns,
  withColumns,
} from '../input/table.ts';
import { readTable } from '../input/table-file.ts';
import { foldName } from '../support/fold-name.ts';
import { groupBy } from '../support/group-by.ts';
import { DATE_COLUMN, FILE_COLUMN, MEMBER_COLUMN, TEAM_COLUMN, TIME_COLUMN } from './columns.ts';
import { DATE_ORDERS, type DateOrder, MOMENT_EXAMPLE, readingsOf } from './moment.ts';
import { filledCells } from './people.ts';

export interface LoggedUpload {
  readonly line: number;
  /** The team, where the log names no member. */
  readonly member: string;
  readonly team: string | null;
  /** ISO 8601, with an offset only if the log writes one. */
  readonly receivedAt: string;
  readonly file: string;
}

export interface LogOptions extends TableOptions {
  readonly dateOrder?: DateOrder;
}

const UPLOADER_COLUMN = [
  ...MEMBER_COLUMN,
  'uploader',
  'submitter',
  'submitted by',
  'uploaded by',
  '上傳者',
  ...TEAM_COLUMN,
];

/** Reads who uploaded which file when. */
export async function readUploadLog(path: string, options: LogOptions): Promise<LoggedUpload[]> {
  const table = await readTable(path, withColumns(UPLOADER_COLUMN, TIME_COLUMN, FILE_COLUMN), options);
  const [member, team, time, file] = [UPLOADER_COLUMN, TEAM_COLUMN, TIME_COLUMN, FILE_COLUMN].map((names) =>
    findColumn(table, names),
  );
  const date = findColumn(table, DATE_COLUMN);
  if (table.rows.length === 0) throw rowError(table, table.header, 'there are no uploads under the header');
  const written = (row: Row): string =>
    (date >= 0 && date !== time ? `${row.cells[date]} ` : '') + requiredCell(table, row, time);
  const times = readTimes(table, table.rows.map(written), options.dateOrder);
  warnOfUnusedColumns(table, [member, team, date, time, file], options);
  const rowsOf = groupBy(table.rows, ({ cells }) => foldName(cells[member]));
  // Fill an empty team cell from the member's other rows, so that their uploads do not play as two teams.
  const teamElsewhere = ({ cells }: Row): string | null => {
    const [only, second] = new Set(filledCells(rowsOf.get(foldName(cells[member])) ?? [], team));
    return second === undefined ? (only ?? null) : null;
  };
  return table.rows.map((row, index) => ({
    line: row.line,
    member: row.cells[member] || row.cells[team] || requiredCell(table, row, member),
    team: team < 0 ? null : row.cells[team] || teamElsewhere(row),
    receivedAt: times[index],
    file: requiredCell(table, row, file),
  }));
}

/** One file writes all its dates one way, so a date such as 13/05/2017 gives the order for the others. */
function readTimes(table: Table, written: readonly string[], given: DateOrder | undefined): string[] {
  const fault = (index: number, cause: string): Error =>
    rowError(table, table.rows[index], `"${written[index]}" ${cause}`);
  const all = written.map((time) => readingsOf(time, given));
  // 17-May-08 is read as Excel writes it, with the day first, unless that spreads over years what fits in one.
  const yearFirst = written.map((time) => readingsOf(time, 'ymd').ymd);
  const yearsOf = (times: ReadonlyArray<string | undefined>): number =>
    new Set(times.map((time) => time?.slice(0, 4))).size;
  if (!given && yearsOf(yearFirst) < yearsOf(all.map(({ ymd }) => ymd)))
    for (const [index, readings] of all.entries()) readings.ymd = yearFirst[index];
  let orders: readonly DateOrder[] = given ? [given] : DATE_ORDERS;
  for (const [index, readings] of all.entries()) {
    if (Object.keys(readings).length === 0) throw fault(index, `is not a date with a time; ${MOMENT_EXAMPLE}`);
    orders = orders.filter((order) => order in readings);
    if (orders.length > 0) continue;
    const cause = given
      ? `is not a date in the order ${given}`
      : 'has day and month the other way round from the dates above it';
    throw fault(index, `${cause}; ${MOMENT_EXAMPLE}`);
  }
  const unclear = all.findIndex((readings) => orders.some((order) => readings[order] !== readings[orders[0]]));
  if (unclear < 0) return all.map((readings) => readings[orders[0]] ?? '');
  const lines = orders.map((order) => `\n    date-order: ${order}   # ${all[unclear][order]?.slice(0, 10)}`);
  const first = orders.includes('ymd') ? 'the year, the day or the month' : 'the day or the month';
  throw fault(
    unclear,
    `could have ${first} first; say which with --date-order, or in tournament.yaml:${lines.join('')}`,
  );
}
