// Programs to tune, as functions. Each gives a cost to minimise, or null for a failed run.
import { Dice } from '../../harness/support/dice.ts';
import { type Interval, pointOf, type Space, type Values } from '../../harness/tune/space.ts';
import { ANNEALER } from './annealer.ts';

export interface Target {
  readonly name: string;
  readonly space: Space;
  /** `run` tells one run's luck from another's. */
  play(values: Values, instance: number, run: number): number | null;
  /** The mean ratio of the best cost to this one, a failed run counting 0. Regret is what it lacks of the best's. */
  quality(values: Values): number;
  /** Whether a quality of 1 is the best. Otherwise the best is that of any tuner's answer. */
  readonly hasKnownBest: boolean;
}

type Shape = (place: readonly number[]) => number;

const real = (name: string, low = 0, high = 1): Interval => ({ name, low, high, isLog: false, isInteger: false });
const log = (name: string, low: number, high: number): Interval => ({ ...real(name, low, high), isLog: true });
const whole = (name: string, low: number, high: number): Interval => ({ ...real(name, low, high), isInteger: true });
const reals = (count: number): Interval[] => Array.from({ length: count }, (_, at) => real(`X${at}`));
const square = (x: number): number => x * x;

/** `loss` is 0 at the best point. Instances differ a hundredfold in size, and a run's noise is `noise` of its cost. */
function synthetic(name: string, space: Space, noise: number, loss: Shape, failure: Shape = () => 0): Target {
  const quality = (values: Values): number => {
    const place = pointOf(space, values);
    return (1 - failure(place)) / (1 + loss(place));
  };
  return {
    name,
    space,
    quality,
    hasKnownBest: true,
    play(values, instance, run) {
      const place = pointOf(space, values);
      const luck = new Dice(run);
      if (luck.fraction() < failure(place)) return null;
      return 1000 * 100 ** new Dice(instance).fraction() * (1 + loss(place)) * Math.exp(noise * luck.normal());
    },
  };
}

const cliffLoss: Shape = ([a, b, c]) => 0.1 * (1.2 - a - b) + 0.2 * square(a - b - 0.2) + 0.2 * square(c - 0.3);

export const TARGETS: readonly Target[] = [
  synthetic('bowl', [log('T', 1, 1e4), real('P')], 0.01, ([t, p]) => {
    return 0.5 * square(t - 0.7) + 0.3 * square(p - 0.35) + 0.3 * (t - 0.7) * (p - 0.35);
  }),
  synthetic(
    'eight',
    [
      log('A', 1e-3, 10),
      log('B', 1, 1e5),
      whole('K', 1, 40),
      ...reals(3),
      { name: 'M', choices: ['a', 'b', 'c'] },
      { name: 'N', choices: ['x', 'y'] },
    ],
    0.02,
    ([a, b, k, x, y, , m]) => {
      const smooth =
        0.3 * square(a - 0.3) + 0.02 * (Math.exp(4 * (b - 0.6)) - 1 - 4 * (b - 0.6)) + 0.15 * square(k - 0.2375);
      return smooth + 0.1 * square(x - 0.8) + 0.05 * square(y - x + 0.3) + [0.02, 0, 0.008][m];
    },
  ),
  // Costs fall right up to where runs start to fail.
  {
    ...synthetic('cliff', [log('STEPS', 1e3, 1e7), log('BEAM', 1, 1000), real('P')], 0.01, cliffLoss, ([a, b]) => {
      return Math.min(1, Math.max(0, (a + b - 1.2) / 0.08));
    }),
  },
  synthetic('cusp', reals(4), 0.01, (place) => {
    return [0.25, 0.62, 0.8, 0.4].reduce(
      (sum, best, at) => sum + (place[at] > best ? 0.15 : 0.05) * Math.abs(place[at] - best) ** 0.8,
      0,
    );
  }),
  synthetic('valley', reals(3), 0.01, ([x, y, z]) => {
    return 2 * square(y - 0.15 - 3 * square(x - 0.45)) + 0.08 * square(x - 0.8) + 0.2 * square(z - y);
  }),
  synthetic('two peaks', reals(3), 0.01, ([x, y, z]) => {
    const wide = 0.06 * Math.exp(-(square(x - 0.25) + square(y - 0.3) + square(z - 0.5)) / 0.2);
    const narrow = 0.1 * Math.exp(-(square(x - 0.8) + square(y - 0.75) + square(z - 0.4)) / 0.06);
    return 0.1 - Math.max(wide, narrow);
  }),
  synthetic('ripples', [...reals(2), whole('K', 2, 30), { name: 'M', choices: ['a', 'b'] }], 0.015, ([x, y, k, m]) => {
    const at = x - (m === 0 ? 0.3 : 0.7);
    return (
      0.3 * square(at) +
      0.01 * (1 - Math.cos(30 * at)) +
      0.04 * Math.floor(5 * Math.abs(y - 0.6)) +
      0.1 * square(k - 0.5) +
      (m === 0 ? 0.01 : 0)
    );
  }),
  ANNEALER,
];
