import {
  columnsNamed,
  findColumn,
  type Row,
  requiredCell,
  rowError,
  type Table,
  type TableOptions,
  warnOfUnusedColumns,
} from '../input/table.ts';
import { readTable } from '../input/table-file.ts';
import { decimalReader } from '../input/written-decimal.ts';
import { integerReader } from '../input/written-integer.ts';
import type { ValueTable } from '../scoring/score-values.ts';
import { InputError } from '../support/errors.ts';
import { foldName } from '../support/fold-name.ts';
import { plural } from '../support/plural.ts';
import {
  INSTANCE_COLUMN,
  MEMBER_COLUMN,
  PROFIT_COLUMN,
  REMARK_COLUMN,
  SUMMARY_COLUMN,
  TEAM_COLUMN,
} from './columns.ts';
import { isAboutPeople } from './member-columns.ts';

/** Where there are no teams, each student is one. */
const ENTRANT_COLUMN = [...TEAM_COLUMN, ...MEMBER_COLUMN];
const MOST_TEAMS = 5000;
const MOST_CELLS = 1_000_000;

interface Entry {
  readonly row: Row;
  readonly team: string;
  readonly instance: string;
  readonly profit: string;
}

export interface ValueTableOptions extends TableOptions {
  /** Whether it holds whole profits, so that a fraction or a rounded 1.02E+06 is a mistake. */
  readonly isWhole: boolean;
}

/** Reads values from elsewhere: the columns team, instance and profit, or a row per team and a column per instance. */
export async function readProfitTable(path: string, options: ValueTableOptions): Promise<ValueTable> {
  const { warn, isWhole } = options;
  const noun = isWhole ? 'profit' : 'value';
  const expected = `the columns team, instance, ${noun}, or team and then one column per instance`;
  const table = await readTable(path, { findHeader, expected, isPreferred: isLong }, options);
  const entries = (isLong(table.header) ? longEntries : wideEntries)(table, options);
  if (entries.length === 0) throw rowError(table, table.header, `there are no ${noun}s under the header`);

  const teams = indexOf(entries.map(({ team }) => team));
  const instances = indexOf(entries.map(({ instance }) => instance));
  if (teams.size > MOST_TEAMS || teams.size * instances.size > MOST_CELLS) {
    const limit = `the limits are ${MOST_TEAMS} teams and ${MOST_CELLS} ${noun}s`;
    throw new InputError(`${path}: ${teams.size} teams on ${plural(instances.size, 'instance')}; ${limit}`);
  }
  const read = (isWhole ? integerReader : decimalReader)(
    entries.map(({ profit }) => profit),
    table.delimiter,
  );
  const values = Array.from(teams, () => new Array<string | null>(instances.size).fill(null));
  const lines = Array.from(teams, () => new Array<number>(instances.size).fill(0));
  for (const { row, team, instance, profit } of entries) {
    const [t, i] = [teams.get(team) ?? 0, instances.get(instance) ?? 0];
    if (lines[t][i] > 0)
      throw rowError(table, row, `"${team}" already has a ${noun} on "${instance}", on line ${lines[t][i]}`);
    lines[t][i] = row.line;
    const reading = profit === '' ? { value: null } : read(profit);
    if ('fault' in reading) {
      const real = isWhole && /^-?\d*[.,]\d+$/.test(profit) ? '; for real values, give --objective min or max' : '';
      const hint = /\d/.test(profit) ? real : '; leave it empty for a failed run';
      throw rowError(table, row, `the ${noun} of "${team}" on "${instance}", "${profit}", ${reading.fault}${hint}`);
    }
    values[t][i] = reading.value === null ? null : String(reading.value);
  }
  for (const [team, t] of teams) {
    const unlisted = lines[t].filter((line) => line === 0).length;
    if (unlisted > 0) warn(`${path}: "${team}" has no row for ${plural(unlisted, 'instance')}, counted as failed`);
  }
  return { teams: [...teams.keys()], instances: [...instances.keys()], values };
}

function isLong(header: Row): boolean {
  return columnsNamed(header, [...INSTANCE_COLUMN, ...PROFIT_COLUMN]).length > 0;
}

/** The row that names a team column or, where the corner is blank or says "name", the first of full width. */
function findHeader(rows: readonly Row[]): number {
  const width = (row: Row): number => row.cells.findLastIndex(Boolean) + 1;
  const named = rows.findIndex(
    (row) => row.cells.filter(Boolean).length > 1 && columnsNamed(row, ENTRANT_COLUMN).length > 0,
  );
  if (named >= 0) return named;
  const widest = Math.max(2, ...rows.map(width));
  const first = rows.findIndex((row) => width(row) === widest);
  if (first < 0) return -1;
  // A name followed by numbers is more likely a team whose header is missing.
  const [corner, ...labels] = rows[first].cells;
  const hasNumbers = labels.some((label) => /^[-\d.,]+$/.test(label));
  return !hasNumbers || ['', 'name', 'entrant'].includes(corner.toLowerCase()) ? first : -1;
}

function longEntries(table: Table, options: ValueTableOptions): Entry[] {
  const [team, instance, profit] = [ENTRANT_COLUMN, INSTANCE_COLUMN, PROFIT_COLUMN].map((names) => {
    const named = findColumn(table, names);
    const column = named < 0 && names === PROFIT_COLUMN && !options.isWhole ? onlyOtherColumn(table) : named;
    if (column < 0) throw rowError(table, table.header, `no "${names[0]}" column; expected team, instance, profit`);
    return column;
  });
  warnOfUnusedColumns(table, [team, instance, profit], options);
  const [teamSpelling, instanceSpelling] = [firstSpelling(), firstSpelling()];
  return table.rows.map((row) => ({
    row,
    team: teamSpelling(teamOf(table, row, team)),
    instance: instanceSpelling(requiredCell(table, row, instance)),
    profit: row.cells[profit],
  }));
}

/** Beside team and instance, a single column holds the values, whatever the problem calls them. */
function onlyOtherColumn({ header }: Table): number {
  const known = columnsNamed(header, [...ENTRANT_COLUMN, ...INSTANCE_COLUMN, ...REMARK_COLUMN]);
  const others = [...header.cells.keys()].filter((column) => header.cells[column] !== '' && !known.includes(column));
  return others.length === 1 ? others[0] : -1;
}

/** "Large" typed once for "large" would otherwise be an instance of its own, worth full points to one team. */
function firstSpelling(): (name: string) => string {
  const spellings = new Map<string, string>();
  return (name) => {
    const spelling = spellings.get(foldName(name)) ?? name;
    spellings.set(foldName(name), spelling);
    return spelling;
  };
}

function wideEntries(table: Table, options: TableOptions): Entry[] {
  const { header, rows } = table;
  const teamColumn = Math.max(0, findColumn(table, ENTRANT_COLUMN));
  const remarks = columnsNamed(header, [...TEAM_COLUMN, ...REMARK_COLUMN]);
  const columns = [...header.cells.keys()].filter((column) => {
    if (column === teamColumn || remarks.includes(column) || isAboutPeople(header.cells[column])) return false;
    return header.cells[column] !== '' || rows.some((row) => row.cells[column] !== '');
  });
  const summaries = columnsNamed(header, SUMMARY_COLUMN);
  for (const column of columns) {
    const name = header.cells[column];
    if (name === '') throw rowError(table, header, `column ${column + 1} has values but no instance name`);
    if (column < teamColumn || summaries.includes(column)) {
      throw rowError(
        table,
        header,
        `the column "${name}" does not look like an instance; remove it, or rename and move it`,
      );
    }
    if (header.cells.indexOf(name) !== column) throw rowError(table, header, `two columns are called "${name}"`);
  }
  warnOfUnusedColumns(table, [teamColumn, ...columns], options);
  return rows.flatMap((row) => {
    const team = teamOf(table, row, teamColumn);
    return columns.map((column) => ({ row, team, instance: header.cells[column], profit: row.cells[column] }));
  });
}

/** A row of sums would pass for the best team and lower every real score. */
function teamOf(table: Table, row: Row, column: number): string {
  const team = requiredCell(table, row, column);
  if (row === table.rows.at(-1) && SUMMARY_COLUMN.includes(team.toLowerCase())) {
    throw rowError(
      table,
      row,
      `the last row, "${team}", looks like a summary; remove it, or move it up if it is a team`,
    );
  }
  return team;
}

function indexOf(names: readonly string[]): Map<string, number> {
  return new Map([...new Set(names)].map((name, index) => [name, index]));
}
