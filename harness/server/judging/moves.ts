import type { Change } from '../../results/api.ts';
import { changesSince } from '../../results/changes.ts';
import type { DecisionLog } from '../../store/decision-log.ts';
import { type Decision, type DecisionOf, decisionsOf } from '../../store/decisions.ts';
import { playersOf } from '../../store/state.ts';
import { chosenBy, judgedUploads } from './judged-only.ts';
import type { LiveResults } from './live-results.ts';
import type { UploadQueue } from './upload-queue.ts';

type Before = Pick<DecisionOf<'totals-before'>, 'of' | 'totals' | 'unjudged' | 'lastUpload'>;

/** Writes in the log whose total each decision has moved. Make one call at a time. */
export class Moves {
  private readonly graded: () => LiveResults;
  private readonly queue: UploadQueue;
  private readonly log: DecisionLog;

  constructor(graded: () => LiveResults, queue: UploadQueue, log: DecisionLog) {
    this.graded = graded;
    this.queue = queue;
    this.log = log;
  }

  /** The totals that are waiting for a regrade to end, even one that a restart interrupted. */
  get pending(): Before | undefined {
    const last = this.log.all().findLast(({ kind }) => kind === 'totals-before' || kind === 'moves');
    return last?.kind === 'totals-before' ? last : undefined;
  }

  /** Of the last decision that could move anyone. Null until that is all judged. */
  get latest(): readonly Change[] | null {
    return this.pending ? null : (decisionsOf(this.log.all(), 'moves').at(-1)?.changes ?? []);
  }

  /** Call it before deciding. A decision made during another's regrade counts from before the first. */
  async before(): Promise<Before> {
    await this.finish();
    if (this.pending) return this.pending;
    const uploads = judgedUploads(this.graded());
    const { standings } = this.over(uploads).board;
    return { ...uploads, of: [], totals: standings.map(({ team, total }) => ({ team, total })) };
  }

  /** Call it once the decisions are stored, and what they outdate is queued. */
  async after({ of, totals, unjudged, lastUpload }: Before, decisions: readonly Decision[]): Promise<void> {
    const before = { of: [...of, ...decisions.map(({ number }) => number)], totals, unjudged, lastUpload };
    if (!(await this.finish(before))) await this.log.add({ kind: 'totals-before', by: '', ...before });
  }

  /** Records who moved, if every run that tells is made. */
  async finish(before = this.pending): Promise<boolean> {
    if (before === undefined) return true;
    const after = this.over(before);
    const isUnjudged = playersOf(after.state).some(
      ({ submission, results, isWaiting }) =>
        submission !== null &&
        !isWaiting &&
        (results.includes(undefined) ||
          (results.some((result) => result?.verdict === 'judge-error') &&
            this.queue.placeOf(submission.id) !== undefined)),
    );
    if (isUnjudged) return false;
    await this.log.add({
      kind: 'moves',
      by: '',
      of: before.of,
      changes: whoMoved(before.totals, after.board.standings),
    });
    return true;
  }

  private over(uploads: Omit<Before, 'of' | 'totals'>): ReturnType<LiveResults['over']> {
    return this.graded().over(`${uploads.lastUpload} ${uploads.unjudged}`, chosenBy(uploads));
  }
}

/** A team without points has not moved by being made or dissolved. */
export function whoMoved(before: Before['totals'], after: Readonly<Before['totals']>): Change[] {
  return changesSince(before, after).filter((change) => (change.before ?? 0) !== (change.after ?? 0));
}
