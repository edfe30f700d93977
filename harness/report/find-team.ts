import { teamCalled } from '../course/match-uploader.ts';
import type { State } from '../store/state.ts';
import { InputError } from '../support/errors.ts';
import { foldName } from '../support/fold-name.ts';
import { someNames } from '../support/plural.ts';
import { didYouMean } from '../support/suggest.ts';

/** The index of the team that the user named; `source` is the run directory or table that should hold it. */
export function findTeam(teams: readonly string[], name: string, source: string): number {
  const index = teams.findIndex((team) => team.normalize() === name.normalize());
  if (index >= 0) return index;
  throw new InputError(
    `${source}: there is no team "${name}"${didYouMean(name, teams) || `; it has ${someNames(teams)}`}`,
  );
}

/** Like `findTeam`, but in any letter case, and a student's id finds their team where no team has that name. */
export function findTeamOrMember({ teams, settings: { roster }, folder }: State, name: string): number {
  const names = teams.map((team) => team.name);
  const indexOf = (team: string): number => names.map(foldName).indexOf(foldName(team));
  if (indexOf(name) >= 0) return indexOf(name);
  const team = teamCalled(name, roster);
  if (team !== undefined && indexOf(team) >= 0) return indexOf(team);
  if (team !== undefined) throw new InputError(`${folder}: "${name}" is on the roster, but "${team}" has not played`);
  const hint = didYouMean(name, [...names, ...roster.map(({ id }) => id)]) || `; it has ${someNames(names)}`;
  throw new InputError(
    `${folder}: there is no team "${name}"${roster.length > 0 ? ', nor such a student' : ''}${hint}`,
  );
}
