// Works out the decision that takes students to another team. What a team has handed in never goes with one who leaves.
import { randomInt } from 'node:crypto';
import { type Student, teamNameOf } from '../../course/student.ts';
import { teamOfException } from '../../course/team-exceptions.ts';
import { message } from '../../messages/message.ts';
import type { NewDecision } from '../../store/decisions.ts';
import { teamOfPaper } from '../../store/papers.ts';
import { listingsIn, ownersOf, type TeamAfter, type TeamChange, teamsAfter } from '../../store/team-changes.ts';
import type { Classroom } from '../classroom.ts';
import { Refusal } from '../http/refusal.ts';

export type NewTeamChange = Extract<NewDecision, { kind: 'team-change' }>;

interface Request {
  readonly action: TeamChange['action'];
  readonly by: string;
  readonly student: Student;
  /** A team's exact name, a new one, or null for no team. */
  readonly team: string | null;
}

/** Without the letters and digits that look alike. */
const CODE_LETTERS = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';
const CODE_LENGTH = 10;

export function planChange(classroom: Classroom, { action, by, student, team }: Request): NewTeamChange {
  const { roster, teamSize, formTeams } = classroom.settings;
  const old = action === 'add' ? null : teamToday(classroom, teamNameOf(student));
  // One who has played alone, and now makes a team, takes their own uploads along.
  const isWhole = action === 'rename' || (student.team === '' && team !== null && !isKnownTeam(classroom, team));
  const moved = action === 'rename' ? roster.filter((other) => other.team === student.team) : [student];

  // Whoever leaves knows the code, so it is replaced.
  const from = old &&
    !isWhole && { ...old, members: old.members.filter((id) => id !== student.id), code: old.code && newCode() };
  if (from && from.members.length === 0 && from.exceptions.length > 0)
    throw new Refusal(409, message('teams.last-with-exception', { team: from.name }));

  const joined = team === null ? null : old && isWhole ? { ...old, name: team } : teamToday(classroom, team);
  const members = [...new Set([...(joined?.members ?? []), student.id])];
  if (joined && !isWhole && members.length > teamSize)
    throw new Refusal(409, message('teams.full', { most: teamSize }));
  const to = joined && {
    ...joined,
    members,
    code: joined.code ?? (formTeams && members.length === 1 ? newCode() : undefined),
  };

  const listingOf = listingsIn(classroom.tournament.settings.roster);
  return {
    kind: 'team-change',
    by,
    revision: classroom.settings.command,
    action,
    students: moved.map(({ id, name }) => ({ id, name, listed: listingOf(id) })),
    from: from && (student.team !== '' || hasHandedIn(from)) ? from : action === 'rename' && old ? emptied(old) : null,
    to,
  };
}

/** A team's members and belongings. One whose members have all left gets its uploads back when someone joins it. */
export function teamToday(classroom: Classroom, name: string): TeamAfter {
  const { settings, live, decisions } = classroom;
  const members = classroom.membersOf(name);
  const leftBehind = (things: 'uploads' | 'papers'): number[] =>
    [...ownersOf(things, decisions.all())]
      .filter(([, owner]) => owner.name === name && owner.members.length === 0 && members.length === 0)
      .map(([id]) => id);
  const papers = classroom.papers.flatMap((paper, at) =>
    members.length > 0 && teamOfPaper(paper, settings.roster) === name ? at : [],
  );
  return {
    name,
    members,
    uploads: [...(live.now().teamNamed(name)?.submissions ?? []).map(({ id }) => id), ...leftBehind('uploads')],
    papers: [...papers, ...leftBehind('papers')],
    exceptions: Object.keys(settings.exceptions).filter((key) => teamOfException(key, settings) === name),
    code: members.length > 0 ? codesOf(classroom).get(name) : undefined,
  };
}

export function hasHandedIn({ uploads, papers }: TeamAfter): boolean {
  return uploads.length + papers.length > 0;
}

/** Today's code of each team that has one. */
export function codesOf({ decisions }: Classroom): Map<string, string | undefined> {
  return new Map(
    teamsAfter(decisions.all()).map(({ name, members, code }) => [name, members.length > 0 ? code : undefined]),
  );
}

/** Every name that is taken: by a team, or by what a team without members has left behind. */
export function knownTeams({ settings, decisions, live }: Classroom): string[] {
  const leftBehind = (['uploads', 'papers'] as const)
    .flatMap((things) => [...ownersOf(things, decisions.all()).values()])
    .filter(({ members }) => members.length === 0);
  const teams = [...live.now().state.teams, ...leftBehind].map(({ name }) => name);
  return [...new Set([...settings.roster.map(teamNameOf), ...teams])];
}

function isKnownTeam(classroom: Classroom, name: string): boolean {
  return knownTeams(classroom).includes(name);
}

function emptied({ name }: TeamAfter): TeamAfter {
  return { name, members: [], uploads: [], papers: [], exceptions: [] };
}

function newCode(): string {
  return Array.from({ length: CODE_LENGTH }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]).join('');
}
