import type { Change } from '../../results/api.ts';
import { changesSince } from '../../results/changes.ts';
import type { LiveResults } from './live-results.ts';
import { counts, type Snapshot } from './snapshot.ts';

interface StartingPoint {
  /** The submissions that both sides are scored over, so that a later upload is not taken for the change's doing. */
  readonly ids: ReadonlySet<number>;
  readonly totals: Array<{ team: string; total: number }> | null;
}

/** Whose total the last change of settings has moved. */
export class Moves {
  private readonly live: LiveResults;
  private start: StartingPoint;
  private settled: Change[] | undefined;

  /** Until staff change something, the change is the command that started the server. */
  constructor(live: LiveResults) {
    const { owned, state } = live.now();
    this.live = live;
    this.start = { ids: new Set(owned.keys()), totals: state.settings.totalsBefore };
  }

  /** Call it before the settings change. One change on the heels of another counts from the first. */
  startingPoint(waiting: ReadonlyArray<{ readonly id: number }>): StartingPoint {
    if (this.list() === undefined) return this.start;
    const unjudged = new Set(waiting.map(({ id }) => id));
    const judged = [...this.live.now().owned.values()].filter(
      (each) => !(counts(each) && unjudged.has(each.submission.id)),
    );
    const ids = new Set(judged.map(({ submission }) => submission.id));
    return { ids, totals: [...this.over('before', ids).board.standings] };
  }

  from(start: StartingPoint): void {
    this.start = start;
    this.settled = undefined;
  }

  /** Undefined until everything is judged again. */
  list(): Change[] | undefined {
    if (this.settled || this.start.totals === null) return this.settled ?? [];
    const after = this.over('after', this.start.ids);
    if (after.unfinished === 0) this.settled = changesSince(this.start.totals, after.board.standings);
    return this.settled;
  }

  private over(key: string, ids: ReadonlySet<number>): Snapshot {
    // A new baseline is part of the change.
    return this.live.over(key, ({ id, source }) => ids.has(id) || source === 'baseline');
  }
}
