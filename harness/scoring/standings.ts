import { DEFAULT_RULES, FLOORS, FULL_POINTS, type ProfitRange, type ScoringRules } from './formula.ts';
import { type Standing, scoreValues } from './score-values.ts';

export type { Standing };

export interface ProfitTable {
  readonly teams: readonly string[];
  readonly instances: readonly string[];
  /** `profits[team][instance]`: an integer, or null for a failed run. */
  readonly profits: ReadonlyArray<ReadonlyArray<number | null>>;
}

export interface Scoreboard extends ProfitTable {
  readonly rules: ScoringRules;
  /** Best first, then by name. */
  readonly standings: readonly Standing[];
  /** `scores[team][instance]`, in the table's order. */
  readonly scores: ReadonlyArray<readonly number[]>;
  /** Each instance's `z0` and `z1`, or null where no profit counts. */
  readonly ranges: ReadonlyArray<ProfitRange | null>;
}

/** The library's scoring: `scoreValues` for whole profits under the default formula. */
export function scoreTable(table: ProfitTable, options: Partial<ScoringRules> = {}): Scoreboard {
  const { teams, instances, profits } = table;
  const rules = { floor: options.floor ?? DEFAULT_RULES.floor, tie: options.tie ?? DEFAULT_RULES.tie };
  requireValid(table, rules);
  const values = profits.map((row) => row.map((profit) => (profit === null ? null : String(profit))));
  const board = scoreValues(
    { teams, instances, values },
    { ...rules, objective: 'max', formula: null, lossScoresZero: true },
  );
  const ranges = board.ranges.map((range) => range && { z0: Number(range.worst), z1: Number(range.best) });
  return { teams, instances, profits, rules, standings: board.standings, scores: board.scores, ranges };
}

function requireValid({ teams, instances, profits }: ProfitTable, { floor, tie }: ScoringRules): void {
  if (!FLOORS.includes(floor)) throw new RangeError(`floor must be ${FLOORS.join(' or ')}, not ${floor}`);
  if (!(tie >= 0 && tie <= FULL_POINTS)) throw new RangeError(`tie must be from 0 to ${FULL_POINTS}, not ${tie}`);
  const isProfit = (profit: number | null): boolean => profit === null || Number.isSafeInteger(profit);
  if (
    profits.length !== teams.length ||
    !profits.every((row) => row.length === instances.length && row.every(isProfit))
  ) {
    throw new RangeError('profits must have a row per team, each with an integer or null per instance');
  }
}
