import { unlessAborted } from '../../support/in-window.ts';
import type { Tournament } from '../tournament.ts';
import { FairQueue, type Waiting } from './fair-queue.ts';
import type { NeededRun } from './needed-runs.ts';
import { PendingRuns } from './pending-runs.ts';
import { TIERS, type Work } from './work.ts';

interface QueuedWork extends Waiting {
  readonly work: Work;
  readonly resolve: () => void;
  readonly reject: (error: unknown) => void;
  pending?: PendingRuns;
  /** Its steps that have started and not ended: listing its runs, or making them. */
  inHand: number;
  isPaused: boolean;
  /** Of its runs that have ended. */
  readonly ended: { runs: number; wallMs: number };
}

const PAUSE_MS = 5000;
/** An upload is slow if its runs take this share of the time limit on average. */
const SLOW_SHARE = 0.25;

/**
 * Feeds the judge a run at a time, for a batch and for the server, so that urgent work overtakes other work at once.
 * Its queue is never stored: it is whatever the run directory lacks.
 */
export class Scheduler {
  /** Counts the finished uploads, and the other finished work that had runs to make. */
  workDone = 0;
  private readonly tournament: Tournament;
  private readonly queue = new FairQueue<QueuedWork>((queued) => 2 * tierOf(queued) + Number(this.isSlow(queued)));
  /** One build each, so that a team's slow compiles cannot take every core. */
  private readonly teamsPreparing = new Set<string>();
  private inHand = 0;
  private lastOwnId = 0;
  private isDispatchDue = false;

  constructor(tournament: Tournament) {
    this.tournament = tournament;
  }

  /** Resolves when the work's results are all stored. It rejects on abort, without waiting for what is running. */
  play(work: Work): Promise<void> {
    return unlessAborted(this.add(work), this.tournament.signal);
  }

  /** Like `play`, but after an abort it stays pending. */
  add(work: Work): Promise<void> {
    const { id, team } = work.upload ?? { id: --this.lastOwnId, team: '' };
    const done = new Promise<void>((resolve, reject) => {
      this.queue.add({ id, team, work, resolve, reject, inHand: 0, isPaused: false, ended: { runs: 0, wallMs: 0 } });
    });
    this.dispatchSoon();
    return done;
  }

  reorder(): void {
    this.queue.reorder();
    this.dispatchSoon();
  }

  /** The uploads in the queue, first to last. */
  uploads(): Array<{ readonly id: number; readonly isRunning: boolean }> {
    return this.queue.inOrder().flatMap(({ id, work, inHand }) => (work.upload ? { id, isRunning: inHand > 0 } : []));
  }

  private isSlow({ work, ended }: QueuedWork): boolean {
    return (
      work.upload !== undefined && ended.wallMs > ended.runs * SLOW_SHARE * 1000 * this.tournament.settings.timeLimit
    );
  }

  /**
   * Runs that wait in the runner keep it busy, but nothing can overtake them. So an upload may have runs waiting there
   * only once it has shown that they are quick.
   */
  private windowFor(queued: QueuedWork): number {
    const { window, parallelism } = this.tournament.judge.runner;
    if (queued.work.atOnce) return queued.work.atOnce();
    return queued.work.upload && (queued.ended.runs === 0 || this.isSlow(queued)) ? parallelism : window;
  }

  /** After the request that caused it has been answered, and once for a burst of them. */
  private dispatchSoon(): void {
    if (this.isDispatchDue) return;
    this.isDispatchDue = true;
    setImmediate(() => {
      this.isDispatchDue = false;
      this.dispatch();
    });
  }

  /** While one upload is being built, the next ones use the other cores. */
  private dispatch(): void {
    const { judge, signal } = this.tournament;
    if (signal.aborted) return;
    let firstTier: number | undefined;
    for (const queued of this.queue.inOrder()) {
      if (queued.isPaused) continue;
      const tier = tierOf(queued);
      firstTier ??= tier;
      // While more urgent work is queued, follow-up work leaves even an idle core free for it.
      if (tier >= TIERS.followUp && tier > firstTier) return;
      const { pending } = queued;
      if (pending?.judge === judge) {
        while (!pending.hasAllStarted) {
          if (this.inHand >= this.windowFor(queued)) return;
          const run = pending.takeNext();
          if (run === undefined) break;
          this.start(queued, this.makeRun(queued, pending, run));
        }
      } else if (this.inHand >= judge.runner.window) return;
      else if (queued.inHand === 0 && !this.teamsPreparing.has(queued.team)) this.start(queued, this.listRuns(queued));
    }
  }

  private async listRuns(queued: QueuedWork): Promise<void> {
    const { judge, directory } = this.tournament;
    this.teamsPreparing.add(queued.team);
    try {
      const pending = new PendingRuns(judge, directory.folder, await queued.work.runs());
      queued.work.onBuild?.(pending.toBuild.length);
      const builds = pending.toBuild.map(async (program) => {
        await judge.runner.prepare(program);
        pending.markBuilt(program);
        this.dispatchSoon();
      });
      // The first program's runs fill the slots that the other builds leave free.
      if (builds.length > 0) await Promise.race(builds);
      queued.pending = pending;
    } finally {
      this.teamsPreparing.delete(queued.team);
    }
  }

  private async makeRun(queued: QueuedWork, pending: PendingRuns, run: NeededRun): Promise<void> {
    if (pending.isSkipped(run)) return queued.work.onSkip?.(run);
    const result = await pending.judge.resultOf(pending.entryOf(run), run.instance, queued.work.isRetry);
    if (result.value === null) pending.noteRejection(run);
    const wasSlow = this.isSlow(queued);
    queued.ended.runs++;
    queued.ended.wallMs += result.wallMs ?? 0;
    if (this.isSlow(queued) !== wasSlow) this.queue.reorder();
    queued.work.onResult?.(run, result);
  }

  private start(queued: QueuedWork, step: Promise<void>): void {
    this.inHand++;
    queued.inHand++;
    void step
      .catch((error: unknown) => this.fail(queued, error))
      .then(() => {
        this.inHand--;
        queued.inHand--;
        const { pending, inHand } = queued;
        if (inHand === 0 && pending?.judge === this.tournament.judge && pending.hasAllStarted) {
          this.queue.remove(queued.id);
          if (queued.work.upload || !pending.isEmpty) this.workDone++;
          queued.resolve();
        }
        this.dispatch();
      });
  }

  /** Work with `onError` is tried again after a pause, since a cause such as a full disk may pass. */
  private fail(queued: QueuedWork, error: unknown): void {
    queued.pending = undefined;
    if (this.tournament.signal.aborted || queued.isPaused) return;
    if (queued.work.onError === undefined) {
      this.queue.remove(queued.id);
      queued.reject(error);
      return;
    }
    queued.isPaused = true;
    queued.work.onError(error);
    setTimeout(() => {
      queued.isPaused = false;
      this.dispatch();
    }, PAUSE_MS).unref();
  }
}

function tierOf({ work }: QueuedWork): number {
  return work.tier?.() ?? TIERS.counts;
}
