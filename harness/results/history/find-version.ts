import { InputError } from '../../support/errors.ts';
import { someNames } from '../../support/plural.ts';
import { didYouMean } from '../../support/suggest.ts';
import type { History, Version } from './history.ts';

/**
 * The newest version with this label, entrant's name, `ENTRANT@LABEL` or commit, or else the one with this number.
 * A bare number is always a number, since a label such as `v2` is more likely to be the user's own.
 */
export function findVersion({ versions, path }: History, name: string): Version {
  const numbered = versions[Number(/^[v#]?(\d+)$/.exec(name)?.[1]) - 1];
  if (numbered && /^\d+$/.test(name)) return numbered;
  const fitting = versions.filter(({ label, team, commit }) => {
    const isCommit = name.length >= 7 && commit?.startsWith(name) && !commit.endsWith('-dirty');
    return name === label || name === team || (label !== null && name === `${team}@${label}`) || isCommit;
  });
  const newest = [...new Map(fitting.map((version) => [version.team, version])).values()];
  if (newest.length > 1) {
    const choices = newest.map(({ number, team }) => `${number} (${team})`);
    throw new InputError(`${path}: "${name}" fits versions ${someNames(choices)}; give the number of one`);
  }
  const found = newest.at(0) ?? numbered;
  if (found) return found;
  const names = versions.flatMap(({ team, label }) => (label === null ? [team] : [team, label]));
  const hint =
    didYouMean(name, names) || `; the versions are numbered 1 to ${versions.length}, and \`history\` lists them`;
  throw new InputError(`${path}: there is no team "${name}", nor such a version${hint}`);
}

/** Such as "mine #3 (wider search)". */
export function versionName({ team, number, label }: Version): string {
  return `${team} #${number}${label === null ? '' : ` (${label})`}`;
}
