// A history as `history` shows it: over the instances that meet some conditions, perhaps in groups.
import type { InstanceRun } from '../results/history/appearances.ts';
import { type History, ofBest, ratioToBest, type Version } from '../results/history/history.ts';
import { numberOf } from '../results/results.ts';
import { InputError } from '../support/errors.ts';
import { featuresOf } from './features.ts';
import { type Features, featureNames, groupByFeature, meetCondition } from './grouping.ts';

export interface HistoryQuery {
  /** The version whose worst instances are listed. */
  readonly focus: Version;
  readonly worst: number;
  readonly where: readonly string[];
  readonly groupBy: string | undefined;
}

export interface VersionRow extends Pick<Version, 'team' | 'label' | 'at' | 'commit'> {
  readonly version: number;
  readonly ofBest: number | null;
  readonly parameters: Readonly<Record<string, string>>;
  readonly timeLimit: number;
  readonly seed: number;
  readonly instances: number;
  /** Instances on which it equals the best ever. */
  readonly bests: number;
  readonly failures: number;
  readonly directory: string;
}

export interface WorstRow {
  readonly instance: string;
  readonly verdict: string;
  readonly value: number | null;
  readonly best: number | null;
  readonly bestVersion: number | null;
  readonly ofBest: number;
  readonly features: Features;
}

export interface GroupRow {
  readonly group: string;
  readonly instances: number;
  /** In the order of `versions`. */
  readonly ofBest: ReadonlyArray<number | null>;
}

/** What `history --json` prints. */
export interface HistoryView {
  readonly versions: readonly VersionRow[];
  readonly features: readonly string[];
  readonly worst: { readonly version: number; readonly instances: readonly WorstRow[] };
  readonly groups?: readonly GroupRow[];
}

export function viewHistory(history: History, versions: readonly Version[], query: HistoryQuery): HistoryView {
  const all = featuresByHash(history, query.focus);
  const kept = keepMatching(all, query.where);
  const runsOf = ({ runs }: Version, hashes: Iterable<string>): InstanceRun[] =>
    [...hashes].flatMap((hash) => runs.get(hash) ?? []);
  const view = {
    versions: versions.map((version) => versionRow(version, runsOf(version, kept.keys()), history)),
    features: featureNames([...all.values()]),
    worst: {
      version: query.focus.number,
      instances: runsOf(query.focus, kept.keys())
        .map((run) => worstRow(run, kept.get(run.instance.hash) ?? {}, history))
        .filter((row) => row.ofBest < 1)
        .sort((a, b) => a.ofBest - b.ofBest)
        .slice(0, query.worst),
    },
  };
  if (query.groupBy === undefined) return view;
  const { labels, order } = groupByFeature([...kept.values()], query.groupBy);
  const groups = order.map((group) => {
    const hashes = [...kept.keys()].filter((_, at) => labels[at] === group);
    return { group, instances: hashes.length, ofBest: versions.map((one) => ofBest(runsOf(one, hashes), history)) };
  });
  return { ...view, groups };
}

/** Where versions report different `[DATA]`, that of the one in focus holds, and then the newest. */
function featuresByHash({ versions, appearances }: History, focus: Version): Map<string, Features> {
  const runs = versions.flatMap((version) => [...version.runs.values()]);
  const instances = [...new Map(runs.map(({ instance }) => [instance.hash, instance])).values()];
  const believed = [focus, ...versions.toReversed()];
  const { settings } = appearances.at(-1) ?? focus;
  const features = featuresOf(instances, settings, ({ hash }) => believed.map((one) => one.runs.get(hash)?.result));
  return new Map(instances.map(({ hash }, at) => [hash, features[at]]));
}

function keepMatching(all: ReadonlyMap<string, Features>, conditions: readonly string[]): Map<string, Features> {
  const outcomes = conditions.map((condition) => meetCondition([...all.values()], condition));
  const kept = new Map([...all].filter((_, at) => outcomes.every((met) => met[at])));
  if (kept.size === 0 && conditions.length > 0) throw new InputError(`no instance has ${conditions.join(' and ')}`);
  return kept;
}

function versionRow(version: Version, runs: readonly InstanceRun[], history: History): VersionRow {
  const { number, team, label, at, commit, submission, settings, folder } = version;
  return {
    version: number,
    team,
    label,
    at,
    ofBest: ofBest(runs, history),
    commit,
    parameters: submission.parameters ?? {},
    timeLimit: settings.timeLimit,
    seed: settings.seed,
    instances: runs.length,
    bests: runs.filter((run) => ratioToBest(run, history) === 1).length,
    failures: runs.filter(({ result }) => result.verdict !== 'ok').length,
    directory: folder,
  };
}

function worstRow(run: InstanceRun, features: Features, history: History): WorstRow {
  const { instance, result } = run;
  const best = history.best.get(instance.hash);
  return {
    instance: instance.name,
    verdict: result.verdict,
    value: numberOf(result.value),
    best: numberOf(best?.value),
    bestVersion: best?.version.number ?? null,
    ofBest: ratioToBest(run, history),
    features,
  };
}
