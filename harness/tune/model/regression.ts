import type { Dice } from '../../support/dice.ts';
import { sum } from '../../support/sum.ts';
import { Cholesky } from './cholesky.ts';

export interface Observation {
  readonly features: Float64Array;
  readonly target: number;
  /** One over the variance of its noise. */
  readonly weight: number;
}

export interface Fit {
  readonly coefficients: Float64Array;
  /** By group, how large its coefficients are taken to be. */
  readonly variances: readonly number[];
  /** How many coefficients the data decided, and not the prior. */
  readonly freedom: number;
  /** Other coefficients that the data would allow. */
  draw(dice: Dice): Float64Array;
}

const LEAST_VARIANCE = 1e-14;

/**
 * Bayesian linear regression in which each group of features has a prior variance of its own, and the data choose it
 * (MacKay's update). A group that explains nothing shrinks to nothing, so offering many features costs little.
 */
export function regress(
  observations: readonly Observation[],
  groups: readonly number[],
  firstVariances: readonly number[],
  updates: number,
): Fit {
  const size = groups.length;
  const { gram, moment } = normalEquations(observations, size);
  let variances = firstVariances;
  for (let update = 0; ; update++) {
    const precision = gram.slice();
    for (const [at, group] of groups.entries()) precision[at * size + at] += 1 / variances[group];
    const factor = new Cholesky(precision, size);
    const coefficients = factor.solve(moment);
    const posteriorVariances = factor.inverseDiagonal();
    const squares = variances.map(() => 0);
    const decided = variances.map(() => 0);
    for (const [at, group] of groups.entries()) {
      squares[group] += coefficients[at] ** 2;
      decided[group] += Math.max(0, 1 - posteriorVariances[at] / variances[group]);
    }
    if (update === updates) {
      const draw = (dice: Dice): Float64Array =>
        factor.backward(coefficients.map(() => dice.normal())).map((error, at) => coefficients[at] + error);
      return { coefficients, variances, freedom: sum(decided), draw };
    }
    variances = variances.map((old, group) =>
      decided[group] > 1e-9 ? Math.max(LEAST_VARIANCE, squares[group] / decided[group]) : old,
    );
  }
}

function normalEquations(
  observations: readonly Observation[],
  size: number,
): { gram: Float64Array; moment: Float64Array } {
  const gram = new Float64Array(size * size);
  const moment = new Float64Array(size);
  for (const { features, target, weight } of observations) {
    for (let row = 0; row < size; row++) {
      const weighted = weight * features[row];
      moment[row] += weighted * target;
      for (let column = 0; column <= row; column++) gram[row * size + column] += weighted * features[column];
    }
  }
  return { gram, moment };
}
