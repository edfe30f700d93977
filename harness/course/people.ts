import { columnsNamed, type Row, type Table } from '../input/table.ts';
import type { MemberColumns } from './member-columns.ts';

/** A student as one row of a table gives them. */
export interface Person {
  /** The best first; never empty. */
  readonly ids: readonly string[];
  readonly name: string;
}

const PLACEHOLDER = /^(?:[-–—/×]+|n\/a|none|null|無|无)$/i;
const CANVAS_TEST_STUDENT = /^(?:Student,? Test|Test Student)$/;
const CHINESE_OR_KOREAN = /[\p{sc=Han}\p{sc=Hangul}]/u;

/** The rows about people. Canvas puts rows of settings under its header, and adds a test student. */
export function studentRows({ header, rows }: Table): Row[] {
  const [idColumn] = columnsNamed(header, ['id']);
  const nameColumns = columnsNamed(header, ['student', 'last name', 'first name']);
  const sisColumns = columnsNamed(header, ['sis user id', 'sis login id']);
  // Without the right to see the school's ids, only the order of the columns shows that the table is Canvas's.
  const startsAsCanvas = idColumn === nameColumns.length && nameColumns.every((column) => column < idColumn);
  if (idColumn === undefined || nameColumns.length === 0 || !(startsAsCanvas || sisColumns.length > 0))
    return [...rows];
  const firstStudent = rows.findIndex(({ cells }) => [idColumn, ...sisColumns].some((column) => cells[column] !== ''));
  return rows.filter(({ cells }, at) => {
    const name = nameColumns
      .map((column) => cells[column])
      .join(' ')
      .trim();
    if (at >= firstStudent) return !CANVAS_TEST_STUDENT.test(name);
    // The site's language may not be English.
    return sisColumns.length === 0 && name !== '' && name !== 'Points Possible';
  });
}

/** Whether a gradebook's cell says that the student is excused from the assignment. */
export function isExcused(cell: string): boolean {
  return /^(?:ex|excused|exempt(?:ed)?)$/i.test(cell);
}

/** Whether every cell is a person's name and so no id: no digit or `@`, and two words or Chinese. */
export function holdsNames(rows: readonly Row[], column: number): boolean {
  const cells = filledCells(rows, column);
  const isName = (cell: string): boolean => /\s/.test(cell) || CHINESE_OR_KOREAN.test(cell);
  return cells.some(isName) && !cells.some((cell) => /[\d@]/.test(cell));
}

export function filledCells(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column]).filter((cell) => cell !== '' && !PLACEHOLDER.test(cell));
}

/** A column titled `student` or `組員` may hold ids or names. Its cells decide which. */
export function separateNamesFromIds(member: MemberColumns, rows: readonly Row[]): MemberColumns {
  const ids = member.ids.filter((column) => !holdsNames(rows, column));
  if (!ids.some((column) => filledCells(rows, column).length > 0)) return member;
  return { ...member, ids, name: member.name ?? member.ids.find((column) => !ids.includes(column)) };
}

/** The people in one member's columns of a row: none if they are empty, several if the cell is a list. */
export function peopleIn(row: Row, member: MemberColumns): Person[] {
  const ids = member.ids.flatMap((column) => filledCells([row], column));
  if (ids.length === 0) return [];
  const items = ids[0].split(/[,;|/、，；\n]/).map((item) => item.trim());
  const isList = member.isList || (items.length > 1 && items.every((item) => /^[a-z]*\d{3,}[a-z]*$/i.test(item)));
  if (isList) return items.flatMap(peopleListed);
  // Moodle's "Participant 2002" changes with each assignment, so any other id is better.
  const isTemporary = (id: string): boolean => /^\D+ \d+$/.test(id);
  return [{ ids: [...ids.filter((id) => !isTemporary(id)), ...ids.filter(isTemporary)], name: nameIn(row, member) }];
}

/** Ids with spaces between them, or one id with its name: "001 範例甲". */
function peopleListed(item: string): Person[] {
  const words = item.split(/[\s()（）]+/).filter(Boolean);
  const [id, ...others] = words.toSorted((a, b) => Number(/\d/.test(b)) - Number(/\d/.test(a)));
  const isNamed = /\d{3}/.test(id) && others.every((word) => /^[\p{Lu}\p{Lo}]\D*$/u.test(word));
  return isNamed ? [{ ids: [id], name: others.join(' ') }] : words.map((word) => ({ ids: [word], name: '' }));
}

export function nameIn({ cells }: Row, member: MemberColumns): string {
  const [name, given, family] = [member.name, member.givenName, member.familyName].map(
    (column) => cells[column ?? -1] ?? '',
  );
  return name || (CHINESE_OR_KOREAN.test(family) ? family + given : `${given} ${family}`.trim());
}

export function columnsOf({ ids, name, givenName, familyName }: MemberColumns): number[] {
  return [...ids, name, givenName, familyName].filter((column) => column !== undefined);
}
