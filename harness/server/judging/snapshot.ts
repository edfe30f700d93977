import type { Results } from '../../results/api.ts';
import { resultsOf, scoreState } from '../../results/results.ts';
import type { Board } from '../../scoring/score-values.ts';
import { type WhatIf, whatIfOn } from '../../scoring/what-if.ts';
import type { Submission } from '../../store/facts.ts';
import type { Facts } from '../../store/read-facts.ts';
import { type Player, playersOf, type State, stateOf, unfinishedRuns } from '../../store/state.ts';

/** A submission in play, with its team. */
export interface Owned {
  readonly submission: Submission;
  readonly team: Player;
}

/** The tournament at one moment, by the code that `score` uses. Each part is computed when it is first wanted. */
export class Snapshot {
  readonly state: State;
  /** By id, in no order. */
  readonly owned = new Map<number, Owned>();
  /** The runs that the uploads that count still lack. */
  readonly unfinished: number;
  /** What computing it has taken so far. */
  costMs = 0;
  private readonly parts: { board?: Board; whatIf?: WhatIf; standings?: Results['standings'] } = {};
  private readonly totals = new WeakMap<object, number>();

  /** `includes` leaves submissions out, as if they had not come yet. */
  constructor(
    { folder, settings, results, decisions, submissions: all }: Facts,
    includes?: (submission: Submission) => boolean,
  ) {
    const submissions = includes ? new Map([...all].filter(([, submission]) => includes(submission))) : all;
    this.state = this.timed(() => stateOf({ folder, settings, results, decisions, submissions }, 'drop'));
    this.unfinished = unfinishedRuns(this.state);
    for (const team of playersOf(this.state))
      for (const submission of team.submissions) this.owned.set(submission.id, { submission, team });
  }

  get board(): Board {
    this.parts.board ??= this.timed(() => scoreState(this.state));
    return this.parts.board;
  }

  get standings(): Results['standings'] {
    const { board, state } = this;
    this.parts.standings ??= this.timed(() => resultsOf({ board, state }).standings);
    return this.parts.standings;
  }

  get whatIf(): WhatIf {
    const { board } = this;
    this.parts.whatIf ??= this.timed(() => whatIfOn(board));
    return this.parts.whatIf;
  }

  /** Remembered for each array of values, since every open page asks for its team's whole history. */
  totalOf(team: string, values: ReadonlyArray<string | null>): number {
    const total = this.totals.get(values) ?? this.whatIf(team, values).total;
    this.totals.set(values, total);
    return total;
  }

  teamNamed(name: string): Player | undefined {
    return this.state.teams.find((team) => team.name === name);
  }

  private timed<T>(compute: () => T): T {
    const started = performance.now();
    const result = compute();
    this.costMs += performance.now() - started;
    return result;
  }
}

export function counts({ submission, team }: Owned): boolean {
  return team.counted.some(({ id }) => id === submission.id);
}
