// A real program to tune: simulated annealing for the travelling salesman, with too few moves to be sure of the optimum.
import { Dice } from '../../harness/support/dice.ts';
import type { Values } from '../../harness/tune/space.ts';
import type { Target } from './targets.ts';

const MOVES = 12_000;
/** Far from the instances that a tuner sees. */
const TEST_INSTANCES = Array.from({ length: 400 }, (_, at) => 2 ** 30 + at);

interface Cities {
  readonly distance: readonly Float64Array[];
  /** By city, the others from the nearest on. */
  readonly nearest: ReadonlyArray<readonly number[]>;
}

const made = new Map<number, Cities>();

function citiesOf(instance: number): Cities {
  const known = made.get(instance);
  if (known) return known;
  const dice = new Dice(instance);
  const places = Array.from({ length: 60 + dice.below(40) }, () => [dice.fraction(), dice.fraction()]);
  const distance = places.map(([x, y]) => Float64Array.from(places, ([u, v]) => Math.hypot(x - u, y - v)));
  const nearest = distance.map((row) => [...row.keys()].sort((a, b) => row[a] - row[b]).slice(1));
  made.set(instance, { distance, nearest });
  return { distance, nearest };
}

function anneal({ HOT, COLD, NEAR, BEND, START }: Values, instance: number, run: number): number {
  const { distance, nearest } = citiesOf(instance);
  const dice = new Dice(run);
  const { length } = distance;
  const [hot, cold, near, bend] = [HOT, COLD, NEAR, BEND].map(Number);
  const tour = [0];
  while (tour.length < length) {
    tour.push(
      START === 'greedy' ? (nearest[tour[tour.length - 1]].find((city) => !tour.includes(city)) ?? 0) : tour.length,
    );
  }
  const position = tour.map((_, city) => tour.indexOf(city));
  let temperature = hot;
  for (let move = 0; move < MOVES; move++) {
    if (move % 100 === 0) temperature = hot * (cold / hot) ** ((move / MOVES) ** bend);
    const a = dice.below(length);
    const b = position[nearest[tour[a]][dice.below(near)]];
    const [p, q, r, s] = [tour[a], tour[(a + 1) % length], tour[b], tour[(b + 1) % length]];
    const change = distance[p][r] + distance[q][s] - distance[p][q] - distance[r][s];
    if (change > 0 && change > -temperature * Math.log(1 - dice.fraction())) continue;
    for (let i = Math.min(a, b) + 1, j = Math.max(a, b); i < j; i++, j--) {
      [tour[i], tour[j]] = [tour[j], tour[i]];
      position[tour[i]] = i;
      position[tour[j]] = j;
    }
  }
  return tour.reduce((sum, city, at) => sum + distance[city][tour[(at + 1) % length]], 0);
}

export const ANNEALER: Target = {
  name: 'annealer',
  space: [
    { name: 'HOT', low: 1e-3, high: 10, isLog: true, isInteger: false },
    { name: 'COLD', low: 1e-5, high: 0.1, isLog: true, isInteger: false },
    { name: 'NEAR', low: 2, high: 50, isLog: true, isInteger: true },
    { name: 'BEND', low: 0.3, high: 3, isLog: true, isInteger: false },
    { name: 'START', choices: ['greedy', 'any'] },
  ],
  play: anneal,
  hasKnownBest: false,
  quality(values) {
    const ratios = TEST_INSTANCES.map((at) => Math.sqrt(citiesOf(at).distance.length) / anneal(values, at, at));
    return ratios.reduce((a, b) => a + b) / ratios.length;
  },
};
