import Fraction from 'fraction.js';

export const FLOORS = ['feasible', 'nonnegative'] as const;

export interface ScoringRules {
  /** Whether a feasible plan that loses money can set `z0`: under `feasible` it can. */
  readonly floor: (typeof FLOORS)[number];
  /** The points for an instance where `z1 = z0`, from 0 to 3. */
  readonly tie: number;
}

export const FULL_POINTS = 3;
export const DEFAULT_RULES: ScoringRules = { floor: 'feasible', tie: FULL_POINTS };

/** The lowest and highest profit that count on one instance. */
export interface ProfitRange {
  readonly z0: number;
  readonly z1: number;
}

/** Null when no profit counts. A null profit is a failed run. */
export function profitRange(profits: ReadonlyArray<number | null>, { floor }: ScoringRules): ProfitRange | null {
  let z0 = Number.POSITIVE_INFINITY;
  let z1 = Number.NEGATIVE_INFINITY;
  for (const profit of profits) {
    if (profit === null || (profit < 0 && floor === 'nonnegative')) continue;
    z0 = Math.min(z0, profit);
    z1 = Math.max(z1, profit);
  }
  return z0 <= z1 ? { z0, z1 } : null;
}

/** Several scores over one denominator, not reduced. */
export interface SharedFractions {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

/** Every team's `1.5 + 1.5·(z − z0)/(z1 − z0)` on one instance, exactly. */
export function instanceScores(profits: ReadonlyArray<number | null>, rules: ScoringRules): SharedFractions {
  const { z0, z1 } = profitRange(profits, rules) ?? { z0: 0, z1: 0 };
  const each = (points: (profit: number) => bigint): bigint[] => {
    return profits.map((profit) => (profit === null || profit < 0 ? 0n : points(profit)));
  };
  if (z0 === z1) {
    // From the decimal digits, so that 0.1 is one tenth and not the nearest double.
    const tie = new Fraction(rules.tie.toFixed(12));
    return { numerators: each(() => tie.n), denominator: tie.d };
  }
  const spread = BigInt(z1) - BigInt(z0);
  return { numerators: each((profit) => 3n * (spread + BigInt(profit) - BigInt(z0))), denominator: 2n * spread };
}
