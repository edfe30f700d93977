// The stored roster is always the file's. Teams that students form and staff's moves are decisions, applied on top of it.
import type { Student } from '../course/student.ts';
import { foldName } from '../support/fold-name.ts';
import { groupBy } from '../support/group-by.ts';
import { type Decision, type DecisionOf, decisionsOf } from './decisions.ts';
import type { Settings, Submission } from './facts.ts';
import type { Paper } from './papers.ts';

export type TeamChange = DecisionOf<'team-change'>;
export type TeamAfter = NonNullable<TeamChange['to']>;
type Listing = TeamChange['students'][number]['listed'];

const known = new WeakMap<Settings, { readonly count: number; readonly settings: Settings }>();

/** The settings with today's teams. It is the same object until they change, so callers may key caches by it. */
export function withTeamChanges(stored: Settings, decisions: readonly Decision[]): Settings {
  const changes = decisionsOf(decisions, 'team-change');
  if (!stored.served || (changes.length === 0 && !stored.formTeams)) return stored;
  const last = known.get(stored);
  if (last?.count === changes.length) return last.settings;
  // The next revision records whom each exception is for, and so takes over from these.
  const bound = teamsAfter(changes.filter(({ revision }) => revision === stored.command)).flatMap((team) =>
    team.exceptions.map((key) => [key, [...team.members]]),
  );
  const settings = {
    ...stored,
    roster: rosterAfter(stored, changes),
    exceptionMembers: { ...stored.exceptionMembers, ...Object.fromEntries(bound) },
  };
  known.set(stored, { count: changes.length, settings });
  return settings;
}

/** The newest change wins: a change on the site holds until the file puts that student in another team. */
export function rosterAfter(
  { roster, formTeams }: Pick<Settings, 'roster' | 'formTeams'>,
  decisions: readonly Decision[],
): readonly Student[] {
  const changes = decisionsOf(decisions, 'team-change');
  if (changes.length === 0 && !formTeams) return roster;
  const listingOf = listingsIn(roster);
  const listed = new Map(roster.map((student) => [foldName(student.id), student]));
  // A roster without a column of teams makes each student one.
  const students = new Map(
    [...listed].map(([key, student]) => [
      key,
      formTeams && student.team === student.id ? { ...student, team: '' } : student,
    ]),
  );
  for (const change of changes) {
    const team = destinationOf(change, students);
    for (const { id, name, listed: then } of change.students) {
      const key = foldName(id);
      if (!isSameListing(key, then, listingOf(id))) continue;
      if (change.action === 'remove') students.delete(key);
      else students.set(key, { id, name, otherIds: [], ...listed.get(key), team });
    }
  }
  return [...students.values()];
}

/** What a roster's file says of a student, to be stored with a change. */
export function listingsIn(roster: readonly Student[]): (id: string) => Listing {
  const listings = [...groupBy(roster, ({ team }) => team)].flatMap(([team, students]) => {
    const members = team === '' ? [] : students.map(({ id }) => foldName(id)).sort();
    return students.map(({ id }): [string, Listing] => [foldName(id), { team, members }]);
  });
  const byId = new Map(listings);
  return (id) => byId.get(foldName(id)) ?? null;
}

/** A team's name may pass to other people, so the file has moved a student if it gives them other teammates. */
function isSameListing(student: string, then: Listing, now: Listing): boolean {
  if (then === null || now === null) return then === now;
  const [before, after] = [then, now].map(({ members }) => members.filter((id) => id !== student));
  if (before.length > 0 && after.length > 0) return before.some((id) => after.includes(id));
  return then.team === now.team || (then.members.length === 1 && now.members.length === 1);
}

/** The file may have renamed teams since, so the destination is found by who was in it. */
function destinationOf({ students: moved, to }: TeamChange, students: ReadonlyMap<string, Student>): string {
  if (to === null) return '';
  const others = to.members.filter((id) => !moved.some((student) => student.id === id));
  const teams = others.flatMap((id) => students.get(foldName(id))?.team || []);
  if (teams.length > 0) return teams.includes(to.name) ? to.name : teams[0];
  const isTaken = [...students.values()].some(({ id, team }) => team === to.name && !to.members.includes(id));
  return isTaken ? `${to.name} (${to.members[0]})` : to.name;
}

/** The uploads with the teams that they stayed with. One whose team has lost all its members is left out. */
export function withOwners(submissions: readonly Submission[], decisions: readonly Decision[]): readonly Submission[] {
  const owners = ownersOf('uploads', decisions);
  if (owners.size === 0) return submissions;
  return submissions.flatMap((submission) => {
    const owner = owners.get(submission.id);
    if (owner === undefined) return submission;
    const uploader = { ...submission.uploader, team: owner.name, members: [...owner.members] };
    return owner.members.length > 0 ? { ...submission, uploader } : [];
  });
}

/** Every paper, in its place, with the team that it stayed with. */
export function papersWithOwners(papers: readonly Paper[], decisions: readonly Decision[]): readonly Paper[] {
  const owners = ownersOf('papers', decisions);
  return papers.map((paper, at) => {
    const owner = owners.get(at);
    return owner ? { ...paper, team: owner.name, members: [...owner.members] } : paper;
  });
}

/** Oldest first. */
export function teamsAfter(decisions: readonly Decision[]): TeamAfter[] {
  return decisionsOf(decisions, 'team-change').flatMap(({ from, to }) => [from ?? [], to ?? []].flat());
}

export function ownersOf(things: 'uploads' | 'papers', decisions: readonly Decision[]): Map<number, TeamAfter> {
  return new Map(teamsAfter(decisions).flatMap((team) => team[things].map((id): [number, TeamAfter] => [id, team])));
}
