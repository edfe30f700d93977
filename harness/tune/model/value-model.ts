import { groupBy } from '../../support/group-by.ts';
import { sum } from '../../support/sum.ts';
import type { Point, Space } from '../space.ts';
import { dot } from './cholesky.ts';
import { type Features, type Focus, valueFeatures } from './features.ts';
import { type Fit, type Observation, regress } from './regression.ts';

/** A run that gave a value. Merit is on a scale where 0.01 is 1% better. */
export interface Sample {
  readonly instance: string;
  readonly point: Point;
  readonly merit: number;
}

/** How merit depends on the parameters, once each instance's own level is taken out. */
export interface ValueModel {
  readonly features: Features;
  readonly fit: Fit;
  readonly focus: Focus;
  /** The standard deviation of one run near the best point. */
  readonly noise: number;
}

/** The model may miss a point by this share of what it loses to the best. So poor points hardly bend it near the best. */
const MISFIT = 0.35;
/** Degrees of freedom of the Student's t that keeps one very bad run from counting for much. */
const TAILS = 5;
const LEAST_NOISE = 1e-7;
const UPDATES = 4;

/** `earlier` says how much to trust each sample at first; the model is then fitted again with its own weights. */
export function fitValues(space: Space, samples: readonly Sample[], focus: Focus, earlier?: ValueModel): ValueModel {
  const features = valueFeatures(space, focus);
  const instances = [...groupBy(samples, ({ instance }) => instance).values()].filter(({ length }) => length > 1);
  const rows = instances.map((runs) => runs.map(({ point }) => features.of(point)));
  const scale = spreadOf(instances);

  let model: ValueModel | undefined = earlier;
  let variances: readonly number[] = features.weights.map((weight) => (weight * scale) ** 2);
  for (let pass = 0; pass < 2; pass++) {
    const weights = instances.map((runs) => (model ? weightsOf(runs, model, focus) : runs.map(() => 4 / scale ** 2)));
    const observations = instances.flatMap((runs, at) => withoutLevel(runs, rows[at], weights[at]));
    const fit = regress(observations, features.groups, variances, UPDATES);
    const misses = sum(
      observations.map(({ features, target, weight }) => weight * (target - dot(features, fit.coefficients)) ** 2),
    );
    // The weights assumed some noise. Misses that are smaller or larger than it would give correct it.
    const freedom = observations.length - instances.length - fit.freedom;
    const correction = Math.sqrt((misses + 2) / (Math.max(0, freedom) + 2));
    model = { features, fit, focus, noise: Math.max(LEAST_NOISE, (model?.noise ?? scale / 2) * correction) };
    variances = fit.variances;
  }
  return model as ValueModel;
}

export function meritAt({ features, fit }: ValueModel, point: Point): number {
  return dot(features.of(point), fit.coefficients);
}

function spreadOf(instances: ReadonlyArray<readonly Sample[]>): number {
  const squares = instances.flatMap((runs) => {
    const mean = sum(runs.map(({ merit }) => merit)) / runs.length;
    return runs.map(({ merit }) => (merit - mean) ** 2);
  });
  return Math.max(LEAST_NOISE, Math.sqrt(sum(squares) / (squares.length || 1)));
}

function weightsOf(runs: readonly Sample[], model: ValueModel, { centre }: Focus): number[] {
  const best = meritAt(model, centre);
  const losses = runs.map(({ point }) => best - meritAt(model, point));
  const varianceAt = (loss: number): number => model.noise ** 2 + (MISFIT * Math.max(0, loss)) ** 2;
  const trust = losses.map((loss) => 1 / varianceAt(loss));
  const level = sum(runs.map(({ merit }, at) => trust[at] * (merit + losses[at]))) / sum(trust);
  return runs.map(({ merit }, at) => {
    const surprise = merit + losses[at] - level;
    if (surprise > 0) return 1 / varianceAt(losses[at] - Math.max(0, surprise - 2 * model.noise));
    return Math.min(1, (TAILS + 1) / (TAILS + trust[at] * surprise ** 2)) * trust[at];
  });
}

/** Only differences between runs on one instance say anything about the parameters. */
function withoutLevel(
  runs: readonly Sample[],
  rows: readonly Float64Array[],
  weights: readonly number[],
): Observation[] {
  const total = sum(weights);
  const level = sum(runs.map(({ merit }, at) => weights[at] * merit)) / total;
  const mean = new Float64Array(rows[0].length);
  for (const [at, row] of rows.entries()) {
    for (let index = 0; index < row.length; index++) mean[index] += (weights[at] / total) * row[index];
  }
  return runs.map(({ merit }, at) => {
    const features = rows[at].slice();
    for (let index = 0; index < features.length; index++) features[index] -= mean[index];
    return { features, target: merit - level, weight: weights[at] };
  });
}
