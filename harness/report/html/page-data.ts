import type { Bound } from '../../problems/depot/bounds/known-bounds.ts';
import type { Sketch } from '../../problems/depot/map/sketch.ts';
import type { Breakdown } from '../../problems/depot/plan.ts';
import type { Verdict } from '../../problems/verdict.ts';
import type { ProfitRange, ScoringRules } from '../../scoring/formula.ts';

/** JSON that was deflated and put in base64. The page unpacks it only when it is to be shown. */
export type Packed = string;

/** Everything that a page knows. A feedback page's data is built from one team's row alone. */
export interface PageData {
  readonly title: string;
  readonly isFeedback: boolean;
  readonly startedAt: string;
  readonly harnessVersion: string;
  readonly settings: ScoringRules &
    Record<'timeLimitSeconds' | 'memoryLimitMiB' | 'outputLimitMiB', number> & {
      readonly strict: boolean;
      readonly seed: number;
    };
  readonly teamCount: number;
  readonly outOf: number;
  /** How many decimals keep differently ranked totals apart. */
  readonly decimals: number;
  readonly unfinished: number;
  readonly notes: readonly string[];
  /** What was left out to keep the page small, a sentence each. */
  readonly omissions: readonly string[];
  /** Best first. */
  readonly teams: readonly PageTeam[];
  readonly instances: readonly PageInstance[];
  /** Each distinct message, standard error and compiler output, once. */
  readonly texts: readonly string[];
  /** Each distinct checked plan, once, as a packed `CheckedPlan`. */
  readonly plans: readonly Packed[];
}

export interface PageTeam {
  readonly name: string;
  readonly rank: number;
  readonly total: number;
  readonly wins: number;
  readonly gap: number | null;
  readonly failures: string;
  readonly notes: readonly string[];
  /** One for each instance; null where there is no result. */
  readonly runs: ReadonlyArray<PageRun | null>;
}

export interface PageInstance {
  readonly name: string;
  readonly centres: number;
  readonly stores: number;
  readonly bound: Bound | null;
  readonly range: ProfitRange | null;
  /** Packed `Sites`, if any of its plans is in the page. */
  readonly sites?: Packed;
}

export interface PageRun {
  readonly verdict: Verdict;
  readonly profit: number | null;
  readonly score: number;
  readonly cpuMs: number | null;
  readonly wallMs: number | null;
  readonly memoryKiB: number | null;
  /** Positions in `texts`; absent where the text is empty. */
  readonly detail?: number;
  readonly stderr?: number;
  readonly buildLog?: number;
  /** A position in `plans`; absent where the checker never saw a plan, or it was left out. */
  readonly plan?: number;
}

export interface CheckedPlan {
  readonly violations: readonly string[];
  readonly violationCount: number;
  readonly breakdown: Breakdown | null;
  /** Null for a malformed plan. */
  readonly sketch: Sketch | null;
}
