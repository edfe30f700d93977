import type { Result } from '../../store/facts.ts';
import type { NeededRun } from './needed-runs.ts';

/** Lower tiers go first. Nobody has points until the baseline has a value. */
export const TIERS = { baseline: 0, counts: 1, newestButLate: 2, followUp: 3, superseded: 4 } as const;

/** Some runs that are asked for together: a whole batch, or one upload's. */
export interface Work {
  /** Asked when the work's turn comes, and again if the settings change before it is done. */
  runs(): readonly NeededRun[] | Promise<readonly NeededRun[]>;
  /** Present for an upload. Uploads take turns by team, and a quick one overtakes a slow one. */
  readonly upload?: { readonly id: number; readonly team: string };
  /** `counts` by default. Call `Scheduler.reorder` when the answer changes. */
  tier?(): number;
  /** Whether its runs are disturbed ones, to be made again. */
  readonly isRetry?: boolean;
  /** The most runs that may be in hand when one of its own starts. By default it fills the runner. */
  atOnce?(): number;
  /** Hears how many programs must be built before the runs start. */
  onBuild?(programs: number): void;
  onResult?(run: NeededRun, result: Result): void;
  /** Hears of a run that is not made, since a rejection in its group has left it out. */
  onSkip?(run: NeededRun): void;
  /** With this, a failure of ours pauses the work and it is tried again. Without it, the work fails. */
  onError?(error: unknown): void;
}
