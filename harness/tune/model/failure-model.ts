import type { Point, Space } from '../space.ts';
import { dot } from './cholesky.ts';
import { type Features, failureFeatures } from './features.ts';
import { type Fit, regress } from './regression.ts';

export interface Attempt {
  readonly point: Point;
  readonly failed: boolean;
}

/** The log of the odds that a run fails. It is kept apart from the values, which a few zeros would swamp. */
export interface FailureModel {
  readonly features: Features;
  readonly fit: Fit;
  /** The lowest odds at which a run has failed. */
  readonly edge: number;
}

const STEPS = 24;
/** The first steps keep the prior as it is, since the coefficients are still far off. */
const SETTLING_STEPS = 6;
/** Where a sharp line parts failures from successes, the coefficients would otherwise grow without end. */
const MOST_VARIANCE = 1e4;

/** Beyond the last failure the chance falls faster than a logistic curve does, since failures mostly just stop. */
const FADING = 3;

/** Logistic regression, by Newton's method. There is no model until some run has failed. */
export function fitFailures(space: Space, attempts: readonly Attempt[]): FailureModel | undefined {
  if (!attempts.some(({ failed }) => failed)) return undefined;
  const features = failureFeatures(space);
  const rows = attempts.map(({ point }) => features.of(point));
  let fit: Fit | undefined;
  for (let step = 0; step < STEPS; step++) {
    const observations = rows.map((row, at) => {
      const odds = fit ? dot(row, fit.coefficients) : 0;
      const chance = 1 / (1 + Math.exp(-odds));
      const weight = Math.max(chance * (1 - chance), 1e-6);
      return { features: row, target: odds + (Number(attempts[at].failed) - chance) / weight, weight };
    });
    const variances =
      fit?.variances.map((each) => Math.min(each, MOST_VARIANCE)) ?? features.weights.map((each) => each ** 2);
    fit = regress(observations, features.groups, variances, step < SETTLING_STEPS ? 0 : 1);
  }
  if (!fit) return undefined;
  const { coefficients } = fit;
  const edge = Math.min(...rows.filter((_, at) => attempts[at].failed).map((row) => dot(row, coefficients)));
  return { features, fit, edge };
}

/** The log of the chance that a run succeeds, which adds to merit: a failed run earns nothing. */
export function logSuccess(
  model: FailureModel | undefined,
  point: Point,
  coefficients = model?.fit.coefficients,
): number {
  if (!model || !coefficients) return 0;
  const fitted = dot(model.features.of(point), coefficients);
  const odds = fitted - FADING * Math.max(0, model.edge - fitted) ** 2;
  return odds > 30 ? -odds : -Math.log1p(Math.exp(odds));
}
