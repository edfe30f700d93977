// The types of `compare`, `tune` and `bound`. Everything here is a promise to keep; docs/library.md describes it.
import type { TournamentOptions } from '../tournament/api.ts';

type Playing = 'problem' | 'instances' | 'out' | 'fresh' | 'signal' | 'onWarning';
type Limits = 'timeLimit' | 'memoryLimit' | 'outputLimit' | 'jobs' | 'sandbox' | 'compiler' | 'languages';

export interface CompareOptions extends Pick<TournamentOptions, Playing | Limits> {
  /** A run directory. With it nothing is played: the two names are its teams, or versions in its history. */
  readonly directory?: string;
  /** The seed of the resampling. Default: 1. */
  readonly seed?: number;
}

/** A mean with its 95% interval. */
export interface Estimate {
  readonly mean: number;
  readonly low: number;
  readonly high: number;
}

/** What `compare --json` prints of two. A win is `a`'s. */
export interface Comparison {
  readonly a: string;
  readonly b: string;
  /** What `a` is, beside `b`. */
  readonly conclusion: 'better' | 'worse' | 'too-close';
  readonly sentence: string;
  readonly instances: number;
  readonly wins: number;
  readonly ties: number;
  readonly losses: number;
  /** Runs that scored nothing. */
  readonly failures: { readonly a: number; readonly b: number };
  /** From −1 to 1, and positive where `a` is better. */
  readonly relativeDifference: Estimate;
  /** `a`'s value less `b`'s; null if no instance has both. */
  readonly valueDifference: Estimate | null;
  readonly test: { readonly p: number; readonly exact: boolean };
  /** The instances on which they differ most. */
  readonly largest: ReadonlyArray<{
    readonly instance: string;
    readonly a: number | null;
    readonly b: number | null;
    readonly relativeDifference: number;
  }>;
  /** Instances that are left out because a run is missing. */
  readonly unfinished: number;
}

export interface TuneOptions extends Pick<TournamentOptions, Playing | Limits | 'queue' | 'queueTimeout'> {
  /** By name: a range such as `'1..1e4:log'` or `'2..30:int'`, a list of choices, or one value that stays as it is. */
  readonly param: Readonly<Record<string, string | number | ReadonlyArray<string | number>>>;
  /** How many runs to make, those that confirm the answer included. */
  readonly budget: number;
  /** The seed of the search, and of fresh instances. Default: 1. */
  readonly seed?: number;
}

export interface BoundOptions {
  /** `depot`, the default, or `depot-2021`. */
  readonly problem?: string;
  /** Seconds to search for, unless a proof comes sooner. Default: 3. */
  readonly timeLimit?: number;
}

/** What `bound --json` prints. */
export interface BoundResult {
  /** No plan earns more. */
  readonly upperBound: number;
  /** Of the best plan that the search found. */
  readonly bestProfit: number;
  readonly proven: boolean;
}
