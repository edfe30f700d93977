import type { Rules } from './formula.ts';
import { isLoss } from './instance-scores.ts';
import { type Board, resolveRules, scoreValues } from './score-values.ts';

type RuleChange = Partial<Pick<Rules, 'floor' | 'tie'>>;

export interface RankChange {
  readonly rules: RuleChange;
  /** The teams whose rank those rules would change. */
  readonly teams: readonly string[];
}

/** Other values of `floor` and `tie` that would change a rank. A total is linear in `tie`, so its two extremes suffice. */
export function rankChanges(board: Board): RankChange[] {
  const { rules, values, ranges } = board;
  const floor = rules.floor === 'feasible' ? 'nonnegative' : 'feasible';
  const ties = [0, resolveRules({ ...rules, tie: undefined }).tie].filter((tie) => tie !== board.tie);
  const floorMatters = values.some((row) => row.some((value) => value !== null && isLoss(value, rules)));
  const tieMatters = rules.formula !== null || ranges.some((range) => range !== null && range.best === range.worst);
  const ranks = new Map(board.standings.map(({ team, rank }) => [team, rank]));
  const changesUnder = (alternatives: readonly RuleChange[]): RankChange[] => {
    const changes = alternatives.map((change) => {
      const { standings } = scoreValues(board, { ...rules, ...change });
      const moved = standings.filter(({ team, rank }) => ranks.get(team) !== rank);
      return { rules: change, teams: moved.map(({ team }) => team) };
    });
    return changes.filter(({ teams }) => teams.length > 0);
  };
  const alone = changesUnder([
    ...(floorMatters ? [{ floor } as const] : []),
    ...(tieMatters ? ties.map((tie) => ({ tie })) : []),
  ]);
  return alone.length > 0 || !floorMatters ? alone : changesUnder(ties.map((tie) => ({ floor, tie })));
}
