import { findTeam } from '../report/find-team.ts';
import { directionOf } from '../results/score-state.ts';
import { type Comparison, compareValues } from '../scoring/comparison.ts';
import { limitsOf } from '../store/result-key.ts';
import { isUnjudged, playersOf, type State } from '../store/state.ts';
import { InputError } from '../support/errors.ts';

/** One team in one run directory. */
interface Side {
  readonly run: State;
  readonly team: number;
  readonly label: string;
}

/** The positions of one instance in A's run and in B's. */
type SharedInstance = readonly [a: number, b: number];

interface Outcome {
  readonly verdict: string;
  readonly value: string | null;
}

interface OutcomePair {
  readonly instance: string;
  readonly ofA: Outcome;
  readonly ofB: Outcome;
}

export interface VerdictChange {
  readonly instance: string;
  readonly a: string;
  readonly b: string;
}

export interface TeamComparison extends Comparison {
  readonly a: string;
  readonly b: string;
  /** Shared instances that are left out because either run is missing or ended in `judge-error`. */
  readonly unfinished: number;
  /** Shared instances on which the two verdicts differ. */
  readonly verdictChanges: readonly VerdictChange[];
  /** Shared instances that are left out as copies of another, since they are no further evidence. */
  readonly duplicates: number;
}

interface Unshared {
  readonly teams: readonly string[];
  readonly instances: readonly string[];
}

/** What changed between two run directories. In each comparison A is the later, so that a win is an improvement. */
export interface RunChanges {
  readonly before: string;
  readonly after: string;
  readonly sharedInstances: number;
  readonly onlyBefore: Unshared;
  readonly onlyAfter: Unshared;
  readonly settings: ReadonlyArray<{ readonly name: string; readonly before: unknown; readonly after: unknown }>;
  readonly teams: ReadonlyArray<TeamComparison & { readonly team: string; readonly sourceChanged: boolean }>;
  /** Teams with no finished run on both sides. */
  readonly unfinishedTeams: readonly string[];
}

const VERDICT_SETTINGS = ['timeLimitSeconds', 'memoryLimitMiB', 'outputLimitMiB', 'strict', 'seed', 'repeats'] as const;

export function compareTeams(run: State, names: readonly [string, string], seed: number): TeamComparison {
  const [a, b] = names.map((label) => ({ run, label, team: findTeam(teamNames(run), label, run.folder) }));
  const everyInstance = run.instances.map((_, at) => [at, at] as const);
  const comparison = compareSides(a, b, everyInstance, seed);
  if (comparison) return comparison;
  throw new InputError(`${run.folder}: no instance has a finished run of both teams; repeat the run command to finish`);
}

export function compareRuns(before: State, after: State, seed: number): RunChanges {
  const shared = sharedInstances(after, before);
  const both = `${before.folder} and ${after.folder}`;
  const [earlier, later] = [before, after].map(({ settings: { problem } }) => `${problem.name} (${problem.objective})`);
  if (earlier !== later) throw new InputError(`${both} are of different problems, ${earlier} and ${later}`);
  if (shared.length === 0) throw new InputError(`${both} have no instance in common; instances match by content`);
  const pairs = pairTeams(teamNames(after), teamNames(before));
  if (pairs.length === 0) throw new InputError(`${both} have no team in common; teams match by name`);

  const teams: Array<RunChanges['teams'][number]> = [];
  const unfinishedTeams: string[] = [];
  for (const [a, b] of pairs) {
    const [now, then] = [playersOf(after)[a], playersOf(before)[b]];
    const side = (run: State, team: number, name: string): Side => {
      return { run, team, label: now.name === then.name ? `${name} in ${run.folder}` : name };
    };
    const comparison = compareSides(side(after, a, now.name), side(before, b, then.name), shared, seed);
    const team = now.name === then.name ? now.name : `${then.name} → ${now.name}`;
    if (comparison)
      teams.push({
        team,
        sourceChanged: now.submission?.program?.key !== then.submission?.program?.key,
        ...comparison,
      });
    else unfinishedTeams.push(team);
  }
  const unshared = (run: State, side: 0 | 1): Unshared => ({
    teams: without(teamNames(run), pairs, side),
    instances: without(
      run.instances.map(({ name }) => name),
      shared,
      side,
    ),
  });
  const settings = VERDICT_SETTINGS.map((name) => {
    const [then, now] = [before, after].map((state) => ({ ...state.settings, ...limitsOf(state.settings) })[name]);
    return { name, before: then, after: now };
  });
  return {
    before: before.folder,
    after: after.folder,
    sharedInstances: shared.length,
    onlyBefore: unshared(before, 1),
    onlyAfter: unshared(after, 0),
    settings: settings.filter((setting) => setting.before !== setting.after),
    teams,
    unfinishedTeams,
  };
}

function compareSides(a: Side, b: Side, shared: readonly SharedInstance[], seed: number): TeamComparison | undefined {
  const seen = new Set<string>();
  const distinct = shared.filter(([inA]) => {
    const { hash } = a.run.instances[inA];
    return !seen.has(hash) && seen.add(hash);
  });
  const finished = distinct.flatMap(([inA, inB]) => {
    const [ofA, ofB] = [outcomeOf(a, inA), outcomeOf(b, inB)];
    return ofA && ofB ? [{ instance: a.run.instances[inA].name, ofA, ofB }] : [];
  });
  if (finished.length === 0) return undefined;
  const values = finished.map(({ instance, ofA, ofB }) => ({ instance, a: ofA.value, b: ofB.value }));
  return {
    a: a.label,
    b: b.label,
    ...compareValues(values, directionOf(a.run.settings), seed),
    unfinished: distinct.length - finished.length,
    duplicates: shared.length - distinct.length,
    verdictChanges: verdictChangesOf(finished),
  };
}

export function verdictChangesOf(outcomes: readonly OutcomePair[]): VerdictChange[] {
  const verdicts = outcomes.map(({ instance, ofA, ofB }) => ({ instance, a: ofA.verdict, b: ofB.verdict }));
  return verdicts.filter(({ a, b }) => a !== b);
}

/** Undefined while the run is unjudged: a failure of ours must not count as the team's. */
function outcomeOf({ run, team }: Side, instance: number): Outcome | undefined {
  const { absence, results } = playersOf(run)[team];
  if (absence !== null) return { verdict: absence, value: null };
  return isUnjudged(results[instance]) ? undefined : results[instance];
}

/** Matches by content, each instance at most once. */
function sharedInstances(a: State, b: State): SharedInstance[] {
  const unmatched = new Map<string, number[]>();
  for (const [at, { hash }] of b.instances.entries()) unmatched.set(hash, [...(unmatched.get(hash) ?? []), at]);
  return a.instances.flatMap(({ hash }, at) => {
    const match = unmatched.get(hash)?.shift();
    return match === undefined ? [] : [[at, match] as const];
  });
}

/** Matches by name. One team left over on each side is taken to be a renamed file, such as v1.cpp and v2.cpp. */
function pairTeams(a: readonly string[], b: readonly string[]): Array<readonly [number, number]> {
  const named = a.flatMap((name, at) => (b.includes(name) ? [[at, b.indexOf(name)] as const] : []));
  const [onlyA, onlyB] = [without(a, named, 0), without(b, named, 1)];
  return onlyA.length === 1 && onlyB.length === 1 ? [...named, [a.indexOf(onlyA[0]), b.indexOf(onlyB[0])]] : named;
}

function without(names: readonly string[], pairs: ReadonlyArray<readonly [number, number]>, side: 0 | 1): string[] {
  const paired = new Set(pairs.map((pair) => pair[side]));
  return names.filter((_, at) => !paired.has(at));
}

function teamNames(state: State): string[] {
  return playersOf(state).map(({ name }) => name);
}
