import { ratioOfSetting } from '../support/decimal.ts';
import { InputError } from '../support/errors.ts';
import { compare, multiply, type Ratio, subtract, sum, toNumber, ZERO } from '../support/ratio.ts';
import { mergeEqualValues } from './equal-values.ts';
import { DEFAULT_FORMULA, FULL_POINTS, type Rules } from './formula.ts';
import { type FullMarks, fullMarksOf } from './full-marks.ts';
import { instanceScores, isLoss, type ValueRange } from './instance-scores.ts';
import { type Formula, parseFormula } from './parse-formula.ts';

export type { Rules };

export interface Adjustment {
  /** The team scores 0, and sets neither best nor worst. */
  readonly excluded?: boolean | undefined;
  /** Taken from the team's total after scoring, so nobody else's moves. It stops at 0. */
  readonly penalty?: { readonly percent: number } | { readonly points: number } | undefined;
}

/** Each instance's share of what its groups gave. */
interface GroupedPoints {
  /** `points[team][instance]`, before weights. */
  readonly points: ReadonlyArray<readonly Ratio[]>;
  /** Its share of full marks, where the groups set those. */
  readonly full: readonly Ratio[] | undefined;
}

export interface ValueTable {
  readonly teams: readonly string[];
  readonly instances: readonly string[];
  /** `values[team][instance]`: a decimal, or null for a failed run. */
  readonly values: ReadonlyArray<ReadonlyArray<string | null>>;
  /** Per instance. The baseline is not among the teams. */
  readonly baseline?: ReadonlyArray<string | null> | undefined;
  /** Per instance, what its points are multiplied by; 1 if left out. */
  readonly weights?: readonly number[] | undefined;
  /** Per instance, the best value that is known apart from the teams'. */
  readonly known?: ReadonlyArray<string | null> | undefined;
  /** Where groups give the points in place of the formula. */
  readonly grouped?: GroupedPoints | undefined;
  /** Per team. */
  readonly adjustments?: ReadonlyArray<Adjustment | undefined> | undefined;
}

export interface Standing {
  /** Equal totals share a rank: 1, 1, 3. */
  readonly rank: number;
  readonly team: string;
  readonly total: number;
  /** Instances on which nobody did better, counting shared firsts but not losses. */
  readonly wins: number;
}

/** In `values` and `baseline`, values that are equal but for rounding have been replaced by the best of them. */
export interface Board extends ValueTable {
  /** The table as it was given. */
  readonly measured: ValueTable;
  /** As given, so that a changed copy can be scored again. */
  readonly rules: Rules;
  /** The score for a division by zero. */
  readonly tie: number;
  /** Best first, then by name. Totals are after penalties. */
  readonly standings: readonly Standing[];
  /** `scores[team][instance]`, in the table's order, weighted. */
  readonly scores: ReadonlyArray<readonly number[]>;
  /** Per team, what its penalty took. */
  readonly deducted: readonly number[];
  /** Per instance; null where no value counts. */
  readonly ranges: ReadonlyArray<ValueRange | null>;
  /** Per instance: the formula needs a baseline's value and there is none, so everyone has 0 for now. */
  readonly provisional: readonly boolean[];
  /** On one instance, before its weight. */
  readonly fullMarks: FullMarks;
  /** Full marks on all instances together. A bonus can take a total past it. */
  readonly outOf: number;
}

/** Scores and ranks every team. Ranks come from exact fractions; the numbers returned are their nearest doubles. */
export function scoreValues(measured: ValueTable, rules: Rules): Board {
  const table = withEqualValuesMerged(measured, rules);
  const { teams, instances, values, baseline, weights, adjustments, grouped } = table;
  const { formula, fixedMarks, tie } = resolveRules(rules);
  const columns = instances.map((_, at) =>
    instanceScores(columnOf(table, at), baseline?.[at] ?? null, formula, rules, table.known?.[at]),
  );
  const tieScore = ratioOfSetting(tie);
  const unweighted = teams.map((_, team) =>
    grouped?.points[team] && !adjustments?.[team]?.excluded
      ? [...grouped.points[team]]
      : columns.map(({ scores }) => scores[team] ?? tieScore),
  );
  const exactScores = unweighted.map((row) => weighted(row, weights));
  const earned = exactScores.map((row) => sum(row));
  const deducted = earned.map((total, team) => deduction(total, adjustments?.[team]?.penalty));
  const standings = rankTeams(
    teams.map((team, index) => ({
      team,
      exact: subtract(earned[index], deducted[index]),
      wins: columns.filter(({ ranks, range }) => ranks[index] === 1 && range && !isLoss(range.best, rules)).length,
    })),
  );
  const scores = exactScores.map((row) => row.map(toNumber));
  const tops = instances.map((_, at) => unweighted.reduce((top, row) => Math.max(top, toNumber(row[at])), 0));
  return {
    teams,
    instances,
    values,
    baseline,
    known: table.known,
    weights,
    grouped,
    adjustments,
    measured,
    rules,
    tie,
    standings,
    scores,
    deducted: deducted.map(toNumber),
    ranges: columns.map(({ range }) => range),
    provisional: columns.map(({ provisional }) => provisional),
    fullMarks: fixedMarks ?? {
      points: tops.reduce((a, b) => Math.max(a, b), 0),
      basis: grouped ? 'groups' : 'highest',
    },
    outOf: fixedMarks
      ? fixedMarks.points * (weights ? toNumber(sum(weights.map(ratioOfSetting))) : instances.length)
      : grouped
        ? groupedOutOf(grouped, weights, earned)
        : tops.reduce((total, top, at) => total + top * (weights?.[at] ?? 1), 0),
  };
}

/** Where the groups set no maximum, it is the highest total. */
function groupedOutOf({ full }: GroupedPoints, weights: ValueTable['weights'], totals: readonly Ratio[]): number {
  return full ? toNumber(sum(weighted([...full], weights))) : Math.max(0, ...totals.map(toNumber));
}

/** One team's scores, each times its instance's weight. */
export function weighted(scores: Ratio[], weights: ValueTable['weights']): Ratio[] {
  return weights ? scores.map((score, at) => multiply(score, ratioOfSetting(weights[at]))) : scores;
}

function withEqualValuesMerged(table: ValueTable, rules: Rules): ValueTable {
  const columns = table.instances.map((_, at) =>
    mergeEqualValues(columnOf(table, at), table.baseline?.[at] ?? null, rules),
  );
  return {
    ...table,
    values: table.values.map((row, team) => row.map((value, at) => columns[at].values[team] ?? value)),
    baseline: table.baseline && columns.map(({ baseline }) => baseline),
  };
}

/** Parses the formula and fills in the defaults that depend on it. Throws an `InputError` for invalid rules. */
export function resolveRules(rules: Rules): { formula: Formula; fixedMarks: FullMarks | null; tie: number } {
  const formula = parseFormula(rules.formula ?? DEFAULT_FORMULA);
  const fixedMarks: FullMarks | null =
    rules.fullMarks === undefined ? fullMarksOf(formula, rules.objective) : { points: rules.fullMarks, basis: 'given' };
  if (rules.formula === null && (rules.tie ?? 0) > FULL_POINTS) {
    throw new InputError(`--tie must be from 0 to ${FULL_POINTS} under the default formula, not ${rules.tie}`);
  }
  const most = rules.formula === null ? FULL_POINTS : (fixedMarks?.points ?? FULL_POINTS);
  return { formula, fixedMarks, tie: rules.tie ?? most };
}

/** The teams' values on one instance, an excluded team's being null. */
export function columnOf({ values, adjustments }: ValueTable, instance: number): Array<string | null> {
  return values.map((row, team) => (adjustments?.[team]?.excluded ? null : row[instance]));
}

export function deduction(total: Ratio, penalty: Adjustment['penalty']): Ratio {
  if (penalty === undefined || total.n <= 0n) return ZERO;
  const wanted =
    'points' in penalty
      ? ratioOfSetting(penalty.points)
      : multiply(total, multiply(ratioOfSetting(penalty.percent), { n: 1n, d: 100n }));
  return compare(wanted, total) < 0 ? wanted : total;
}

function rankTeams(teams: ReadonlyArray<{ team: string; exact: Ratio; wins: number }>): Standing[] {
  const rows = teams.map((row) => ({ ...row, total: toNumber(row.exact) }));
  // Doubles that differ decide the order without multiplying long fractions.
  const order = (a: (typeof rows)[number], b: (typeof rows)[number]): number => {
    return b.total - a.total || compare(b.exact, a.exact);
  };
  rows.sort((a, b) => order(a, b) || (a.team < b.team ? -1 : 1));
  let rank = 1;
  return rows.map((row, place) => {
    if (order(rows[rank - 1], row) !== 0) rank = place + 1;
    return { rank, team: row.team, total: row.total, wins: row.wins };
  });
}
