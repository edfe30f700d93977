import type { Results } from '../../results/api.ts';
import { resultsOf } from '../../results/results.ts';
import { scoreState } from '../../results/score-state.ts';
import { pointsOf } from '../../scoring/grade-groups.ts';
import type { Board } from '../../scoring/score-values.ts';
import { type WhatIf, whatIfOn } from '../../scoring/what-if.ts';
import type { Submission } from '../../store/facts.ts';
import type { Facts } from '../../store/read-facts.ts';
import { type Player, playersOf, type State, stateOf, unfinishedRuns } from '../../store/state.ts';
import type { Ratio } from '../../support/ratio.ts';

/** A submission in play, with its team. */
export interface Owned {
  readonly submission: Submission;
  readonly team: Player;
}

/** All that a submission's points depend on, in the order of the instances. */
export interface Outcome {
  readonly values: ReadonlyArray<string | null>;
  /** Where groups give the points. */
  readonly grouped: readonly Ratio[] | undefined;
}

export function outcomeFrom({ lookup }: State, results: Player['results']): Outcome {
  const grading = lookup.grouping?.grade(results);
  return { values: results.map((result) => result?.value ?? null), grouped: grading && pointsOf(grading) };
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

  /** `includes` leaves submissions out, as if they had not come yet. It is the live round unless `current` is asked for. */
  constructor(
    { folder, settings, results, decisions, submissions: all }: Facts,
    includes?: (submission: Submission) => boolean,
    round: 'live' | 'current' = 'live',
  ) {
    const submissions = includes ? new Map([...all].filter(([, submission]) => includes(submission))) : all;
    this.state = this.timed(() => stateOf({ folder, settings, results, decisions, submissions }, 'drop', round));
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

  /** What the team would score with these results. */
  scoreOf(team: string, results: Player['results']): ReturnType<WhatIf> {
    const { values, grouped } = outcomeFrom(this.state, results);
    return this.whatIf(team, values, grouped);
  }

  /** Remembered for each array of values, since every open page asks for its team's whole history. */
  totalOf(team: string, { values, grouped }: Outcome): number {
    const total = this.totals.get(values) ?? this.whatIf(team, values, grouped).total;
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
