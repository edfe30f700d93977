import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { inOwnSlot } from '../../judge/runner.ts';
import { message, type Text } from '../../messages/message.ts';
import type { Result, StoredInstance } from '../../store/facts.ts';
import { currentRound } from '../../store/finals.ts';
import { playersOf, unfinishedAmong } from '../../store/state.ts';
import { causeOf } from '../../support/errors.ts';
import { askGrader } from '../../tournament/ask-grader.ts';
import { chooseWorkingMain } from '../../tournament/other-mains.ts';
import { FollowUp } from '../../tournament/scheduler/follow-up.ts';
import { type NeededRun, neededRuns } from '../../tournament/scheduler/needed-runs.ts';
import type { Scheduler } from '../../tournament/scheduler/scheduler.ts';
import { TIERS } from '../../tournament/scheduler/work.ts';
import type { Tournament } from '../../tournament/tournament.ts';
import type { LiveResults } from './live-results.ts';
import { counts, type Owned } from './snapshot.ts';

const SLICE_MS = 10;
/** How often the server looks for a free core while disturbed runs wait for one. */
const FREE_CORE_POLL_MS = 5000;

/** Gives the scheduler each upload that lacks a result, and tells views where it stands. */
export class UploadQueue {
  private readonly tournament: Tournament;
  private readonly scheduler: Scheduler;
  private readonly live: LiveResults;
  private readonly graded: () => LiveResults;
  private readonly warn: (text: Text) => void;
  /** By id; each resolves when its upload is judged. */
  private readonly judging = new Map<number, Promise<void>>();
  private readonly followUp: FollowUp;
  private readonly oneFollowUp = pLimit(1);
  private nextFollowUp: NodeJS.Timeout | undefined;

  constructor(
    tournament: Tournament,
    scheduler: Scheduler,
    live: LiveResults,
    graded: () => LiveResults,
    warn: (text: Text) => void,
  ) {
    this.tournament = tournament;
    this.scheduler = scheduler;
    this.live = live;
    this.graded = graded;
    this.warn = warn;
    this.followUp = new FollowUp(tournament, scheduler, () => graded().now().state);
  }

  add(id: number, team: string): void {
    if (this.judging.has(id)) return;
    // Every instance usually fails for the same cause.
    const logged = new Set<string>();
    const played = this.scheduler.add({
      upload: { id, team },
      tier: () => this.tierOf(id),
      runs: async () => {
        const main = this.live.now().owned.get(id)?.team.exception?.main;
        await inOwnSlot(this.tournament.runner, () => this.tournament.programOf(id, main));
        await chooseWorkingMain(this.tournament, this.live.now().state.instances, team, id);
        return this.missingRuns(id, team);
      },
      onResult: (_, { verdict, detail, reason }) => {
        if (verdict !== 'judge-error' || logged.has(detail)) return;
        logged.add(detail);
        this.warn(message('warning.judge-error', { id, team, cause: reason ?? detail }));
      },
      onError: (error) => this.warn(message('warning.not-judged', { id, cause: causeOf(error) })),
    });
    const judged = played.then(() => this.grade(id, team));
    this.judging.set(id, judged);
    void judged.then(() => {
      this.judging.delete(id);
      if (this.tierOf(id) <= TIERS.counts) this.followUpSoon();
    });
  }

  /** Queues every submission that lacks a result under the latest settings. Those that count are queued at once. */
  addUnfinished(): void {
    this.scheduler.reorder();
    const { state } = this.live.now();
    for (const { name, counted, results } of playersOf(state))
      if (unfinishedAmong(state, results) > 0) for (const { id } of counted) this.add(id, name);
    this.addFinals((result) => result === undefined || result.verdict === 'judge-error');
    this.addOthers().catch((error: unknown) => this.warn(message('warning.not-read', { cause: causeOf(error) })));
  }

  /** Queues the uploads that count and lack a final result. Call it as time passes, since each team has its own deadline. */
  addFinals(isLacking = (result: Result | undefined): boolean => result === undefined): void {
    if (currentRound(this.tournament.settings) !== 'final') return;
    for (const { name, submission, results, isWaiting } of playersOf(this.graded().now().state))
      if (submission && !isWaiting && results.some(isLacking)) this.add(submission.id, name);
  }

  /** First to last. */
  waiting(): ReadonlyArray<{ readonly id: number }> {
    return this.scheduler.uploads();
  }

  /** Undefined if it is not in the queue. Places count from 1, among those that are not running. */
  placeOf(id: number): number | 'running' | undefined {
    if (!this.judging.has(id)) return undefined;
    const place = this.scheduler
      .uploads()
      .filter(({ isRunning }) => !isRunning)
      .findIndex((upload) => upload.id === id);
    return place < 0 ? 'running' : place + 1;
  }

  /** Resolves when the submission leaves the queue, or after this long. */
  async finished(id: number, mostMs: number): Promise<void> {
    await Promise.race([this.judging.get(id), sleep(mostMs, undefined, { ref: false })]);
  }

  private followUpSoon(): void {
    clearTimeout(this.nextFollowUp);
    if (this.oneFollowUp.pendingCount > 0) return;
    this.oneFollowUp(async () => {
      const stored = this.tournament.directory.results.count();
      const needsFreeCore = await this.followUp.repeatDisturbed();
      // A rejection that was repeated and has passed brings skipped runs back.
      if (this.tournament.directory.results.count() > stored && this.live.now().state.lookup.grouping)
        this.addUnfinished();
      await this.followUp.sampleLuck();
      if (needsFreeCore) this.nextFollowUp = setTimeout(() => this.followUpSoon(), FREE_CORE_POLL_MS).unref();
    }).catch((error: unknown) => {
      if (!this.tournament.signal.aborted) this.warn(message('warning.not-repeated', { cause: causeOf(error) }));
    });
  }

  /** Where a package has a custom grader. A team's best answers may come from several uploads, so both are graded. */
  private async grade(id: number, team: string): Promise<void> {
    if (this.tournament.problem.grade === undefined) return;
    try {
      for (const isAlone of [true, false]) {
        await askGrader(this.tournament, team, () => {
          const { owned, state } = this.live.now();
          const upload = owned.get(id);
          return upload && state.lookup.grouping?.grade(isAlone ? this.live.resultsOf(upload) : upload.team.results);
        });
      }
    } catch (error) {
      if (!this.tournament.signal.aborted) this.warn(message('warning.not-graded', { id, cause: causeOf(error) }));
    }
  }

  private tierOf(id: number): number {
    const owned = this.live.now().owned.get(id);
    if (owned?.submission.source === 'baseline') return TIERS.baseline;
    if (owned && counts(owned)) return TIERS.counts;
    return owned?.team.submissions.at(-1)?.id === id ? TIERS.newestButLate : TIERS.superseded;
  }

  private missingRuns(id: number, team: string): NeededRun[] {
    const { state } = this.live.now();
    const { judge, directory } = this.tournament;
    const submission = directory.submissions.get(id);
    if (submission === undefined) return [];
    return judge.missing(
      [...state.instances, ...this.finalInstancesFor(id)].flatMap((instance) =>
        neededRuns(state, team, submission, instance),
      ),
    );
  }

  private finalInstancesFor(id: number): readonly StoredInstance[] {
    const { state, owned } = this.graded().now();
    const upload = owned.get(id);
    return state.round === 'final' && upload && counts(upload) && !upload.team.isWaiting ? state.instances : [];
  }

  /** Reading every stored upload takes seconds, so it is done in slices, between requests. */
  private async addOthers(): Promise<void> {
    const { judge, signal } = this.tournament;
    const newestFirst = [...this.live.now().owned.values()].sort((a, b) => b.submission.id - a.submission.id);
    let sliceEnds = 0;
    for (const owned of newestFirst) {
      if (performance.now() > sliceEnds) {
        this.live.freeMemory();
        await sleep(1);
        if (signal.aborted || this.tournament.judge !== judge) return;
        sliceEnds = performance.now() + SLICE_MS;
      }
      if (this.isUnfinished(owned)) this.add(owned.submission.id, owned.team.name);
    }
  }

  private isUnfinished(owned: Owned): boolean {
    const outcome = this.live.outcomeOf(owned);
    if (outcome === undefined || outcome.hasJudgeError) return true;
    // A power cut can take a run's output and leave its result, and a grade needs its evidence.
    return counts(owned) && this.missingRuns(owned.submission.id, owned.team.name).length > 0;
  }
}
