import type { Failure } from '../execution/failure.ts';
import type { RunLimits } from '../execution/limits.ts';
import type { Slots } from '../execution/slots.ts';
import type { Interactor } from '../problems/checkers/interactor.ts';
import type { Evidence } from '../problems/tasks/task.ts';
import type { Program } from '../programs/build/program.ts';
import type { Machine, Result } from '../store/facts.ts';
import type { Variant } from '../store/result-key.ts';

/** A run that is still to be made. */
export interface Job extends Variant {
  readonly program: Program;
  readonly input: { readonly hash: string; readonly text: Buffer };
  /** If there is one, it gets the input, and the program talks to it. */
  readonly interactor?: Interactor | undefined;
  readonly limits: RunLimits;
  /** The tournament's. A repeat's own seed is `seedOf` the job. */
  readonly seed: number;
}

type Observed =
  'cpuMs' | 'wallMs' | 'waitMs' | 'memoryKiB' | 'stderr' | 'toolchain' | 'sandboxed' | 'unenforced' | 'worker';

/** What happened to a job. It holds no value, since only the tournament's own checker may give one. */
export interface Run extends Pick<Result, Observed>, Evidence {
  readonly buildLog: string;
}

/** Somewhere to run jobs: this machine, or workers behind a queue. */
export interface Runner {
  /** How many jobs to have in hand at once. It may change as workers come and go. */
  readonly window: number;
  /** How many jobs run at the same time. The rest of the window waits behind them. */
  readonly parallelism: number;
  /** This machine's, if the jobs run here. A checker takes its turn in them. */
  readonly slots?: Slots;
  /** How many cores nothing is using just now, if it can tell. */
  readonly freeCores?: () => Promise<number>;
  /** What new results of these programs would be made with. */
  describe(programs: readonly Program[]): Promise<Machine>;
  /** A chance to build a program ahead of its jobs. It never rejects: the jobs try a failed build again, and report it. */
  prepare(program: Program): Promise<void>;
  /** A failure to run one job is a `judge-error`; it rejects only if no job can be run any more. */
  execute(job: Job): Promise<Run>;
  /** Ends whatever is running. */
  close(): Promise<void>;
}

/** No program was needed, so none went unconfined. */
export const NOT_RUN: Run = {
  failure: null,
  stdout: null,
  stderr: '',
  buildLog: '',
  cpuMs: null,
  wallMs: null,
  memoryKiB: null,
  toolchain: '',
  sandboxed: true,
  unenforced: [],
  worker: null,
};

/** Does heavy work of our own in a slot's turn, so that it takes no core from a program that is being timed. */
export function inOwnSlot<T>(runner: Runner | undefined, work: () => Promise<T>): Promise<T> {
  return runner?.slots ? runner.slots.pool.inTurn(work) : work();
}

export function neverRan(failure: Failure, known: Partial<Run> = {}): Run {
  return { ...NOT_RUN, sandboxed: false, failure, ...known };
}
