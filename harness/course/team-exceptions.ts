// Which team each exception is for. One that was written under a team's name follows that team's people.
import { isDeepStrictEqual } from 'node:util';
import { foldName } from '../support/fold-name.ts';
import { someNames } from '../support/plural.ts';
import { didYouMean } from '../support/suggest.ts';
import { type Exception, yamlText } from './exceptions.ts';
import { teamCalled } from './match-uploader.ts';
import type { CourseRules } from './rules.ts';
import { currentTeam, membersOf } from './team-identity.ts';

type ExceptionRules = Pick<CourseRules, 'roster' | 'exceptions' | 'exceptionMembers'>;

export interface BoundExceptions {
  readonly exceptionMembers: Record<string, string[]>;
  readonly warnings: readonly string[];
  readonly questions: readonly string[];
}

/** The rostered team that a key of `exceptions` stands for today. */
export function teamOfException(key: string, rules: ExceptionRules): string | undefined {
  const members = storedMembers(key, rules);
  return members ? currentTeam({ name: key, members }, rules.roster) : teamCalled(key, rules.roster);
}

/** Each team's exception. A key is a team's name or a member's id. */
export function exceptionsByTeam(
  teams: readonly string[],
  rules: ExceptionRules,
  ask: (question: string) => void,
): Map<string, Exception> {
  const spellings = new Map(teams.map((team) => [foldName(team), team]));
  const exceptions = new Map<string, Exception>();
  const keys = new Map<string, string>();
  for (const [key, exception] of Object.entries(rules.exceptions)) {
    const isBound = storedMembers(key, rules) !== undefined;
    const team = (isBound ? undefined : spellings.get(foldName(key))) ?? teamOfException(key, rules);
    const line = `\n    exceptions: { ${yamlText(key)}: {} }`;
    // An empty one takes back an exception from the staff's page, and one whose people have all left concerns nobody.
    if (Object.keys(exception).length === 0 || (team === undefined && isBound)) continue;
    if (team === undefined) {
      ask(`there is no team "${key}"${didYouMean(key, teams)} (correct or remove this)${line.replace('{} ', '… ')}`);
    } else if (keys.has(team)) {
      ask(`team "${team}" has two exceptions; join "${key}" to "${keys.get(team)}", and empty it:${line}`);
    } else {
      exceptions.set(team, exception);
      keys.set(team, key);
    }
  }
  return exceptions;
}

/** The exceptions with one team's replaced, or removed if the new one is empty. */
export function withException(rules: ExceptionRules, team: string, exception: Exception): Record<string, Exception> {
  const entries = Object.entries(rules.exceptions);
  const others = entries.filter(([key]) => teamOfException(key, rules) !== team);
  if (Object.keys(exception).length === 0) return Object.fromEntries(others);
  const ownKeys = entries.map(([key]) => key).filter((key) => teamOfException(key, rules) === team);
  const freeKeys = [team, ...membersOf(team, rules.roster)].filter((key) => !Object.hasOwn(rules.exceptions, key));
  // A key that is another team's name today would be misread by whoever looks at it.
  const key = [...ownKeys, ...freeKeys].find((other) => teamCalled(other, rules.roster) === team) ?? ownKeys[0] ?? team;
  return Object.fromEntries([...others, [key, exception]]);
}

/**
 * Records whom each exception is for, when the roster or the exceptions change. Where its key has become another team's
 * name, a server's unchanged exception follows its people. In any other case either team could be meant, so it asks.
 */
export function bindExceptions(
  now: ExceptionRules,
  before: ExceptionRules | undefined,
  isServed: boolean,
): BoundExceptions {
  const [warnings, questions]: string[][] = [[], []];
  const bound = Object.entries(now.exceptions).flatMap(([key, exception]): Array<[string, string[]]> => {
    const named = membersOf(key, now.roster);
    const former = before && Object.hasOwn(before.exceptions, key) ? formerMembers(key, before) : [];
    if (former.length === 0 || Object.keys(exception).length === 0) return named.length > 0 ? [[key, named]] : [];
    const team = currentTeam({ name: key, members: former }, now.roster);
    const today = team === undefined ? 'who are no longer on the roster' : `now in "${team}"`;
    const cause = `the exception for "${key}" was made for ${someNames(former)}, ${today}`;
    if (foldName(team ?? '') !== foldName(key) && now.roster.length > 0) {
      const follows = isServed && team !== undefined && isDeepStrictEqual(exception, before?.exceptions[key]);
      if (named.length === 0 || follows) warnings.push(`${cause}, and ${team ? 'follows them' : 'is not applied'}`);
      else questions.push(whoseQuestion(cause, key, [...(team ? [former[0]] : []), named[0]]));
    }
    return [[key, team === undefined ? [...former] : membersOf(team, now.roster)]];
  });
  return { exceptionMembers: Object.fromEntries(bound), warnings, questions };
}

function whoseQuestion(cause: string, key: string, ids: readonly string[]): string {
  const lines = ids.map((id) => `\n    exceptions: { ${yamlText(key)}: {}, ${yamlText(id)}: … }`);
  return `${cause}, but "${key}" is now the name of other people; write it under the id of one whom it is for:${lines.join('')}`;
}

/** Release 2 stored no members, so there the roster gives them. */
function formerMembers(key: string, before: ExceptionRules): readonly string[] {
  return storedMembers(key, before) ?? membersOf(key, before.roster);
}

function storedMembers(key: string, { exceptionMembers = {}, roster }: ExceptionRules): readonly string[] | undefined {
  return roster.length > 0 && Object.hasOwn(exceptionMembers, key) ? exceptionMembers[key] : undefined;
}
