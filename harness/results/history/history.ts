// Every version that has played, worked out from a directory's revisions. Nothing is stored for it but labels and commits.
import { isBuiltIn } from '../../intake/upload.ts';
import { rate } from '../../scoring/comparison.ts';
import { type Direction, shortfallOf } from '../../scoring/gap.ts';
import { isLoss } from '../../scoring/instance-scores.ts';
import type { Settings, StoredProblem } from '../../store/facts.ts';
import type { Facts } from '../../store/read-facts.ts';
import { conditionsOf } from '../../store/result-key.ts';
import { mean } from '../../support/sum.ts';
import { directionOf } from '../score-state.ts';
import { type Appearance, appearancesByRevision, type InstanceRun } from './appearances.ts';

/** One entrant's program, with its parameters and limits, for as long as they stayed the same. */
export interface Version extends Pick<Appearance, 'team' | 'folder' | 'submission' | 'settings'> {
  /** Counts from 1, oldest first. */
  readonly number: number;
  readonly at: string;
  label: string | null;
  /** Ends in `-dirty` if the files differed from that commit's. */
  commit: string | null;
  /** Its latest result on each instance that it has finished, by the instance's hash. */
  readonly runs: Map<string, InstanceRun>;
}

interface BestRun {
  readonly value: string;
  /** The first version to reach it. */
  readonly version: Version;
}

export interface History {
  /** The run directory, or the folder of them, that it was read from. */
  readonly path: string;
  readonly problem: StoredProblem & Direction;
  readonly versions: readonly Version[];
  /** Oldest first. */
  readonly appearances: ReadonlyArray<Appearance & { readonly version: Version }>;
  /** By the instance's hash. An instance on which nothing has scored is absent. */
  readonly best: ReadonlyMap<string, BestRun>;
}

/** The history of today's problem in these directories. Only results that today's checker would give are in it. */
export function historyOf(path: string, directories: readonly Facts[], today: Settings): History {
  const problem = directionOf(today);
  const versions: Version[] = [];
  const appearances: Array<History['appearances'][number]> = [];
  const best = new Map<string, BestRun>();
  const latest = new Map<string, readonly Version[]>();
  for (const played of appearancesByRevision(directories, problem)) {
    const known = played.map((one) => latest.get(one.team)?.find((version) => keyOf(version) === keyOf(one)));
    const labelled = labelledAmong(played, known);
    for (const { team } of played) latest.set(team, []);
    played.forEach((appearance, at) => {
      const earlier = known[at];
      const label = labelled.includes(appearance) ? (appearance.settings.label ?? null) : null;
      const isRelabelled = label !== null && (earlier?.label ?? label) !== label;
      const version = earlier && !isRelabelled ? earlier : addVersion(versions, appearance);
      version.label ??= label;
      extend(version, appearance);
      recordBest(best, version, appearance, problem);
      latest.set(version.team, [...(latest.get(version.team) ?? []), version]);
      appearances.push({ ...appearance, version });
    });
  }
  return { path, problem, versions, appearances, best };
}

/** The mean ratio to the best value ever, from 0 to 1. Null where there is no run to take it from. */
export function ofBest(runs: Iterable<InstanceRun>, history: History): number | null {
  const ratios = Array.from(runs, (run) => ratioToBest(run, history));
  return ratios.length > 0 ? mean(ratios) : null;
}

/** The smaller over the larger of the value and the best ever. It is 0 for a run that scores nothing. */
export function ratioToBest({ instance, result: { value } }: InstanceRun, { best, problem }: History): number {
  const record = best.get(instance.hash);
  return record ? 1 + rate({ instance: instance.name, a: value, b: record.value }, problem).relativeDifference : 0;
}

/** A label is for the user's own programs, and of those for the ones that have changed, if any has. */
function labelledAmong(
  played: readonly Appearance[],
  known: ReadonlyArray<Version | undefined>,
): readonly Appearance[] {
  const own = played.filter(({ submission }) => !isBuiltIn(submission));
  const candidates = own.length > 0 ? own : played;
  const changed = candidates.filter((one) => known[played.indexOf(one)] === undefined);
  return changed.length > 0 ? changed : candidates;
}

function keyOf({ submission, settings }: Pick<Appearance, 'submission' | 'settings'>): string {
  const conditions = conditionsOf({ ...settings, generation: 1 });
  return JSON.stringify([submission.program?.key ?? submission.id, submission.parameters, conditions]);
}

function addVersion(versions: Version[], { team, folder, submission, settings }: Appearance): Version {
  const at = (submission.source === 'server' && submission.receivedAt) || settings.startedAt;
  const number = versions.length + 1;
  const version = { number, team, folder, submission, settings, at, label: null, commit: null, runs: new Map() };
  versions.push(version);
  return version;
}

function extend(version: Version, { runs, settings, submission }: Appearance): void {
  for (const run of runs) version.runs.set(run.instance.hash, run);
  // People often try a change first and commit it afterwards.
  const commit = settings.commits?.[submission.id];
  const isBetter = version.commit === null || (version.commit.endsWith('-dirty') && !commit?.endsWith('-dirty'));
  if (commit !== undefined && isBetter) version.commit = commit;
}

function recordBest(best: Map<string, BestRun>, version: Version, { runs }: Appearance, direction: Direction): void {
  for (const { instance, result } of runs) {
    const { value } = result;
    if (value === null || isLoss(value, direction)) continue;
    const record = best.get(instance.hash);
    if (record === undefined || shortfallOf(record.value, value, direction) < 0)
      best.set(instance.hash, { value, version });
  }
}
