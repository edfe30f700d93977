import type { ProblemFacts } from '../problems/problem.ts';
import { findVersion, versionName } from '../results/history/find-version.ts';
import { readHistory } from '../results/history/read-history.ts';
import { compareValues } from '../scoring/comparison.ts';
import { isRunDirectory } from '../store/read-facts.ts';
import { playersOf, readState } from '../store/state.ts';
import { InputError } from '../support/errors.ts';
import { compareTeams, type TeamComparison, verdictChangesOf } from './pairing.ts';

export interface StoredComparison {
  readonly comparison: TeamComparison;
  readonly problem: ProblemFacts;
}

/** Compares two teams of a run directory as they stand, or else two versions in its history. */
export function compareStored(folder: string, names: readonly [string, string], seed: number): StoredComparison {
  const state = isRunDirectory(folder) ? readState(folder) : undefined;
  const teams = state ? playersOf(state).map(({ name }) => name.normalize()) : [];
  // Where teams have numbers for names, a mistyped one must not be taken for a version.
  const isTeam = (name: string): boolean =>
    teams.includes(name.normalize()) || (/^\d+$/.test(name) && teams.some((team) => /^\d+$/.test(team)));
  if (state && names.every(isTeam))
    return { comparison: compareTeams(state, names, seed), problem: state.settings.problem };
  return compareVersions(folder, names, seed);
}

function compareVersions(folder: string, names: readonly [string, string], seed: number): StoredComparison {
  const history = readHistory(folder);
  const [a, b] = names.map((name) => findVersion(history, name));
  const outcomes = [...a.runs].flatMap(([hash, { instance, result: ofA }]) => {
    const ofB = b.runs.get(hash)?.result;
    return ofB ? { instance: instance.name, ofA, ofB } : [];
  });
  if (outcomes.length === 0)
    throw new InputError(`${folder}: ${versionName(a)} and ${versionName(b)} have finished no instance in common`);
  const values = outcomes.map(({ instance, ofA, ofB }) => ({ instance, a: ofA.value, b: ofB.value }));
  const comparison = {
    a: versionName(a),
    b: versionName(b),
    ...compareValues(values, history.problem, seed),
    unfinished: 0,
    duplicates: 0,
    verdictChanges: verdictChangesOf(outcomes),
  };
  return { comparison, problem: history.problem };
}
