import type { Submission } from '../../store/facts.ts';
import { deadlinesPassed } from '../../store/finals.ts';
import { unansweredGraderCalls } from '../../store/group-results.ts';
import type { Facts } from '../../store/read-facts.ts';
import type { CountedResult } from '../../store/rulings.ts';
import { playersOf } from '../../store/state.ts';
import { preparationOf } from '../../store/stored-program.ts';
import { FrozenSnapshot, frozenBoardOf, unstoredFreezeOf } from './freeze.ts';
import { type Outcome, type Owned, outcomeFrom, Snapshot } from './snapshot.ts';

/** What is kept of a submission whose runs are all made, once its results have left memory. */
export interface FinishedOutcome extends Outcome {
  readonly hasJudgeError: boolean;
}

/** Something computed, with all that it was computed from. It is stale once any of those is another. */
interface Computed<T> {
  readonly value: T;
  readonly from: readonly unknown[];
}

const LEAST_AGE_MS = 500;
/** While results pour in, scoring them takes no more than about one part in this many of the main thread. */
const AGE_PER_COST = 50;

/** The results of a directory that is being written, for the server's views. It notices every change by itself. */
export class LiveResults {
  private readonly facts: Facts;
  private readonly workDone: () => number;
  private readonly round: 'live' | 'current';
  private readonly outcomes = new Map<number, Computed<FinishedOutcome>>();
  private readonly partial = new Map<string, Snapshot>();
  private latest: (Computed<Snapshot> & { readonly at: number; readonly resultCount: number }) | undefined;

  /** `workDone` counts what the scheduler has finished. Only the `current` round can be the final one. */
  constructor(facts: Facts, workDone: () => number, round: 'live' | 'current' = 'live') {
    this.round = round;
    this.facts = facts;
    this.workDone = workDone;
  }

  /** It may lack the last few results of a submission that is still running, and nothing else. */
  now(): Snapshot {
    const { facts, latest } = this;
    const deadlines = facts.settings && deadlinesPassed(facts.settings);
    const from = [
      facts.settings,
      deadlines,
      facts.submissions.size,
      facts.decisions.all(),
      this.workDone(),
      this.graderAnswers(),
    ];
    const resultCount = facts.results.count();
    if (latest && isComputedFrom(latest, from)) {
      const lifeMs = Math.max(LEAST_AGE_MS, AGE_PER_COST * latest.value.costMs);
      if (resultCount === latest.resultCount || performance.now() - latest.at <= lifeMs) return latest.value;
    }
    const value = new Snapshot(facts, undefined, this.round);
    this.latest = { value, from, resultCount, at: performance.now() };
    this.partial.clear();
    this.freeMemory();
    return value;
  }

  /** The tournament over some of the submissions. `key` names the choice. */
  over(key: string, includes: (submission: Submission) => boolean): Snapshot {
    this.now();
    return this.remembered(key, () => new Snapshot(this.facts, includes, this.round));
  }

  /** The teams that students are shown and scored against. Their own points would otherwise tell who has improved. */
  forStudents(): Snapshot {
    const { state } = this.now();
    const stored = frozenBoardOf(state);
    if (stored) return this.remembered('stored', () => new FrozenSnapshot(this.facts, stored));
    const frozenAt = unstoredFreezeOf(state);
    if (frozenAt === null) return this.now();
    const instant = Date.parse(frozenAt);
    return this.over(
      'frozen',
      ({ source, receivedAt }) => source !== 'server' || Date.parse(receivedAt ?? '') <= instant,
    );
  }

  /** A submission's current results as they are this instant, in the order of the instances. */
  resultsOf({ submission: { id }, team }: Owned): Array<CountedResult | undefined> {
    const { settings, instances, lookup } = this.now().state;
    const submission = this.facts.submissions.get(id);
    // An upload that does not count keeps the program of earlier settings until its turn in the queue.
    const preparation = preparationOf(settings, team.exception?.main);
    const isPrepared =
      submission && !team.isWaiting && (submission.program?.preparedWith ?? preparation) === preparation;
    return instances.map((instance) => (isPrepared ? lookup.counted(team.name, submission, instance) : undefined));
  }

  /** Undefined while a run is still to be made. */
  outcomeOf(owned: Owned): FinishedOutcome | undefined {
    const { id } = owned.submission;
    const { state } = this.now();
    const { decisions } = state;
    const program = this.facts.submissions.get(id)?.program;
    const lastRuling = decisions.findLast(({ kind }) => kind === 'ruling')?.number;
    const from = [
      this.facts.settings,
      lastRuling,
      program,
      program && this.facts.results.count(program.key),
      this.graderAnswers(),
    ];
    const known = this.outcomes.get(id);
    if (known && isComputedFrom(known, from)) return known.value;
    this.outcomes.delete(id);
    const results = this.resultsOf(owned);
    if (results.includes(undefined)) return undefined;
    const unanswered = unansweredGraderCalls(state.lookup.grouping?.grade(results)).map(({ result }) => result);
    if (unanswered.includes(undefined)) return undefined;
    const value = {
      ...outcomeFrom(state, results),
      hasJudgeError: [...results, ...unanswered].some((result) => result?.verdict === 'judge-error'),
    };
    this.outcomes.set(id, { value, from });
    return value;
  }

  /** The submissions that had a `judge-error` when they were last looked at. */
  withJudgeErrors(): number[] {
    return [...this.outcomes].filter(([, { value }]) => value.hasJudgeError).map(([id]) => id);
  }

  private graderAnswers(): number {
    return this.facts.results.count(this.facts.settings?.problem.groups?.grader ?? '');
  }

  /** A term's results would not fit in memory, so only those that every snapshot reads stay there. */
  freeMemory(): void {
    const players = [this.now(), ...this.partial.values()].flatMap(({ state }) => playersOf(state));
    this.facts.results.keepOnly(
      new Set(players.flatMap(({ counted }) => counted.flatMap(({ program }) => program?.key ?? []))),
    );
  }

  private remembered(key: string, compute: () => Snapshot): Snapshot {
    const snapshot = this.partial.get(key) ?? compute();
    this.partial.set(key, snapshot);
    return snapshot;
  }
}

function isComputedFrom({ from }: Computed<unknown>, sources: readonly unknown[]): boolean {
  return from.every((source, at) => source === sources[at]);
}
