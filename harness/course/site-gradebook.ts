import { fillTable } from '../input/fill-table.ts';
import { readLimited } from '../input/read-file.ts';
import { columnsNamed, foldTitle, rowError, type Table, type TableFormat, type TableOptions } from '../input/table.ts';
import { parseTable } from '../input/table-file.ts';
import { plural } from '../support/plural.ts';
import { didYouMean } from '../support/suggest.ts';
import { isAboutPeople } from './member-columns.ts';
import { isExcused } from './people.ts';
import { matchRows, type SiteRow } from './site-rows.ts';
import type { Student } from './student.ts';

export interface GradesToFill {
  readonly roster: readonly Student[];
  /** By student id. Null where there is no grade yet. */
  readonly grades: ReadonlyMap<string, number | null>;
  readonly outOf: number;
}

const FORMAT: TableFormat = {
  findHeader: (rows) => rows.findIndex(({ cells }) => cells.filter(Boolean).length > 1 && cells.some(isAboutPeople)),
  expected: "a course site's gradebook, with a column of students' ids or names",
};
/** As many as Moodle keeps. */
const DECIMALS = 5;

/** A course site's own gradebook with one column filled. A row with no grade to give stays as it was, and is named. */
export async function fillSiteGradebook(
  file: string | { readonly path: string; readonly bytes: Buffer },
  columnName: string,
  { roster, grades, outOf }: GradesToFill,
  options: TableOptions,
): Promise<{ content: Buffer; filled: number }> {
  const { path, bytes } = typeof file === 'string' ? { path: file, bytes: readLimited(file, 'table') } : file;
  const table = await parseTable(path, bytes, FORMAT, options);
  const column = columnToFill(table, columnName);
  const rows = matchRows(table, roster);
  if (!rows.some(({ student }) => student)) {
    throw rowError(table, table.header, `no row has an id or a name from the roster, such as "${roster[0].id}"`);
  }
  const values = new Map<number, number>();
  for (const { row, student } of rows) {
    const grade = student && grades.get(student.id);
    if (typeof grade === 'number' && !isExcused(row.cells[column]))
      values.set(row.line, Number(grade.toFixed(DECIMALS)));
  }
  const content = await fillTable({ table, bytes, format: FORMAT, column, values }, options);

  if (table.sheet !== undefined && columnsNamed(table.header, ['sis user id', 'sis login id']).length > 0)
    options.warn(`${table.path}: Canvas imports only CSV, so save the filled workbook as "CSV UTF-8"`);
  const most = pointsPossible(table, column);
  if (most !== undefined && most !== outOf) {
    options.warn(
      `${table.path}: "${table.header.cells[column]}" is out of ${most} there, but these grades are out of ${outOf}`,
    );
  }
  for (const [cause, names] of Object.entries(studentsToCheck(rows, column, values, roster))) {
    if (names.length > 0)
      options.warn(`${table.path}: ${plural(names.length, 'student')} ${cause}: ${names.join('; ')}`);
  }
  return { content, filled: values.size };
}

function studentsToCheck(
  rows: readonly SiteRow[],
  column: number,
  values: ReadonlyMap<number, number>,
  roster: readonly Student[],
): Record<string, string[]> {
  const where = (fits: (row: SiteRow) => boolean): string[] => rows.filter(fits).map(({ label }) => label);
  const matched = new Set(rows.map(({ student }) => student));
  const isChanged = ({ row: { line, cells } }: SiteRow): boolean =>
    values.has(line) &&
    !['', '-'].includes(cells[column]) &&
    Number(cells[column].replace(',', '.')) !== values.get(line);
  return {
    'matched by name alone': where(({ isByName }) => isByName),
    'with an earlier entry, now replaced': where(isChanged),
    'excused on the site, left as exported': where(({ row }) => isExcused(row.cells[column])),
    'with no grade yet, left as exported': where(
      ({ row, student }) => student !== undefined && !values.has(row.line) && !isExcused(row.cells[column]),
    ),
    'not matched to the roster, left as exported': where(({ student }) => student === undefined),
    'on the roster but not found here': roster.filter((student) => !matched.has(student)).map(({ id }) => id),
  };
}

function columnToFill(table: Table, name: string): number {
  const { header, rows } = table;
  const titled = (shorten: (title: string) => string): number[] =>
    header.cells.flatMap((title, at) => (title !== '' && foldTitle(shorten(title)) === foldTitle(name) ? [at] : []));
  const [column, second] = [titled(String), titled(assignmentIn)].find((found) => found.length > 0) ?? [];
  if (column === undefined) {
    const titles = header.cells.filter((title) => title !== '' && !isAboutPeople(title));
    const hint =
      didYouMean(name, titles.map(assignmentIn)) || `; it has ${titles.map((title) => `"${title}"`).join(', ')}`;
    throw rowError(
      table,
      header,
      `no column is called "${name}", so make the assignment on the site and export again${hint}`,
    );
  }
  if (second !== undefined) {
    throw rowError(
      table,
      header,
      `"${header.cells[column]}" and "${header.cells[second]}" both fit; give --column in full`,
    );
  }
  if (isAboutPeople(header.cells[column]) || rows.some(({ cells }) => cells[column] === '(read only)')) {
    throw rowError(table, header, `"${header.cells[column]}" is not a column for grades`);
  }
  return column;
}

/** Without what sites add: "Midterm (51234)", "Midterm [Total Pts: 100 Score] |51234", "Assignment: Midterm (Real)". */
function assignmentIn(title: string): string {
  return title
    .normalize('NFKC')
    .replace(/ ?(\(\d+\)|\[.*\] ?\|\d+)$/, '')
    .replace(/^[^:]+: (.*) \(Real\)$/, '$1');
}

function pointsPossible({ header, rows }: Table, column: number): number | undefined {
  const title = header.cells[column];
  const [beside] = columnsNamed(header, [`${title} - max points`, 'maximum grade', 'max points', 'points available']);
  const written =
    /\[Total Pts: (?:up to )?([\d.,]+)/.exec(title)?.[1] ??
    rows.find(({ cells }) => cells.includes('Points Possible'))?.cells[column] ??
    rows[0].cells[beside];
  return Number(written?.replace(',', '.')) || undefined;
}
