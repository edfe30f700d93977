// Results as JSON and the library give them. Everything here is a promise to keep.
import type { Verdict } from '../messages/verdict.ts';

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
  /** Under `--repeats`: each one's value, in the order of their seeds. The other fields are the median's. */
  readonly repeats?: ReadonlyArray<number | null>;
  /** Present while other work on the machine may have changed it. */
  readonly disturbed?: true;
  /** What the program reported in `[DATA] name = value` lines on standard error; absent if nothing. */
  readonly data?: Readonly<Record<string, number | string>>;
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

/** One of a Kattis package's groups of test cases, before weights and penalties. */
export interface GroupScore {
  /** Such as `secret/small`. The one that holds `sample` and `secret` is `data`. */
  readonly name: string;
  /** 0 for the outermost, whose points are the package's score. */
  readonly depth: number;
  /** Null until it is fully judged. */
  readonly verdict: Verdict | null;
  readonly points: number;
  /** Null where the package sets no maximum. */
  readonly outOf: number | null;
  /** How many of its `cases` were accepted. */
  readonly accepted: number;
  readonly cases: number;
  /** Why it has those points. */
  readonly detail: string;
}

export interface TeamResult extends Measures {
  /** Equal totals share a rank: 1, 1, 3. */
  readonly rank: number;
  readonly team: string;
  readonly total: number;
  /** Instances on which nobody did better. */
  readonly wins: number;
  /** In the final round: its place on the live board, which gives no points. */
  readonly liveRank?: number;
  readonly liveTotal?: number;
  /** Where a package's groups give the points: each, before those in it. */
  readonly groups?: readonly GroupScore[];
}

/** Something that looks wrong in the outcome, for staff to decide. */
export interface Finding {
  /** It stays the same while the facts behind the finding do. */
  readonly id: string;
  /** The rule that raised it. */
  readonly code: string;
  /** `decide` means that a grade may be wrong. */
  readonly level: 'decide' | 'note';
  /** Empty where it concerns the whole class. */
  readonly teams: readonly string[];
  readonly instances: readonly string[];
  /** What looks wrong, and what that does to the points. */
  readonly message: string;
  /** The line or command that settles it. */
  readonly remedy: string;
}

export interface AcceptedFinding extends Finding {
  readonly accepted: { readonly by: string; readonly at: string; readonly reason: string };
}

/** What `score --json` prints, with `findings`. */
export interface Results {
  /** Present where there are final instances. Everything else is of this round, and only `final` gives grades. */
  readonly round?: 'live' | 'final';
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

/** A team whose total a revision changed. Null means that it was not in the standings. */
export interface Change {
  readonly team: string;
  readonly before: number | null;
  readonly after: number | null;
}
