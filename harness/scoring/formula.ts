export const FLOORS = ['feasible', 'nonnegative'] as const;
export const OBJECTIVES = ['max', 'min'] as const;
export type Objective = (typeof OBJECTIVES)[number];

/** The course's formula of 2017. */
export const DEFAULT_FORMULA = '1.5 + 1.5 * (z - worst) / (best - worst)';
/** Full marks on an instance under the default formula. */
export const FULL_POINTS = 3;
/** The range of a setting in points. The default formula's tie stops at its own full marks. */
export const POINTS_RANGE = [0, 1e12] as const;

/** One part in 10⁹: far more than the rounding in a sum of doubles. */
export const DEFAULT_EQUAL_WITHIN = 1e-9;

export interface ScoringRules {
  /** Whether a feasible plan that loses money can set `z0`: under `feasible` it can. */
  readonly floor: (typeof FLOORS)[number];
  /** The points for an instance where `z1 = z0`, from 0 to 3. */
  readonly tie: number;
}

export const DEFAULT_RULES: ScoringRules = { floor: 'feasible', tie: FULL_POINTS };

export interface Rules {
  readonly objective: Objective;
  /** Null for the default. */
  readonly formula: string | null;
  /** Whether a value below zero scores 0, whatever the formula gives. */
  readonly lossScoresZero: boolean;
  /** Whether such a loss still counts for `worst`, `best`, `rank` and `count`: under `feasible` it does. */
  readonly floor: ScoringRules['floor'];
  /** The score where the formula divides by zero. Full marks if left out. */
  readonly tie?: number | undefined;
  /** Full marks on one instance. Read from the formula if left out. */
  readonly fullMarks?: number | undefined;
  /** The share by which values with a fraction may differ and still be equal. Exact if left out. */
  readonly equalWithin?: number | undefined;
}

/** The lowest and highest profit that count on one instance. */
export interface ProfitRange {
  readonly z0: number;
  readonly z1: number;
}
