import {
  columnsNamed,
  findColumn,
  type Row,
  requiredCell,
  rowError,
  type Table,
  type TableFormat,
  type TableOptions,
  warnOfUnusedColumns,
} from '../input/table.ts';
import { readTable } from '../input/table-file.ts';
import { foldName } from '../support/fold-name.ts';
import { didYouMean } from '../support/suggest.ts';
import { MARK_COLUMN, MEMBER_COLUMN, REPORT_COLUMN, TEAM_COLUMN } from './columns.ts';
import { isExcused, studentRows } from './people.ts';
import { rosteredColumns, studentsById } from './roster-index.ts';
import { groupIdColumn } from './roster-teams.ts';
import { type Student, teamNameWithId } from './student.ts';

export interface MarksOptions extends TableOptions {
  /** The highest mark. */
  readonly outOf: number;
}

const MENTIONS_REPORT = /report|報告/i;

/** Reads report marks, given per student or per team, by the roster's ids. A student without a mark has no entry. */
export async function readMarks(
  path: string,
  roster: readonly Student[],
  options: MarksOptions,
): Promise<Map<string, number>> {
  const table = await readTable(path, marksFormat(options.outOf), options);
  const markColumn = findMarkColumn(table, options.outOf);
  const teamColumn = findColumn(table, TEAM_COLUMN);
  const idColumns = findColumn(table, MEMBER_COLUMN) < 0 ? [] : columnsNamed(table.header, MEMBER_COLUMN);
  const rows = studentRows(table);
  if (rows.length === 0) throw rowError(table, table.header, 'there are no marks under the header');

  const groupIds = groupIdColumn(table, rows, teamColumn);
  const bestFirst = [...rosteredColumns(rows, idColumns, roster), ...idColumns];
  const marks = new Map<string, number>();
  const lines = new Map<Student, number>();
  for (const row of rows) {
    const { name, students } =
      idColumns.length > 0 ? studentIn(table, row, bestFirst, roster) : teamIn(table, row, teamColumn, roster);
    const team = row.cells[teamColumn];
    const spellings = [team, teamNameWithId(team, row.cells[groupIds ?? -1])];
    if (team && !spellings.some((spelling) => foldName(spelling) === foldName(students[0].team))) {
      throw rowError(table, row, `"${name}" is in team "${students[0].team}" on the roster, not "${team}"`);
    }
    const fault = (cause: string): Error =>
      rowError(table, row, `the mark of "${name}", "${row.cells[markColumn]}", ${cause}`);
    const cell = row.cells[markColumn];
    if (isExcused(cell))
      options.warn(`${table.path}: line ${row.line}: "${name}" is excused, and so has no mark and no total`);
    const mark = isExcused(cell) ? undefined : markOf(cell, table.delimiter, options.outOf, fault);
    for (const student of students) {
      if (lines.has(student)) throw rowError(table, row, `"${name}" is already on line ${lines.get(student)}`);
      lines.set(student, row.line);
      if (mark !== undefined) marks.set(student.id, mark);
    }
  }
  warnOfUnusedColumns(table, [markColumn, teamColumn, ...idColumns], options);
  return marks;
}

function marksFormat(outOf: number): TableFormat {
  const namesSomeone = (row: Row): boolean => columnsNamed(row, [...MEMBER_COLUMN, ...TEAM_COLUMN]).length > 0;
  return {
    findHeader: (rows) => rows.findIndex((row) => namesSomeone(row) && markColumns(row, outOf).length > 0),
    expected: 'the columns student (or team) and report',
    isPreferred: (header) => reportColumns(header, outOf).length > 0,
  };
}

/** Also "Report (25%)", the gradebook's own "report / 25", and Canvas's "Report (51234)". */
function reportColumns(header: Row, outOf: number): number[] {
  const withNumber = columnsWhere(header, (title) => {
    const number = /(?:report|報告)\D*([\d.]+)\D*$/i.exec(title)?.[1];
    return Number(number) === outOf || /^(report|報告) \(\d{4,}\)$/i.test(title);
  });
  return [...columnsNamed(header, REPORT_COLUMN), ...withNumber];
}

function markColumns(header: Row, outOf: number): number[] {
  const plain = reportColumns(header, outOf);
  if (plain.length > 0) return plain;
  // Beside "Final report", a "score" may well be the program's.
  const general = columnsNamed(header, MARK_COLUMN);
  return general.length > 0 ? [...general, ...columnsWhere(header, (title) => MENTIONS_REPORT.test(title))] : [];
}

function columnsWhere(header: Row, fits: (title: string) => boolean): number[] {
  return header.cells.flatMap((cell, column) => (fits(cell.normalize('NFKC')) ? [column] : []));
}

function findMarkColumn(table: Table, outOf: number): number {
  const [column, second] = markColumns(table.header, outOf);
  if (second === undefined) return column;
  const both = `"${table.header.cells[column]}" and "${table.header.cells[second]}"`;
  throw rowError(table, table.header, `${both} could each hold the marks; call only the right one "report"`);
}

interface Named {
  readonly name: string;
  readonly students: readonly Student[];
}

function studentIn(table: Table, row: Row, columns: readonly number[], roster: readonly Student[]): Named {
  const name = requiredCell(table, row, columns.find((column) => row.cells[column] !== '') ?? columns[0]);
  const students = studentsById(name, roster);
  if (students.length === 1) return { name, students };
  if (students.length > 1) throw rowError(table, row, `"${name}" fits both ${students[0].id} and ${students[1].id}`);
  throw notRostered(
    table,
    row,
    'student',
    name,
    roster.map(({ id }) => id),
  );
}

function teamIn(table: Table, row: Row, column: number, roster: readonly Student[]): Named {
  const name = requiredCell(table, row, column);
  const students = roster.filter(({ team }) => foldName(team) === foldName(name));
  if (students.length > 0) return { name, students };
  throw notRostered(table, row, 'team', name, roster.map(({ team }) => team).filter(Boolean));
}

function notRostered(table: Table, row: Row, kind: string, name: string, known: readonly string[]): Error {
  const padded = known.find((other) => other.replace(/^0+/, '') === name);
  const hint = padded
    ? `; if it is "${padded}", a spreadsheet dropped its zeros, so format the column as text`
    : didYouMean(name, known);
  return rowError(table, row, `the ${kind} "${name}" is not on the roster${hint}`);
}

function markOf(cell: string, delimiter: string, outOf: number, fault: (cause: string) => Error): number | undefined {
  if (cell === '') return undefined;
  const text = cell
    .normalize('NFKC')
    .replace(/^['+]/, '')
    .replace(/ *\/ *([\d.]+)$/, (suffix, most: string) => (Number(most) === outOf ? '' : suffix));
  if (/^[\d.,]+e[+-]?\d+$/i.test(text)) {
    throw fault('is in scientific notation, which loses digits; format the cells as numbers and save again');
  }
  if (!/^-?(\d+([.,]\d*)?|[.,]\d+)$/.test(text)) throw fault('is not a number; leave it empty if there is no mark yet');
  if (delimiter === ',' && /^[1-9]\d*,\d{3}$/.test(text))
    throw fault('is ambiguous: "," may mark thousands or decimals');
  const mark = Number(text.replace(',', '.'));
  if (mark < 0 || mark > outOf) throw fault(`is outside 0 to ${outOf}`);
  return Math.abs(mark);
}
