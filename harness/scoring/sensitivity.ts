import { FULL_POINTS, type ScoringRules } from './formula.ts';
import { type Scoreboard, scoreTable } from './standings.ts';

export interface RankChange {
  readonly rules: Partial<ScoringRules>;
  /** The teams whose rank those rules would change. */
  readonly teams: readonly string[];
}

/** The other rulings that would change a rank. A total is linear in the tie points, so their two ends tell all. */
export function rankChanges(board: Scoreboard): RankChange[] {
  const floor = board.rules.floor === 'feasible' ? 'nonnegative' : 'feasible';
  const ties = [0, FULL_POINTS].filter((tie) => tie !== board.rules.tie);
  const floorMatters = board.profits.some((row) => row.some((profit) => profit !== null && profit < 0));
  const tieMatters = board.ranges.some((range) => range !== null && range.z0 === range.z1);
  const ranks = new Map(board.standings.map(({ team, rank }) => [team, rank]));
  const changesUnder = (alternatives: ReadonlyArray<Partial<ScoringRules>>): RankChange[] => {
    const changes = alternatives.map((rules) => {
      const { standings } = scoreTable(board, { ...board.rules, ...rules });
      return { rules, teams: standings.filter(({ team, rank }) => ranks.get(team) !== rank).map(({ team }) => team) };
    });
    return changes.filter(({ teams }) => teams.length > 0);
  };
  const alone = changesUnder([
    ...(floorMatters ? [{ floor } as const] : []),
    ...(tieMatters ? ties.map((tie) => ({ tie })) : []),
  ]);
  return alone.length > 0 || !floorMatters ? alone : changesUnder(ties.map((tie) => ({ floor, tie })));
}
