// Looks students up by id, name or team. Each roster is indexed once.
import type { Row } from '../input/table.ts';
import { foldName } from '../support/fold-name.ts';
import { type Student, teamNameOf } from './student.ts';

type Students = Map<string, Set<Student>>;
type Index = Readonly<Record<'team' | 'teamLetters' | 'id' | 'otherId' | 'name', Students>>;

const indexes = new WeakMap<readonly Student[], Index>();

export function studentsInTeam(team: string, roster: readonly Student[]): Student[] {
  return lookUp(indexOf(roster).team, foldName(team));
}

/** By a group's name as a site spells it, which may be without spaces and punctuation. */
export function studentsInGroup(name: string, roster: readonly Student[]): Student[] {
  return lookUp(indexOf(roster).teamLetters, wordsOf(name).join(''));
}

/** Everyone with this id in any column. One student's seat number may be another's number on a site. */
export function studentsByAnyId(id: string, roster: readonly Student[]): Student[] {
  return [...studentsById(id, roster), ...lookUp(indexOf(roster).otherId, foldName(id))];
}

/** Looks an id up among the roster's ids, then the sites' ids, and then by the part before its `@`. */
export function studentsById(id: string, roster: readonly Student[]): Student[] {
  const index = indexOf(roster);
  const key = foldName(id);
  return [...(index.id.get(key) ?? index.otherId.get(key) ?? index.id.get(mailboxOf(key)) ?? [])];
}

/**
 * The id columns of a table that match any student. Use only the first one that a row has filled: a later
 * column, such as the row's number, could match another student.
 */
export function rosteredColumns(
  rows: readonly Row[],
  columns: readonly number[],
  roster: readonly Student[],
): number[] {
  return columns.filter((column) => rows.some(({ cells }) => studentsById(cells[column], roster).length > 0));
}

/** Sites put the family name first or last, drop punctuation and accents, and may show half of "範例甲 (Example One)". */
export function studentsByName(name: string, roster: readonly Student[]): Student[] {
  const find = (text: string): Student[] => orderingsOf(text).flatMap((key) => lookUp(indexOf(roster).name, key));
  const whole = find(name);
  return [...new Set(whole.length > 0 ? whole : halvesOf(name).flatMap(find))];
}

function lookUp(students: Students, key: string): Student[] {
  return [...(students.get(key) ?? [])];
}

function indexOf(roster: readonly Student[]): Index {
  const known = indexes.get(roster);
  if (known) return known;
  const by = (keysOf: (student: Student) => string[]): Students => {
    const students: Students = new Map();
    for (const student of roster) {
      for (const key of keysOf(student).filter(Boolean))
        students.set(key, (students.get(key) ?? new Set<Student>()).add(student));
    }
    return students;
  };
  const index = {
    team: by((student) => [foldName(teamNameOf(student))]),
    teamLetters: by(({ team }) => [wordsOf(team).join('')]),
    id: by(({ id }) => [foldName(id)]),
    otherId: by(({ id, otherIds }) => [...otherIds, ...[id, ...otherIds].map(mailboxOf)].map(foldName)),
    name: by(({ name }) => [name, ...halvesOf(name)].flatMap(orderingsOf)),
  };
  indexes.set(roster, index);
  return index;
}

/** The part of an e-mail address before the `@`, which is often the account. */
function mailboxOf(id: string): string {
  return id.slice(0, Math.max(0, id.indexOf('@')));
}

function halvesOf(name: string): string[] {
  return /[(（]/.test(name) ? name.split(/[()（）]/) : [];
}

function orderingsOf(name: string): string[] {
  const words = wordsOf(name.slice(0, 200));
  return words.map((_, start) => [...words.slice(start), ...words.slice(0, start)].join(''));
}

function wordsOf(name: string): string[] {
  const unaccented = foldName(name)
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+/gu, '');
  return unaccented.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}
