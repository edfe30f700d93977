import type { ScoringRules } from '../scoring/formula.ts';
import { type Scoreboard, scoreTable } from '../scoring/standings.ts';
import type { RunManifest, RunRecord } from './format.ts';

/** `[team][instance]` in the manifest's order; undefined where there is no result. */
export type RecordGrid = Array<Array<RunRecord | undefined>>;

export interface StoredRun {
  readonly folder: string;
  readonly manifest: RunManifest;
  readonly records: RecordGrid;
}

/** For each team and instance, the latest record made with today's sources, input and conditions. */
export function currentRecords(manifest: RunManifest, history: readonly RunRecord[]): RecordGrid {
  const teamAt = new Map(manifest.teams.map(({ name }, index) => [name, index]));
  const instanceAt = new Map(manifest.instances.map(({ name }, index) => [name, index]));
  const grid: RecordGrid = manifest.teams.map(() => manifest.instances.map(() => undefined));
  for (const record of history) {
    const team = teamAt.get(record.team);
    const instance = instanceAt.get(record.instance);
    if (team === undefined || instance === undefined || record.conditions !== manifest.conditions) continue;
    if (record.program === manifest.teams[team].program && record.input === manifest.instances[instance].hash) {
      grid[team][instance] = record;
    }
  }
  return grid;
}

/** Runs that are still owed: never made, or spoilt by a failure of ours. While there are any, no score is final. */
export function unfinishedRuns({ manifest, records }: StoredRun): number {
  const owed = records.filter((_, team) => manifest.teams[team].program !== null).flat();
  return owed.filter((record) => record === undefined || record.verdict === 'judge-error').length;
}

/** Scores the stored profits under the run's own rules, or under those given. */
export function scoreRun({ manifest, records }: StoredRun, rules: Partial<ScoringRules> = {}): Scoreboard {
  const table = {
    teams: manifest.teams.map(({ name }) => name),
    instances: manifest.instances.map(({ name }) => name),
    profits: records.map((row) => row.map((record) => record?.profit ?? null)),
  };
  return scoreTable(table, { floor: rules.floor ?? manifest.settings.floor, tie: rules.tie ?? manifest.settings.tie });
}
