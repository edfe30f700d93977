import type { Uploader } from './receipt.ts';
import { studentsByAnyId, studentsById, studentsByName, studentsInGroup, studentsInTeam } from './roster-index.ts';
import type { CourseRules } from './rules.ts';
import { type Student, teamNameOf } from './student.ts';
import { currentTeam } from './team-identity.ts';

/** The rostered team, if exactly one fits. */
export function teamOf(uploader: Uploader, { roster }: Pick<CourseRules, 'roster'>): string | undefined {
  const [team, second] = teamsFitting(uploader, roster);
  return second === undefined ? team : undefined;
}

/** The rostered team of this name or else of this student. */
export function teamCalled(name: string, roster: readonly Student[]): string | undefined {
  return teamOf({ team: name, ids: [name], name: null, label: '' }, { roster });
}

/** The teams that match an uploader. The first of these that matches any decides: members, team, ids, name, label. */
export function teamsFitting(uploader: Uploader, roster: readonly Student[]): string[] {
  const { team, members, ids, name, label } = uploader;
  if (members !== undefined) {
    const current = currentTeam({ name: team ?? '', members }, roster, ids[0]);
    return current === undefined ? [] : [current];
  }
  const lookUps = [
    () => studentsInTeam(team ?? '', roster),
    () => byIdsAndName(uploader, roster),
    // Where seats and teams are both numbered, 2.cpp fits two teams.
    () => [...studentsInTeam(label, roster), ...studentsByAnyId(label, roster)],
    () => (name === null && /\p{L}/u.test(label) ? byName(label, roster) : []),
    () => byIdWithName(name ?? label, roster),
  ];
  for (const lookUp of lookUps) {
    const students = lookUp();
    if (students.length > 0) return [...new Set(students.map(teamNameOf))];
  }
  return [];
}

/** The id decides, unless it is a number that could match another student by coincidence. */
function byIdsAndName({ ids, name }: Uploader, roster: readonly Student[]): Student[] {
  const numbered = ids.flatMap((id) => studentsByAnyId(id, roster));
  const named = name === null ? [] : byName(name, roster);
  if (numbered.length === 0) return named;
  if (name === null || ids.length > 1) return numbered;
  const [id] = ids;
  const agreeing = numbered.filter((student) => named.some((other) => teamNameOf(other) === teamNameOf(student)));
  if (agreeing.length > 0) return agreeing;
  // Moodle numbers participants anew for each assignment, and puts a group's number in the same place.
  if (id.startsWith('Participant ') && name !== 'Participant')
    return named.length > 0 ? named : numbered.filter((student) => student.name === '');
  // A short number may be another student's seat number. And a group's upload is not another group's, whoever sent it.
  const mayBeSeatNumber = /^\d{1,6}$/.test(id) && numbered.some((student) => student.id === id);
  const namesGroup = studentsInGroup(name, roster).some((student) => student.team !== student.id);
  return mayBeSeatNumber || namesGroup ? [...numbered, ...named] : numbered;
}

function byName(name: string, roster: readonly Student[]): Student[] {
  return [...studentsInGroup(name, roster), ...studentsByName(name, roster)];
}

/** "B05000003 Example Three", in either order. Any other word beside an id, such as "late" or "old", needs a person. */
function byIdWithName(text: string, roster: readonly Student[]): Student[] {
  const words = text.slice(0, 200).match(/[a-z]*\d{3,}[a-z\d]*/gi) ?? [];
  return words.flatMap((id) => {
    const named = studentsByName(text.replace(id, ' '), roster);
    return studentsById(id, roster).filter((student) => named.includes(student));
  });
}
