import type { Program } from '../build/program.ts';
import type { Failure } from '../execution/failure.ts';
import type { RunLimits } from '../execution/limits.ts';
import type { RunRecord } from '../store/format.ts';

/** One program on one instance. */
export interface Job {
  readonly program: Program;
  readonly input: { readonly hash: string; readonly text: Buffer };
  readonly limits: RunLimits;
  readonly seed: number;
}

type Observed =
  'cpuMs' | 'wallMs' | 'memoryKiB' | 'stderr' | 'toolchain' | 'sandboxed' | 'unenforced' | 'attempts' | 'worker';

/** What happened to a job. It holds no profit: only the tournament's own checker is believed. */
export interface Run extends Pick<RunRecord, Observed> {
  readonly failure: Failure | null;
  /** Null if the program never ran. */
  readonly stdout: Buffer | null;
  readonly buildLog: string;
}

/** Somewhere to run jobs: this machine, or workers behind a queue. */
export interface Runner {
  /** How many jobs to have in hand at once. It may change as workers come and go. */
  readonly window: number;
  /** The compiler version that a new result would have, or undefined if that cannot be known here. */
  toolchainOf(program: Program): Promise<string | undefined>;
  /** A chance to build these ahead of their jobs. */
  prepare(programs: readonly Program[]): Promise<void>;
  /** A failure to run one job is a `judge-error`; it rejects only if no job can be run any more. */
  execute(job: Job): Promise<Run>;
  /** Ends whatever is running. */
  close(): Promise<void>;
}

export function neverRan(failure: Failure, known: Partial<Run> = {}): Run {
  return {
    ...{ failure, stdout: null, stderr: '', buildLog: '', cpuMs: null, wallMs: null, memoryKiB: null },
    ...{ toolchain: '', sandboxed: false, unenforced: [], attempts: 1, worker: null },
    ...known,
  };
}
