import type { Student } from '../course/roster.ts';
import { checkPlan } from '../problems/depot/check.ts';
import type { Instance } from '../problems/depot/instance.ts';
import { parseInstance } from '../problems/depot/instance-text.ts';
import { DEFAULT_RULES } from '../scoring/formula.ts';
import type { BlobKind } from '../store/blobs.ts';
import { FORMAT_VERSION, type RunManifest, type RunRecord, type StoredBound } from '../store/format.ts';
import { readRun } from '../store/read-run.ts';
import { RunWriter } from '../store/run-writer.ts';
import { scoreRun, unfinishedRuns } from '../store/stored-run.ts';
import { contentHash } from '../support/hash.ts';

/** What a program printed, or that with fields of its record and its compiler's output. */
type Outcome = string | (Partial<RunRecord> & { readonly output?: string; readonly log?: string });

export interface Tournament {
  /** An outcome for each instance, or null where it was not run; null for a team with no upload. */
  readonly teams: Readonly<Record<string, ReadonlyArray<Outcome | null> | null>>;
  readonly instances: Readonly<Record<string, string>>;
  readonly bounds?: Readonly<Record<string, StoredBound>>;
  readonly notes?: Readonly<Record<string, readonly string[]>>;
  readonly roster?: readonly Student[];
}

const LIMITS = { timeLimitSeconds: 1, memoryLimitMiB: 256, outputLimitMiB: 16, strict: false, seed: 1 };
const STARTED_AT = '2017-05-08T00:00:00.000Z';

/** Writes a run directory as `run` would, without running a program. */
export async function storeRun(folder: string, tournament: Tournament): Promise<string> {
  const { teams, instances, bounds = {}, notes = {}, roster = [] } = tournament;
  const writer = await RunWriter.open(folder);
  const put = (kind: BlobKind, text: string): string => writer.blobs.put(kind, Buffer.from(text));
  const parsed = Object.values(instances).map((text) => parseInstance(text));
  const manifest: RunManifest = {
    formatVersion: FORMAT_VERSION,
    harnessVersion: '1.0.0',
    startedAt: STARTED_AT,
    settings: { ...LIMITS, ...DEFAULT_RULES },
    generation: 1,
    conditions: contentHash('conditions'),
    teams: Object.entries(teams).map(([name, outcomes]) => ({
      name,
      program: outcomes && contentHash(name),
      language: outcomes && 'c++',
      files: outcomes ? [{ path: 'main.cpp', hash: put('sources', `// ${name}\n`) }] : [],
      notes: notes[name] ?? [],
    })),
    instances: Object.entries(instances).map(([name, text], at) => {
      const size = { centres: parsed[at].centres.length, stores: parsed[at].stores.length };
      return { name, hash: put('instances', text), ...size, bound: bounds[name] ?? null };
    }),
    roster,
  };
  writer.writeManifest(manifest);
  for (const [team, outcomes] of Object.entries(teams)) {
    outcomes?.forEach((outcome, at) => {
      if (outcome === null) return;
      const { output, log, ...fields } = typeof outcome === 'string' ? { output: outcome, log: undefined } : outcome;
      writer.append({
        team,
        instance: manifest.instances[at].name,
        program: contentHash(team),
        input: manifest.instances[at].hash,
        conditions: manifest.conditions,
        ...('verdict' in fields ? { verdict: 'crashed', profit: null, detail: '' } : judge(parsed[at], output ?? '')),
        cpuMs: 12,
        wallMs: 15,
        memoryKiB: 2048,
        stderr: '',
        plan: output === undefined ? null : put('plans', output),
        buildLog: log === undefined ? null : put('logs', log),
        toolchain: 'g++',
        sandboxed: true,
        unenforced: [],
        attempts: 1,
        worker: null,
        finishedAt: STARTED_AT,
        ...fields,
      });
    });
  }
  const run = readRun(folder);
  if (unfinishedRuns(run) === 0) writer.writeStandings(scoreRun(run));
  writer.close();
  return folder;
}

function judge(instance: Instance, output: string): Pick<RunRecord, 'verdict' | 'profit' | 'detail'> {
  const { verdict, profit, violations } = checkPlan(instance, output);
  return { verdict, profit, detail: violations[0]?.message ?? '' };
}
