import { ratioOf } from '../support/decimal.ts';
import { compare, type Ratio, whole, ZERO } from '../support/ratio.ts';
import type { Rules } from './formula.ts';
import { knownValue } from './known-value.ts';
import type { Formula } from './parse-formula.ts';

/** The values that count on one instance, as decimals. */
export interface ValueRange {
  readonly best: string;
  readonly worst: string;
}

export interface InstanceScores {
  /** Per team; null where the formula divides by zero. */
  readonly scores: ReadonlyArray<Ratio | null>;
  /** Per team, as 1, 2, 2, 4; null where its value does not count. */
  readonly ranks: ReadonlyArray<number | null>;
  readonly range: ValueRange | null;
  /** The formula needs a baseline's value and there is none, so everyone has 0 for now. */
  readonly provisional: boolean;
}

export function isLoss(value: string, { lossScoresZero }: Pick<Rules, 'lossScoresZero'>): boolean {
  return lossScoresZero && value.startsWith('-');
}

/** Every team's exact score on one instance. A null value is a failed run. */
export function instanceScores(
  values: ReadonlyArray<string | null>,
  baseline: string | null,
  formula: Formula,
  rules: Rules,
  knownElsewhere?: string | null,
): InstanceScores {
  const counted: Array<{ team: number; value: string; z: Ratio }> = [];
  values.forEach((value, team) => {
    if (value === null || (isLoss(value, rules) && rules.floor === 'nonnegative')) return;
    counted.push({ team, value, z: ratioOf(value) });
  });
  counted.sort((a, b) => (rules.objective === 'min' ? compare(a.z, b.z) : compare(b.z, a.z)));

  const scores: Array<Ratio | null> = values.map(() => ZERO);
  const ranks: Array<number | null> = values.map(() => null);
  const provisional = baseline === null && formula.uses.includes('baseline');
  if (counted.length === 0) return { scores, ranks, range: null, provisional };

  const [best, worst] = [counted[0], counted[counted.length - 1]];
  const [baselineValue, count] = [ratioOf(baseline ?? '0'), whole(counted.length)];
  const known = ratioOf(knownValue(best.value, knownElsewhere, rules));
  let rank = 1;
  counted.forEach(({ team, value, z }, place) => {
    if (compare(z, counted[rank - 1].z) !== 0) rank = place + 1;
    ranks[team] = rank;
    if (provisional || isLoss(value, rules)) return;
    scores[team] = formula.evaluate({
      z,
      best: best.z,
      worst: worst.z,
      baseline: baselineValue,
      known,
      rank: whole(rank),
      count,
    });
  });
  return { scores, ranks, range: { best: best.value, worst: worst.value }, provisional };
}
