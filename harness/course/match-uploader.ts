import type { Uploader } from './receipt.ts';
import type { CourseRules } from './rules.ts';
import { foldName, type Student, teamNameOf } from './student.ts';

type Teams = ReadonlyMap<string, ReadonlySet<string>>;

interface RosterIndex {
  readonly byTeam: Teams;
  readonly byId: Teams;
  /** Students' and teams' names, without their punctuation. */
  readonly byName: Teams;
}

const indexes = new WeakMap<readonly Student[], RosterIndex>();

/** The rostered team, if exactly one fits. */
export function teamOf(uploader: Uploader, { roster }: Pick<CourseRules, 'roster'>): string | undefined {
  const [team, rival] = teamsFitting(uploader, roster);
  return rival === undefined ? team : undefined;
}

/** The teams that the strongest clue fits: a team named outright, then ids, then a name, then the label. */
export function teamsFitting({ team, ids, name, label }: Uploader, roster: readonly Student[]): string[] {
  const { byTeam, byId, byName } = indexOf(roster);
  const find = (teams: Teams, key: string): string[] => [...(teams.get(key) ?? [])];
  const asTeam = (text: string | null): string[] => find(byTeam, foldName(text ?? ''));
  const asId = (text: string): string[] => find(byId, foldName(text));
  const asName = (text: string | null): string[] => find(byName, wordsOf(text ?? '').join(''));
  const clues = [
    () => asTeam(team),
    () => ids.flatMap(asId),
    () => asName(name),
    // Where seats and teams are both numbered, 2.cpp fits two teams.
    () => [...asTeam(label), ...asId(label)],
    // A site's label may be a number of its own, and its name has been tried.
    () => (name === null && /\p{L}/u.test(label) ? asName(label) : []),
  ];
  for (const clue of clues) {
    const teams = new Set(clue());
    if (teams.size > 0) return [...teams];
  }
  return [];
}

function indexOf(roster: readonly Student[]): RosterIndex {
  const known = indexes.get(roster);
  if (known) return known;
  const [byTeam, byId, byName] = [0, 1, 2].map(() => new Map<string, Set<string>>());
  for (const student of roster) {
    const team = teamNameOf(student);
    const add = (teams: Map<string, Set<string>>, key: string): void => {
      if (key !== '') teams.set(key, (teams.get(key) ?? new Set<string>()).add(team));
    };
    add(byTeam, foldName(team));
    add(byName, wordsOf(student.team).join(''));
    for (const id of [student.id, ...student.otherIds]) {
      add(byId, foldName(id));
      add(byId, foldName(id).replace(/@.*/, ''));
    }
    for (const spelling of spellingsOf(student.name)) add(byName, spelling);
  }
  const index = { byTeam, byId, byName };
  indexes.set(roster, index);
  return index;
}

/** Sites put the family name first or last, and some show only one of "範例甲 (Example One)". */
function spellingsOf(name: string): string[] {
  return [name, ...name.split(/[()（）]/)].flatMap((part) => {
    const words = wordsOf(part);
    return words.map((_, start) => [...words.slice(start), ...words.slice(0, start)].join(''));
  });
}

function wordsOf(name: string): string[] {
  const unaccented = foldName(name)
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+/gu, '');
  return unaccented.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}
