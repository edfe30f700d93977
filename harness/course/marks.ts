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
import { addPoints } from '../support/sum.ts';
import { COMMENT_COLUMN, MARK_COLUMN, MEMBER_COLUMN, REPORT_COLUMN, TEAM_COLUMN } from './columns.ts';
import { LONGEST_COMMENT, type MarkEntry, type Marking } from './mark-book.ts';
import { isExcused, studentRows } from './people.ts';
import { rosteredColumns, studentsById } from './roster-index.ts';
import { groupIdColumn } from './roster-teams.ts';
import { type Criterion, type RubricSettings, WHOLE_REPORT } from './rubric.ts';
import { type Student, teamNameOf, teamNameWithId } from './student.ts';
import { membersOf } from './team-identity.ts';

export interface MarksOptions extends TableOptions, RubricSettings {}

/** What one row of a table gives a team, or a student. */
export interface MarkRow extends MarkEntry {
  /** The file and the line, for messages. */
  readonly place: string;
}

interface MarkColumns {
  readonly criteria: ReadonlyArray<{ readonly criterion: Criterion; readonly column: number }>;
  /** For the whole report. */
  readonly report: number | undefined;
  readonly comment: number | undefined;
}

const MENTIONS_REPORT = /report|報告/i;

/** Reads report marks and comments, given per student or per team. An empty cell gives nothing, which is not 0. */
export async function readMarks(path: string, roster: readonly Student[], options: MarksOptions): Promise<MarkRow[]> {
  const table = await readTable(path, marksFormat(options), options);
  const columns = findMarkColumns(table, options);
  const teamColumn = findColumn(table, TEAM_COLUMN);
  const idColumns = findColumn(table, MEMBER_COLUMN) < 0 ? [] : columnsNamed(table.header, MEMBER_COLUMN);
  const rows = studentRows(table);
  if (rows.length === 0) throw rowError(table, table.header, 'there are no marks under the header');

  const groupIds = groupIdColumn(table, rows, teamColumn);
  const bestFirst = [...rosteredColumns(rows, idColumns, roster), ...idColumns];
  const lines = new Map<Student, number>();
  const read = rows.flatMap((row): MarkRow[] => {
    const { name, students } =
      idColumns.length > 0 ? studentIn(table, row, bestFirst, roster) : teamIn(table, row, teamColumn, roster);
    const written = row.cells[teamColumn];
    const spellings = [written, teamNameWithId(written, row.cells[groupIds ?? -1])];
    if (written && !spellings.some((spelling) => foldName(spelling) === foldName(students[0].team))) {
      throw rowError(table, row, `"${name}" is in team "${students[0].team}" on the roster, not "${written}"`);
    }
    const marking = markingIn(table, row, columns, name, options);
    for (const student of students) {
      if (lines.has(student)) throw rowError(table, row, `"${name}" is already on line ${lines.get(student)}`);
      lines.set(student, row.line);
    }
    if (marking === undefined) return [];
    const team = teamNameOf(students[0]);
    const student = idColumns.length > 0 ? students[0].id : undefined;
    return [{ ...marking, team, members: membersOf(team, roster), student, place: `${table.path}: line ${row.line}` }];
  });
  const used = [...columns.criteria.map(({ column }) => column), columns.report ?? -1, columns.comment ?? -1];
  warnOfUnusedColumns(table, [...used, teamColumn, ...idColumns], options);
  if (areFractions(read, options))
    options.warn(`${table.path}: no mark is over 1, so they may be percentages; they are counted as points`);
  return read;
}

/** A spreadsheet stores 85% as 0.85. */
function areFractions(rows: readonly Marking[], { reportPoints, rubric }: RubricSettings): boolean {
  const given = rows.flatMap(({ marks, whole }) => [...Object.values(marks), whole].flatMap((mark) => mark ?? []));
  const allowsMore = reportPoints > Math.max(1, rubric.length);
  return allowsMore && given.every((mark) => mark <= 1) && !given.every(Number.isInteger);
}

/** Undefined for a row with nothing in it. */
function markingIn(
  table: Table,
  row: Row,
  columns: MarkColumns,
  name: string,
  options: MarksOptions,
): Marking | undefined {
  const cellAt = (column: number | undefined): string => row.cells[column ?? -1] ?? '';
  const comment = cellAt(columns.comment).replace(/\r\n?/g, '\n') || undefined;
  if (comment !== undefined && comment.length > LONGEST_COMMENT)
    throw rowError(table, row, `the comment for "${name}" is longer than ${LONGEST_COMMENT} characters`);
  if ([columns.report, ...columns.criteria.map(({ column }) => column)].map(cellAt).some(isExcused)) {
    options.warn(`${table.path}: line ${row.line}: "${name}" is excused, and so has no mark and no total`);
    return { marks: {}, excused: true, comment };
  }
  const markAt = (column: number | undefined, outOf: number, what: string): number | undefined =>
    markOf(cellAt(column), table.delimiter, outOf, (cause) =>
      rowError(table, row, `the ${what} of "${name}", "${cellAt(column)}", ${cause}`),
    );
  const given = columns.criteria.flatMap(({ criterion, column }): Array<[string, number]> => {
    const points = markAt(column, criterion.points, `${criterion.name} mark`);
    return points === undefined ? [] : [[criterion.name, points]];
  });
  const whole = markAt(columns.report, options.reportPoints, 'mark');
  if (whole !== undefined && given.length === 0)
    return options.rubric.length > 0 ? { marks: {}, whole, comment } : { marks: { [WHOLE_REPORT]: whole }, comment };
  const sum = addPoints(given.map(([, points]) => points));
  if (whole !== undefined && (sum !== whole || given.length < options.rubric.length)) {
    const parts =
      given.length < options.rubric.length ? 'only some criteria have a mark' : `the criteria add up to ${sum}`;
    throw rowError(table, row, `the report of "${name}" has ${whole}, but ${parts}; correct one, or empty it`);
  }
  return given.length > 0 || comment ? { marks: Object.fromEntries(given), comment } : undefined;
}

function marksFormat({ rubric, reportPoints }: RubricSettings): TableFormat {
  const namesSomeone = (row: Row): boolean => columnsNamed(row, [...MEMBER_COLUMN, ...TEAM_COLUMN]).length > 0;
  const hasCriterion = (row: Row): boolean => rubric.some((criterion) => criterionColumns(row, criterion).length > 0);
  const isOnlyComments = (row: Row): boolean =>
    row.cells.filter(Boolean).length === 2 && columnsNamed(row, COMMENT_COLUMN).length === 1;
  const wanted = rubric.length > 0 ? `any of ${rubric.map(({ name }) => name).join(', ')}` : 'report';
  return {
    findHeader: (rows) =>
      rows.findIndex(
        (row) =>
          namesSomeone(row) && (hasCriterion(row) || markColumns(row, reportPoints).length > 0 || isOnlyComments(row)),
      ),
    expected: `the columns student (or team) and ${wanted}`,
    isPreferred: (header) => hasCriterion(header) || reportColumns(header, reportPoints).length > 0,
  };
}

/** Also "Design (10)", "design / 10" and "Design (10 pts)". */
function criterionColumns(header: Row, { name, points }: Criterion): number[] {
  const withPoints = ['/', ''].flatMap((sign) =>
    ['', '%', 'pts', 'points', '分'].map((unit) => `${name}${sign}${points}${unit}`),
  );
  return columnsNamed(header, [name, ...withPoints]);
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

function findMarkColumns(table: Table, { rubric, reportPoints }: RubricSettings): MarkColumns {
  const { header } = table;
  const only = ([column, second]: readonly number[], what: string, name: string): number | undefined => {
    if (second === undefined) return column;
    const both = `"${header.cells[column]}" and "${header.cells[second]}"`;
    throw rowError(table, header, `${both} could each hold the ${what}; call only the right one "${name}"`);
  };
  const criteria = rubric.flatMap((criterion) => {
    const column = only(criterionColumns(header, criterion), 'marks', criterion.name);
    return column === undefined ? [] : { criterion, column };
  });
  const comments = columnsNamed(header, COMMENT_COLUMN);
  const taken = [...criteria.map(({ column }) => column), ...comments];
  const reports = (criteria.length > 0 ? reportColumns : markColumns)(header, reportPoints);
  const report = only(
    reports.filter((column) => !taken.includes(column)),
    'marks',
    'report',
  );
  return { criteria, report, comment: only(comments, 'comments', 'comment') };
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
