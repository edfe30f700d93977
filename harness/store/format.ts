import type { Student } from '../course/roster.ts';
import type { Verdict } from '../problems/verdict.ts';
import type { ScoringRules } from '../scoring/formula.ts';

/** What is stored under this version must open in every later release; see docs/run-directory.md. */
export const FORMAT_VERSION = 1;

export const MANIFEST_FILE = 'run.json';
export const RESULTS_FILE = 'results.jsonl';
/** The standings as `run` announced them. Only `verify` reads it: scores always come from the profits. */
export const STANDINGS_FILE = 'standings.json';
export const REPORT_FILE = 'report.html';

export interface RunSettings extends ScoringRules {
  readonly timeLimitSeconds: number;
  readonly memoryLimitMiB: number;
  readonly outputLimitMiB: number;
  readonly strict: boolean;
  readonly seed: number;
}

export interface TeamEntry {
  readonly name: string;
  /** A hash of its sources, language and commands, or null for a rostered team with no upload. */
  readonly program: string | null;
  readonly language: string | null;
  readonly files: ReadonlyArray<{ readonly path: string; readonly hash: string }>;
  /** What intake did or found, such as a conversion from Big5 or a late upload. */
  readonly notes: readonly string[];
}

export interface StoredBound {
  readonly upperBound: number;
  readonly bestProfit: number;
  readonly proven: boolean;
}

export interface InstanceEntry {
  readonly name: string;
  /** The hash of its clean text. */
  readonly hash: string;
  readonly centres: number;
  readonly stores: number;
  readonly bound: StoredBound | null;
}

/** The tournament as it now stands. Results for other teams, sources, inputs or limits are superseded. */
export interface RunManifest {
  readonly formatVersion: number;
  readonly harnessVersion: string;
  readonly startedAt: string;
  readonly settings: RunSettings;
  /** Goes up with each `--fresh`. */
  readonly generation: number;
  /** A hash of the generation and of the settings that can change a verdict. */
  readonly conditions: string;
  readonly teams: readonly TeamEntry[];
  readonly instances: readonly InstanceEntry[];
  readonly roster: readonly Student[];
}

/** One program on one instance. A figure that was not measured is null. */
export interface RunRecord {
  readonly team: string;
  readonly instance: string;
  /** With `input` and `conditions`, these equal the manifest's hashes while the record is current. */
  readonly program: string;
  readonly input: string;
  readonly conditions: string;
  readonly verdict: Verdict;
  /** Set for `ok` and `negative` only. */
  readonly profit: number | null;
  readonly cpuMs: number | null;
  readonly wallMs: number | null;
  readonly memoryKiB: number | null;
  /** The reason for the verdict in plain words; empty for `ok`. */
  readonly detail: string;
  /** The start and end of standard error. */
  readonly stderr: string;
  /** The hash of what the program printed, or null if it never ran. */
  readonly plan: string | null;
  /** The hash of what the compiler printed, or null if it printed nothing. */
  readonly buildLog: string | null;
  /** The compiler's or interpreter's version. */
  readonly toolchain: string;
  readonly sandboxed: boolean;
  /** The limits that the machine could not enforce. */
  readonly unenforced: readonly string[];
  /** 2 when a time-out was run again alone. */
  readonly attempts: number;
  /** The worker that ran it, or null for a local run. */
  readonly worker: string | null;
  readonly finishedAt: string;
}
