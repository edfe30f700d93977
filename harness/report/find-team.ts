import { InputError } from '../support/errors.ts';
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
