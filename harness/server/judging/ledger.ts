import type { Result, Settings, Submission } from '../../store/facts.ts';
import type { Facts } from '../../store/read-facts.ts';
import { currentResult, keysUnder } from '../../store/result-key.ts';
import { playersOf } from '../../store/state.ts';
import { preparationOf } from '../../store/stored-program.ts';
import { type Owned, Snapshot } from './snapshot.ts';

/** What is kept of a submission whose runs are all made, once its results have left memory. */
export interface Outcome {
  readonly values: ReadonlyArray<string | null>;
  /** Whether a run ended in `judge-error`. */
  readonly spoilt: boolean;
}

const LEAST_AGE_MS = 500;
/** While results pour in, scoring them takes no more than about one part in this many of the main thread. */
const AGE_PER_COST = 50;

/** Reads a run directory's facts for the server, and keeps what it computed until they change. */
export class Ledger {
  private readonly facts: Facts;
  private readonly outcomes = new Map<number, Outcome>();
  private readonly partial = new Map<string, Snapshot>();
  private latest: Snapshot | undefined;
  private takenAt = 0;
  private isBehind = false;

  constructor(facts: Facts) {
    this.facts = facts;
  }

  /** It may lack the last few results of a submission that is still running, and nothing else. */
  now(): Snapshot {
    const lifeMs = Math.max(LEAST_AGE_MS, AGE_PER_COST * (this.latest?.costMs ?? 0));
    if (this.latest && !(this.isBehind && performance.now() - this.takenAt > lifeMs)) return this.latest;
    this.latest = new Snapshot(this.facts);
    this.takenAt = performance.now();
    this.isBehind = false;
    this.partial.clear();
    this.freeMemory();
    return this.latest;
  }

  /** The tournament over some of the submissions. `key` names the choice. */
  over(key: string, includes: (submission: Submission) => boolean): Snapshot {
    this.now();
    const snapshot = this.partial.get(key) ?? new Snapshot(this.facts, includes);
    this.partial.set(key, snapshot);
    return snapshot;
  }

  /** The field that students are shown and scored against. Their own points would otherwise tell who has improved. */
  forStudents(): Snapshot {
    const frozenAt = frozenAtOf(this.now().state.settings);
    if (frozenAt === null) return this.now();
    const instant = Date.parse(frozenAt);
    return this.over(
      'frozen',
      ({ source, receivedAt }) => source !== 'server' || Date.parse(receivedAt ?? '') <= instant,
    );
  }

  resultAdded(): void {
    this.isBehind = true;
  }

  submissionChanged(id: number): void {
    this.outcomes.delete(id);
    this.latest = undefined;
  }

  settingsChanged(): void {
    this.outcomes.clear();
    this.latest = undefined;
  }

  /** A submission's current results as they are this instant, in the order of the instances. */
  resultsOf({ submission: { id }, team }: Owned): Array<Result | undefined> {
    const { settings, instances } = this.now().state;
    const { results: index, submissions } = this.facts;
    const program = submissions.get(id)?.program;
    const preparation = preparationOf(settings, team.exception?.main);
    if (!program || (program.preparedWith ?? preparation) !== preparation) return instances.map(() => undefined);
    const keyOf = keysUnder(settings);
    return instances.map((instance) => {
      const result = currentResult(index, keyOf(program, instance), { team: team.name, instance: instance.name });
      return result && index.alteredAt(result) === undefined ? result : undefined;
    });
  }

  /** Undefined while a run is still to be made. */
  outcomeOf(owned: Owned): Outcome | undefined {
    const known = this.outcomes.get(owned.submission.id);
    if (known) return known;
    const results = this.resultsOf(owned);
    if (results.includes(undefined)) return undefined;
    const outcome = {
      values: results.map((result) => result?.value ?? null),
      spoilt: results.some((result) => result?.verdict === 'judge-error'),
    };
    this.outcomes.set(owned.submission.id, outcome);
    return outcome;
  }

  /** The submissions that are known to have a `judge-error`. */
  spoilt(): number[] {
    return [...this.outcomes].filter(([, { spoilt }]) => spoilt).map(([id]) => id);
  }

  /** A term's results would not fit in memory, so only those that every snapshot reads stay there. */
  freeMemory(): void {
    const players = [this.now(), ...this.partial.values()].flatMap(({ state }) => playersOf(state));
    this.facts.results.keepOnly(new Set(players.flatMap(({ submission }) => submission?.program?.key ?? [])));
  }
}

export function frozenAtOf({ leaderboard }: Settings): string | null {
  return leaderboard === 'shown' || leaderboard === 'hidden' ? null : leaderboard;
}
