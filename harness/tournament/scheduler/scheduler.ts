import { unlessAborted } from '../../support/in-window.ts';
import type { Tournament } from '../tournament.ts';
import { FairQueue, type Waiting } from './fair-queue.ts';
import type { NeededRun } from './needed-runs.ts';
import { Plan } from './plan.ts';
import { TIERS, type Work } from './work.ts';

interface Ticket extends Waiting {
  readonly work: Work;
  readonly resolve: () => void;
  readonly reject: (error: unknown) => void;
  plan?: Plan;
  /** Its steps that have started and not ended: the planning, or runs. */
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
  /** How many works that changed anything have been finished. */
  workDone = 0;
  private readonly tournament: Tournament;
  private readonly queue = new FairQueue<Ticket>((ticket) => 2 * tierOf(ticket) + Number(this.isSlow(ticket)));
  /** One build each, so that a team's slow compiles cannot take every core. */
  private readonly teamsPlanning = new Set<string>();
  private inHand = 0;
  private lastOwnId = 0;
  private isDue = false;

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

  private isSlow({ work, ended }: Ticket): boolean {
    return (
      work.upload !== undefined && ended.wallMs > ended.runs * SLOW_SHARE * 1000 * this.tournament.settings.timeLimit
    );
  }

  /**
   * Runs that wait in the runner keep it busy, but nothing can overtake them. So an upload may have runs waiting there
   * only once it has shown that they are quick.
   */
  private windowFor(ticket: Ticket): number {
    const { window, parallelism } = this.tournament.judge.runner;
    if (ticket.work.atOnce) return ticket.work.atOnce();
    return ticket.work.upload && (ticket.ended.runs === 0 || this.isSlow(ticket)) ? parallelism : window;
  }

  /** After the request that caused it has been answered, and once for a burst of them. */
  private dispatchSoon(): void {
    if (this.isDue) return;
    this.isDue = true;
    setImmediate(() => {
      this.isDue = false;
      this.dispatch();
    });
  }

  /** While one upload is being built, the next ones use the other cores. */
  private dispatch(): void {
    const { judge, signal } = this.tournament;
    if (signal.aborted) return;
    let firstTier: number | undefined;
    for (const ticket of this.queue.inOrder()) {
      if (ticket.isPaused) continue;
      const tier = tierOf(ticket);
      firstTier ??= tier;
      // What can wait does not even take an idle core, which more urgent work may want in a moment.
      if (tier >= TIERS.followUp && tier > firstTier) return;
      const { plan } = ticket;
      if (plan?.judge === judge) {
        while (!plan.hasAllStarted) {
          if (this.inHand >= this.windowFor(ticket)) return;
          const run = plan.takeNext();
          if (run === undefined) break;
          this.start(ticket, this.makeRun(ticket, plan, run));
        }
      } else if (this.inHand >= judge.runner.window) return;
      else if (ticket.inHand === 0 && !this.teamsPlanning.has(ticket.team)) this.start(ticket, this.makePlan(ticket));
    }
  }

  private async makePlan(ticket: Ticket): Promise<void> {
    const { judge, directory } = this.tournament;
    this.teamsPlanning.add(ticket.team);
    try {
      const plan = new Plan(judge, directory.folder, await ticket.work.runs());
      ticket.work.onBuild?.(plan.toBuild.length);
      const builds = plan.toBuild.map(async (program) => {
        await judge.runner.prepare(program);
        plan.markBuilt(program);
        this.dispatchSoon();
      });
      // The first program's runs fill the slots that the other builds leave free.
      if (builds.length > 0) await Promise.race(builds);
      ticket.plan = plan;
    } finally {
      this.teamsPlanning.delete(ticket.team);
    }
  }

  private async makeRun(ticket: Ticket, plan: Plan, run: NeededRun): Promise<void> {
    if (plan.isSkipped(run)) return ticket.work.onSkip?.(run);
    const result = await plan.judge.resultOf(plan.entryOf(run), run.instance, ticket.work.isRepeat);
    if (result.value === null) plan.noteRejection(run);
    const wasSlow = this.isSlow(ticket);
    ticket.ended.runs++;
    ticket.ended.wallMs += result.wallMs ?? 0;
    if (this.isSlow(ticket) !== wasSlow) this.queue.reorder();
    ticket.work.onResult?.(run, result);
  }

  private start(ticket: Ticket, step: Promise<void>): void {
    this.inHand++;
    ticket.inHand++;
    void step
      .catch((error: unknown) => this.fail(ticket, error))
      .then(() => {
        this.inHand--;
        ticket.inHand--;
        const { plan, inHand } = ticket;
        if (inHand === 0 && plan?.judge === this.tournament.judge && plan.hasAllStarted) {
          this.queue.remove(ticket.id);
          if (ticket.work.upload || !plan.isEmpty) this.workDone++;
          ticket.resolve();
        }
        this.dispatch();
      });
  }

  /** A full disk may be emptied, so a server gives nothing up. */
  private fail(ticket: Ticket, error: unknown): void {
    ticket.plan = undefined;
    if (this.tournament.signal.aborted || ticket.isPaused) return;
    if (ticket.work.onError === undefined) {
      this.queue.remove(ticket.id);
      ticket.reject(error);
      return;
    }
    ticket.isPaused = true;
    ticket.work.onError(error);
    setTimeout(() => {
      ticket.isPaused = false;
      this.dispatch();
    }, PAUSE_MS).unref();
  }
}

function tierOf({ work }: Ticket): number {
  return work.tier?.() ?? TIERS.counts;
}
