import { sumExactly, toNumbers } from './exact-sum.ts';
import {
  DEFAULT_RULES,
  FLOORS,
  FULL_POINTS,
  instanceScores,
  type ProfitRange,
  profitRange,
  type ScoringRules,
} from './formula.ts';

export interface ProfitTable {
  readonly teams: readonly string[];
  readonly instances: readonly string[];
  /** `profits[team][instance]`: an integer, or null for a failed run. */
  readonly profits: ReadonlyArray<ReadonlyArray<number | null>>;
}

export interface Standing {
  /** Equal totals share a rank: 1, 1, 3. */
  readonly rank: number;
  readonly team: string;
  readonly total: number;
  /** Instances on which nobody made more, counting shared firsts but not losses. */
  readonly wins: number;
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

/** Scores and ranks every team. Ranks come from exact fractions; the numbers returned are their nearest doubles. */
export function scoreTable(table: ProfitTable, options: Partial<ScoringRules> = {}): Scoreboard {
  const { teams, instances, profits } = table;
  const rules = { floor: options.floor ?? DEFAULT_RULES.floor, tie: options.tie ?? DEFAULT_RULES.tie };
  requireValid(table, rules);
  const columns = instances.map((_, instance) => profits.map((row) => row[instance]));
  const ranges = columns.map((column) => profitRange(column, rules));
  const exactScores = columns.map((column) => instanceScores(column, rules));
  const exactTotals = sumExactly(exactScores, teams.length);
  const totals = toNumbers(exactTotals);
  const scoreColumns = exactScores.map(toNumbers);
  const standings = teams.map((team, index) => ({
    rank: 1 + exactTotals.numerators.filter((other) => other > exactTotals.numerators[index]).length,
    team,
    total: totals[index],
    wins: profits[index].filter((profit, at) => profit !== null && profit >= 0 && profit === ranges[at]?.z1).length,
  }));
  standings.sort((a, b) => a.rank - b.rank || (a.team < b.team ? -1 : 1));
  const scores = teams.map((_, team) => scoreColumns.map((column) => column[team]));
  return { teams, instances, profits, rules, standings, scores, ranges };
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
