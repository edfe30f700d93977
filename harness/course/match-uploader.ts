import type { Row } from '../input/table.ts';
import { foldName } from '../support/fold-name.ts';
import type { Uploader } from './receipt.ts';
import type { CourseRules } from './rules.ts';
import { type Student, teamNameOf } from './student.ts';

type Students = Map<string, Set<Student>>;
type Index = Readonly<Record<'team' | 'teamLetters' | 'id' | 'otherId' | 'name', Students>>;

const indexes = new WeakMap<readonly Student[], Index>();

/** The rostered team, if exactly one fits. */
export function teamOf(uploader: Uploader, { roster }: Pick<CourseRules, 'roster'>): string | undefined {
  const [team, second] = teamsFitting(uploader, roster);
  return second === undefined ? team : undefined;
}

/** The rostered team of this name or else of this student. */
export function teamCalled(name: string, roster: readonly Student[]): string | undefined {
  return teamOf({ team: name, ids: [name], name: null, label: '' }, { roster });
}

/** The teams that match an uploader. The first of these that matches any decides: team, ids, name, label. */
export function teamsFitting({ team, ids, name, label }: Uploader, roster: readonly Student[]): string[] {
  const index = indexOf(roster);
  const asTeam = (text: string): Student[] => lookUp(index.team, foldName(text));
  // Where one student's seat number is another's number on the site, an id fits both.
  const asId = (text: string): Student[] => [...studentsById(text, roster), ...lookUp(index.otherId, foldName(text))];
  const asName = (text: string): Student[] => [
    ...lookUp(index.teamLetters, wordsOf(text).join('')),
    ...studentsByName(text, roster),
  ];
  const byIds = (): Student[] => {
    const [numbered, named] = [ids.flatMap(asId), name === null ? [] : asName(name)];
    const agreeing = numbered.filter((student) => named.some((other) => teamNameOf(other) === teamNameOf(student)));
    // A site's short number may be a seat number by chance, so the name must agree with it.
    const mayBeCoincidence = ids.length === 1 && /^\d{1,6}$/.test(ids[0]) && lookUp(index.id, ids[0]).length > 0;
    if (!mayBeCoincidence || named.length === 0) return numbered;
    return agreeing.length > 0 ? agreeing : [...numbered, ...named];
  };
  const clues = [
    () => asTeam(team ?? ''),
    byIds,
    () => asName(name ?? ''),
    // Where seats and teams are both numbered, 2.cpp fits two teams.
    () => [...asTeam(label), ...asId(label)],
    () => (name === null && /\p{L}/u.test(label) ? asName(label) : []),
    () => byIdWithName(name ?? label, roster),
  ];
  for (const clue of clues) {
    const students = clue();
    if (students.length > 0) return [...new Set(students.map(teamNameOf))];
  }
  return [];
}

/** "B05000003 Example Three", in either order. Any other word beside an id, such as "late" or "old", needs a person. */
function byIdWithName(text: string, roster: readonly Student[]): Student[] {
  const words = text.slice(0, 200).match(/[a-z]*\d{3,}[a-z\d]*/gi) ?? [];
  return words.flatMap((id) => {
    const named = studentsByName(text.replace(id, ' '), roster);
    return studentsById(id, roster).filter((student) => named.includes(student));
  });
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
