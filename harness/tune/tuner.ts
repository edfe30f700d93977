import { Dice } from '../support/dice.ts';
import { groupBy } from '../support/group-by.ts';
import { sum } from '../support/sum.ts';
import { dot } from './model/cholesky.ts';
import { type FailureModel, fitFailures, logSuccess } from './model/failure-model.ts';
import { distanceIn, spreadsOf } from './model/features.ts';
import { fitValues, meritAt, type Sample, type ValueModel } from './model/value-model.ts';
import type { Point, Space } from './space.ts';
import { spreadPoints, walk } from './walk.ts';

/** One run of one point. `value` is null if it failed. */
export interface Trial {
  readonly instance: string;
  readonly point: Point;
  readonly value: number | null;
}

/** New points lose about this many times the noise to the best. Nearer ones could not be told from it. */
const REACH = 0.8;
/** The search narrows by at most this factor a round, so that one early misjudgement does not trap it. */
const FASTEST_COOLING = 1.5;
/** Each point's temperature is off by up to this factor, so that the model sees both the peak and its slopes. */
const VARIETY = 3;
/** How much a likely failure puts off a trial. It is mild, since an edge is found only by crossing it. */
const CAUTION = 2;
/** The best point is marked down by this many standard deviations of the model's error there. */
const DOUBT = 0.5;
/** The best point must lie this near one that was tried lately. Further out the model only guesses. */
const TRUSTED_DISTANCE = 0.5;
const RECENT_POINTS = 40;
const STEPS_PER_PARAMETER = 20;
const DRAWS = 12;

/** Learns from rounds of trials which points to try next, and which is best. The same rounds give the same answers. */
export class Tuner {
  private readonly trials: Trial[] = [];
  private rounds = 0;
  private values: ValueModel | undefined;
  private failures: FailureModel | undefined;
  private temperature = Number.POSITIVE_INFINITY;
  /** The best point after each round. */
  private readonly leaders: Point[] = [];

  constructor(
    private readonly space: Space,
    private readonly objective: 'max' | 'min',
    private readonly seed: number,
  ) {}

  /** Undefined until some run has given a value. */
  best(): Point | undefined {
    return this.leaders.at(-1);
  }

  /** The merit that the model expects, failures included. Only differences mean anything: 0.01 is 1% better. */
  expected(point: Point): number {
    return (this.values ? meritAt(this.values, point) : 0) + logSuccess(this.failures, point);
  }

  tried(): Point[] {
    return this.trials.map(({ point }) => point);
  }

  /** Two standard errors of the difference between two halves of the runs. */
  resolution(): number {
    return (4 * (this.values?.noise ?? 0)) / Math.sqrt(this.trials.length);
  }

  failureChance(point: Point): number {
    return 1 - Math.exp(logSuccess(this.failures, point));
  }

  /**
   * The points for so many instances, one instance after another. Each is drawn from near the peak of one model that
   * the trials allow (Thompson sampling). One on each instance is an earlier leader: without it, a round that had
   * strayed would look like a round of hard instances.
   */
  propose(instances: number, perInstance: number): Point[] {
    const count = instances * perInstance;
    const { space, values, failures } = this;
    const dice = this.diceFor(0);
    if (!values) return spreadPoints(space, count, dice);
    const buffer = values.features.of(values.focus.centre);
    return Array.from({ length: count }, (_, at) => {
      if (at % perInstance === 0) return this.leaders[dice.below(this.leaders.length)];
      const [coefficients, odds] = [values.fit.draw(dice), failures?.fit.draw(dice)];
      const temperature = this.temperature * VARIETY ** (2 * dice.fraction() - 1);
      const score = (point: Point): number =>
        dot(values.features.of(point, buffer), coefficients) / temperature +
        CAUTION * logSuccess(failures, point, odds);
      const start = values.focus.recent[dice.below(values.focus.recent.length)];
      return walk(space, start, { score, steps: STEPS_PER_PARAMETER * space.length, temperature: 1 }, dice);
    });
  }

  learn(round: readonly Trial[]): void {
    const { space, trials } = this;
    trials.push(...round);
    this.rounds++;
    const samples = samplesOf(trials, this.objective);
    if (samples.length === 0) return;
    // An instance on which every point fails says nothing about the parameters.
    const solved = new Set(samples.map(({ instance }) => instance));
    const attempts = trials.filter(({ instance }) => solved.has(instance));
    this.failures = fitFailures(
      space,
      attempts.map(({ point, value }) => ({ point, failed: value === null })),
    );

    const recent = samples.slice(-RECENT_POINTS).map(({ point }) => point);
    const values = fitValues(space, samples, { centre: this.best() ?? recent[0], recent }, this.values);
    this.values = values;
    const leader = this.climb(values);
    this.leaders.push(leader);

    const peak = meritAt(values, leader);
    const losses = recent.map((point) => Math.max(0, peak - meritAt(values, point)));
    const previous = Number.isFinite(this.temperature)
      ? this.temperature
      : (2 * sum(losses)) / losses.length / space.length;
    this.temperature = Math.max((2 * REACH * values.noise) / space.length, previous / FASTEST_COOLING);
  }

  /** The model's peak, less a margin for how far the model may be wrong there. */
  private climb({ features, fit, focus }: ValueModel): Point {
    const dice = this.diceFor(1);
    const rows = focus.recent.map((point) => features.of(point));
    const errors = Array.from({ length: DRAWS }, () => {
      const error = fit.draw(dice).map((drawn, at) => drawn - fit.coefficients[at]);
      return { error, level: sum(rows.map((row) => dot(row, error))) / rows.length };
    });
    const buffer = rows[0].slice();
    const distance = distanceIn(this.space, spreadsOf(focus));
    const score = (point: Point): number => {
      if (focus.recent.every((other) => distance(point, other) > TRUSTED_DISTANCE)) return Number.NEGATIVE_INFINITY;
      const row = features.of(point, buffer);
      const doubt = Math.sqrt(sum(errors.map(({ error, level }) => (dot(row, error) - level) ** 2)) / DRAWS);
      return dot(row, fit.coefficients) - DOUBT * doubt + logSuccess(this.failures, point);
    };
    const starts = [focus.centre, ...focus.recent].map((point) => ({
      point,
      score: score(point),
    }));
    const { point } = starts.reduce((a, b) => (b.score > a.score ? b : a));
    return walk(this.space, point, { score, steps: 200 * this.space.length, temperature: 0 }, dice);
  }

  /** Its own for each round and use, so that a resumed search draws what an unbroken one would. */
  private diceFor(use: 0 | 1): Dice {
    return new Dice(Math.imul(this.seed, 1_000_003) + 2 * this.rounds + use);
  }
}

/** Puts instances of any size on one scale: the log of the value, or where that cannot be, a share of the usual size. */
function samplesOf(trials: readonly Trial[], objective: 'max' | 'min'): Sample[] {
  const valued = trials.flatMap(({ value, ...trial }) => (value === null ? [] : [{ ...trial, value }]));
  const sign = objective === 'max' ? 1 : -1;
  if (valued.every(({ value }) => value > 0))
    return valued.map((trial) => ({ ...trial, merit: sign * Math.log(trial.value) }));
  const sizes = new Map(
    [...groupBy(valued, ({ instance }) => instance)].map(([instance, runs]) => [
      instance,
      sum(runs.map(({ value }) => Math.abs(value))) / runs.length || 1,
    ]),
  );
  return valued.map((trial) => ({ ...trial, merit: (sign * trial.value) / (sizes.get(trial.instance) ?? 1) }));
}
