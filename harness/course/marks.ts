import {
  columnsNamed,
  findColumn,
  type Row,
  readTable,
  requiredCell,
  rowError,
  type Table,
} from '../input/table-file.ts';
import { REPORT_POINTS } from '../scoring/scaling.ts';
import { didYouMean } from '../support/suggest.ts';
import { MEMBER_COLUMN, TEAM_COLUMN } from './columns.ts';
import { foldName, type Student } from './roster.ts';

const REPORT_COLUMN = ['report', 'report mark', 'report score', 'report grade', '報告', '報告分數', '報告成績'];
/** Such as "Report (25%)", or the gradebook's own "report / 25". */
const REPORT_OUT_OF = new RegExp(`(report|報告)\\D*${REPORT_POINTS}\\D*$`, 'i');
const MENTIONS_REPORT = /report|報告/i;
/** These could hold any figure, so one counts only where no column is plainly the report's. */
const GENERAL_COLUMN = ['mark', 'marks', 'score', 'grade', 'points', '分數', '成績'];
/** As in "18.5 / 25". */
const OUT_OF_SUFFIX = new RegExp(`\\s*/\\s*${REPORT_POINTS}$`);

/** Reads report marks, given per student or per team, by the roster's ids. A student without a mark has no entry. */
export function readMarks(path: string, roster: readonly Student[], encoding?: string): Map<string, number> {
  const table = readTable(path, { findHeader, expected: 'the columns student (or team) and report' }, encoding);
  const markColumn = findMarkColumn(table);
  const [studentColumn, teamColumn] = [findColumn(table, MEMBER_COLUMN), findColumn(table, TEAM_COLUMN)];
  if (table.rows.length === 0) throw rowError(table, table.header, 'there are no marks under the header');

  const marks = new Map<string, number>();
  const lines = new Map<Student, number>();
  for (const row of table.rows) {
    const name = requiredCell(table, row, studentColumn >= 0 ? studentColumn : teamColumn);
    const students = studentsNamed(table, row, roster, studentColumn >= 0 ? 'id' : 'team', name);
    const team = row.cells[teamColumn];
    if (team && foldName(team) !== foldName(students[0].team)) {
      throw rowError(table, row, `"${name}" is in team "${students[0].team}" on the roster, not "${team}"`);
    }
    const mark = markOf(table, row, name, row.cells[markColumn]);
    for (const student of students) {
      if (lines.has(student)) throw rowError(table, row, `"${name}" is already on line ${lines.get(student)}`);
      lines.set(student, row.line);
      if (mark !== undefined) marks.set(student.id, mark);
    }
  }
  return marks;
}

function findHeader(rows: readonly Row[]): number {
  const names = [...MEMBER_COLUMN, ...TEAM_COLUMN];
  return rows.findIndex((row) => columnsNamed(row, names).length > 0 && markColumns(row).length > 0);
}

function markColumns(header: Row): number[] {
  const plain = [...columnsNamed(header, REPORT_COLUMN), ...columnsMatching(header, REPORT_OUT_OF)];
  if (plain.length > 0) return plain;
  // Beside "Final report", a "score" may well be the program's.
  const general = columnsNamed(header, GENERAL_COLUMN);
  return general.length > 0 ? [...general, ...columnsMatching(header, MENTIONS_REPORT)] : [];
}

function columnsMatching(header: Row, pattern: RegExp): number[] {
  return header.cells.flatMap((cell, column) => (pattern.test(cell.normalize('NFKC')) ? [column] : []));
}

function findMarkColumn(table: Table): number {
  const [column, rival] = markColumns(table.header);
  if (rival === undefined) return column;
  const both = `"${table.header.cells[column]}" and "${table.header.cells[rival]}"`;
  throw rowError(table, table.header, `${both} could each hold the marks; call only the right one "report"`);
}

function studentsNamed(
  table: Table,
  row: Row,
  roster: readonly Student[],
  field: 'id' | 'team',
  name: string,
): Student[] {
  const students = roster.filter((student) => foldName(student[field]) === foldName(name));
  if (students.length > 0) return students;
  const known = roster.map((student) => student[field]);
  const padded = known.find((other) => other.replace(/^0+/, '') === name);
  const hint = padded
    ? `; if it is "${padded}", a spreadsheet dropped its zeros, so format the column as text`
    : didYouMean(name, known);
  throw rowError(table, row, `the ${field === 'id' ? 'student' : 'team'} "${name}" is not on the roster${hint}`);
}

function markOf(table: Table, row: Row, name: string, cell: string): number | undefined {
  if (cell === '') return undefined;
  const fault = (cause: string): Error => rowError(table, row, `the mark of "${name}", "${cell}", ${cause}`);
  const text = cell.normalize('NFKC').replace(/^['+]/, '').replace(OUT_OF_SUFFIX, '');
  if (/^[\d.,]+e[+-]?\d+$/i.test(text))
    throw fault('is in scientific notation, which loses digits; format the cells as numbers and save again');
  if (!/^-?(\d+[.,]?\d*|[.,]\d+)$/.test(text)) throw fault('is not a number; leave it empty if there is no mark yet');
  if (table.delimiter === ',' && /^[1-9]\d*,\d{3}$/.test(text))
    throw fault('is ambiguous: "," may mark thousands or decimals');
  const mark = Number(text.replace(',', '.'));
  if (mark < 0 || mark > REPORT_POINTS) throw fault(`is outside 0 to ${REPORT_POINTS}`);
  return Math.abs(mark);
}
