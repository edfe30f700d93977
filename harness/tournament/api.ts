// The types of `depot-judge/tournament`. Everything here is a promise to keep; docs/library.md describes it.
import type { Verdict } from '../problems/verdict.ts';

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

/** One program on one instance. A figure that is not known is null. */
export interface JudgedRun {
  readonly team: string;
  readonly instance: string;
  readonly verdict: Verdict;
  /** The objective. */
  readonly value: number | null;
  /** The same figure, under the name that the built-in problem gives it. */
  readonly profit: number | null;
  readonly cpuMs: number | null;
  readonly wallMs: number | null;
  readonly memoryKiB: number | null;
  readonly detail: string;
}

/** A score depends on every team's value, so a run has one only at the end. */
export interface ScoredRun extends JudgedRun {
  readonly score: number;
}

/** What a program's values show by themselves, whoever else plays. */
export interface Measures {
  /** The mean gap to the bound, as a fraction of it, over the instances that have one; null if none has. */
  readonly gap: number | null;
  /** The same, to the best value known. The gap to the optimum lies between the two. */
  readonly gapToBest: number | null;
  /** Over the runs that have a value; null if none has. */
  readonly meanValue: number | null;
}

export interface TeamResult extends Measures {
  /** Equal totals share a rank: 1, 1, 3. */
  readonly rank: number;
  readonly team: string;
  readonly total: number;
  /** Instances on which nobody did better. */
  readonly wins: number;
}

/** What `score --json` prints. */
export interface Results {
  readonly standings: readonly TeamResult[];
  /** Present if one played. It is not ranked. */
  readonly baseline?: Measures & { readonly runs: readonly JudgedRun[] };
  /** Team by team, in the order of play. A run that was never made is not listed. */
  readonly runs: readonly ScoredRun[];
  /** `formula` is present unless it is the default. */
  readonly rules: { readonly floor: 'feasible' | 'nonnegative'; readonly tie: number; readonly formula?: string };
  /** The most that a team can score. */
  readonly outOf: number;
  /** Runs that are missing or ended in `judge-error`, and failed ones of a baseline that the formula needs. Unless it is 0, the standings are provisional. */
  readonly unfinished: number;
  /** The instances where every team has 0 for now, for want of the baseline's value; present if there are any. */
  readonly provisional?: readonly string[];
  /** How many instances have a bound, and how many of those bounds are the proven optimum. */
  readonly bounds: { readonly known: number; readonly proven: number };
}

/** A team whose total a command changed. Null means that it was not in the standings. */
export interface Change {
  readonly team: string;
  readonly before: number | null;
  readonly after: number | null;
}

/** What `run --json` prints. */
export interface TournamentResults extends Results {
  readonly directory: string;
  /** Against the directory's last finished standings; empty for a new directory. */
  readonly changes: readonly Change[];
}
