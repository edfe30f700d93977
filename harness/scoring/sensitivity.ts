import type { Rules } from './formula.ts';
import { isLoss } from './instance-scores.ts';
import { type Board, scoreValues, settle } from './score-values.ts';

type Ruling = Partial<Pick<Rules, 'floor' | 'tie'>>;

export interface RankChange {
  readonly rules: Ruling;
  /** The teams whose rank those rules would change. */
  readonly teams: readonly string[];
}

/** The other rulings that would change a rank. A total is linear in the tie points, so their two ends tell all. */
export function rankChanges(board: Board): RankChange[] {
  const { rules, values, ranges } = board;
  const floor = rules.floor === 'feasible' ? 'nonnegative' : 'feasible';
  const ties = [0, settle({ ...rules, tie: undefined }).tie].filter((tie) => tie !== board.tie);
  const floorMatters = values.some((row) => row.some((value) => value !== null && isLoss(value, rules)));
  const tieMatters = rules.formula !== null || ranges.some((range) => range !== null && range.best === range.worst);
  const ranks = new Map(board.standings.map(({ team, rank }) => [team, rank]));
  const changesUnder = (alternatives: readonly Ruling[]): RankChange[] => {
    const changes = alternatives.map((ruling) => {
      const { standings } = scoreValues(board, { ...rules, ...ruling });
      const moved = standings.filter(({ team, rank }) => ranks.get(team) !== rank);
      return { rules: ruling, teams: moved.map(({ team }) => team) };
    });
    return changes.filter(({ teams }) => teams.length > 0);
  };
  const alone = changesUnder([
    ...(floorMatters ? [{ floor } as const] : []),
    ...(tieMatters ? ties.map((tie) => ({ tie })) : []),
  ]);
  return alone.length > 0 || !floorMatters ? alone : changesUnder(ties.map((tie) => ({ floor, tie })));
}
