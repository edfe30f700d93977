// The types of `depot-judge/tournament`. Everything here is a promise to keep; docs/library.md describes it.
import type { Change, JudgedRun, Results } from '../results/api.ts';

/** The keys of `tournament.yaml` in camel case, and more. One that is left out keeps the value stored in `out`. */
export interface TournamentOptions {
  /** Built-in strategies, source files, teams' folders or archives, and executables. */
  readonly entrants?: string | readonly string[];
  /** A class: a folder, or a course site's download. */
  readonly teams?: string;
  /** A built-in problem's name, or an assignment's folder. */
  readonly problem?: string;
  /** A file or a folder. */
  readonly instances?: string;
  /** The run directory. By default a new one is made under `results/`. */
  readonly out?: string;

  /** Seconds of CPU time. */
  readonly timeLimit?: number;
  /** MiB. */
  readonly memoryLimit?: number;
  /** MiB. */
  readonly outputLimit?: number;
  readonly jobs?: number;
  readonly sandbox?: 'auto' | 'required' | 'off';
  readonly seed?: number;
  readonly strict?: boolean;
  /** The C++ compiler with its flags. */
  readonly compiler?: string;
  readonly languages?: Readonly<Record<string, LanguageOptions>>;
  /** Whether to compute bounds for the instances that have none. */
  readonly bounds?: boolean;

  readonly floor?: 'feasible' | 'nonnegative';
  /** The score where the formula divides by zero. */
  readonly tie?: number;
  readonly formula?: string;
  /** What one instance is out of, where the formula does not show it. */
  readonly fullMarks?: number;
  /** An entrant that the formula measures against. It plays, but is not ranked. */
  readonly baseline?: string;
  readonly programPoints?: number;
  readonly reportPoints?: number;

  readonly roster?: string;
  readonly teamSize?: number;
  /** A log of who uploaded which file when. */
  readonly uploads?: string;
  readonly deadline?: string;
  readonly timezone?: string;
  readonly encoding?: string;
  readonly dateOrder?: 'ymd' | 'dmy' | 'mdy';
  /** Uploads and instances to leave out. */
  readonly ignore?: string | readonly string[];
  /** By team. */
  readonly exceptions?: Readonly<Record<string, ExceptionOptions>>;

  /** The named teams replace their earlier uploads, and all others stay. */
  readonly update?: boolean;
  /** A new line-up with default settings. */
  readonly replace?: boolean;
  /** Runs everything again, whatever is stored. */
  readonly fresh?: boolean;
  /** A `redis://` or `rediss://` address, to hand the runs to workers. */
  readonly queue?: string;
  /** Seconds to wait for a worker or for Redis. */
  readonly queueTimeout?: number;

  /** Stops the programs and rejects with the signal's reason. Finished results are kept. */
  readonly signal?: AbortSignal;
  /** Called for each run that this call makes, once it is stored. */
  readonly onResult?: (result: JudgedRun) => void;
  /** Called with what `run` prints as warnings. */
  readonly onWarning?: (message: string) => void;
}

export interface LanguageOptions {
  readonly extensions: string | readonly string[];
  readonly build?: string | readonly string[];
  readonly run: string;
}

export interface ExceptionOptions {
  readonly deadline?: string;
  readonly late?: 'allowed';
  /** Points, or a share such as `10%`. */
  readonly penalty?: number | string;
  readonly disqualified?: boolean;
  readonly upload?: string;
  readonly main?: string;
  readonly reason?: string;
}

/** What `run --json` prints. */
export interface TournamentResults extends Results {
  readonly directory: string;
  /** Against the directory's last finished standings; empty for a new directory. */
  readonly changes: readonly Change[];
}
