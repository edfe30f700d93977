import { foldName } from '../support/fold-name.ts';
import { groupBy } from '../support/group-by.ts';
import { someNames } from '../support/plural.ts';
import { didYouMean } from '../support/suggest.ts';
import { exceptionLine, yamlText } from './exceptions.ts';
import { teamOf, teamsFitting } from './match-uploader.ts';
import type { CourseRules } from './rules.ts';
import { type Student, teamNameOf } from './student.ts';
import { type Candidate, uploadsNamed } from './team.ts';
import { teamOfException } from './team-exceptions.ts';

type Ask = (question: string) => void;

/** Each team's uploads, with every rostered team present. */
export function groupByTeam<S extends Candidate>(
  uploads: readonly S[],
  rules: CourseRules,
  ask: Ask,
): Map<string, S[]> {
  return rules.roster.length > 0 ? byRoster(uploads, rules, ask) : byUploader(uploads, ask);
}

function byRoster<S extends Candidate>(uploads: readonly S[], rules: CourseRules, ask: Ask): Map<string, S[]> {
  const matched = groupBy(uploads, ({ uploader }) => teamOf(uploader, rules));
  const unmatched = matched.get(undefined) ?? [];
  // An exception's `upload` also says whose an unknown uploader is.
  const assignedTeams = new Map<string, string>();
  for (const [key, { upload }] of Object.entries(rules.exceptions)) {
    const team = teamOfException(key, rules);
    if (team === undefined || upload === undefined || uploadsNamed(upload, matched.get(team) ?? []).length > 0)
      continue;
    const [sender, second] = new Set(uploadsNamed(upload, unmatched).map(senderOf));
    if (sender !== undefined && second === undefined) assignedTeams.set(sender, team);
  }
  const assigned = groupBy(unmatched, (upload) => assignedTeams.get(senderOf(upload)));
  for (const upload of assigned.get(undefined) ?? []) ask(uploaderQuestion(upload, rules.roster));
  const names = [...rules.roster.map(({ team }) => team), ...matched.keys(), ...assigned.keys()];
  return new Map(
    [...new Set(names)]
      .filter((team): team is string => Boolean(team))
      .map((team) => [team, [...(matched.get(team) ?? []), ...(assigned.get(team) ?? [])]]),
  );
}

function senderOf({ uploader }: Candidate): string {
  return JSON.stringify(uploader);
}

function uploaderQuestion({ origin, uploader }: Candidate, roster: readonly Student[]): string {
  const fitting = teamsFitting(uploader, roster);
  const who = uploader.team ?? uploader.name ?? uploader.label;
  const known = roster.flatMap((student) => [student.id, teamNameOf(student), student.name || student.id]);
  const unknown = uploader.members
    ? `was the team of ${someNames(uploader.members)}, who are no longer on the roster`
    : `is neither a member nor a team on the roster${didYouMean(who, known)}`;
  const cause = fitting.length > 0 ? `fits the teams ${fitting.map((team) => `"${team}"`).join(' and ')}` : unknown;
  const lines = [
    ...(fitting.length > 0 ? fitting : ['TEAM']).map((team) => exceptionLine(team, 'upload', origin)),
    `ignore: [${yamlText(origin)}]`,
  ];
  const advice = "Correct the roster, make it a team's counted upload, or leave it out:";
  return [`${origin}: "${who}" ${cause}${cause.endsWith('?') ? '' : '.'} ${advice}`, ...lines].join('\n    ');
}

/** Without a roster, each uploader is a team. */
function byUploader<S extends Candidate>(uploads: readonly S[], ask: Ask): Map<string, S[]> {
  const nameOf = ({ uploader }: S): string => uploader.team ?? uploader.label;
  const teams = groupBy(uploads, (upload) => foldName(nameOf(upload)));
  for (const [first, ...others] of teams.values()) {
    // A site gives two students of one name the same label, and different ids.
    const namesake = others.find((other) => haveDifferentIds(first, other));
    if (namesake) ask(`${twoTeamsCalled(nameOf(first), first, namesake)}\n    roster: FILE`);
  }
  return new Map([...teams.values()].map((group) => [nameOf(group[0]), group]));
}

function haveDifferentIds({ uploader: one }: Candidate, { uploader: other }: Candidate): boolean {
  if (one.team !== null || other.team !== null || one.ids.length === 0 || other.ids.length === 0) return false;
  return !one.ids.some((id) => other.ids.map(foldName).includes(foldName(id)));
}

export function twoTeamsCalled(name: string, one: { origin: string }, other: { origin: string }): string {
  const advice = `rename or remove one:\n    ignore: [${yamlText(other.origin)}]`;
  return `two teams are called "${name}": ${one.origin} and ${other.origin}; ${advice}`;
}
