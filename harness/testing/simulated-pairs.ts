// Imaginary pairs of programs, for the tests and the benchmark of `compare --until-clear`.
import { type ClearAnswer, clearAnswer, DEFAULT_BUDGET, DEFAULT_MARGIN } from '../scoring/sequential.ts';
import { seededDraw } from '../support/random.ts';

const BATCH = 10;
const STEPS = 2 ** 30;

/** The new program against the old, as fractions of the better value. */
export interface SimulatedPair {
  /** The mean and standard deviation of the difference where neither fails. */
  readonly gain: number;
  readonly noise: number;
  /** How often each fails. */
  readonly failures?: readonly [ofNew: number, ofOld: number];
}

/** Gives the relative difference on one fresh instance after another. */
export function differencesOf({ gain, noise, failures = [0, 0] }: SimulatedPair, seed: number): () => number {
  const draw = seededDraw(seed);
  const uniform = (): number => draw([1, STEPS]) / STEPS;
  return () => {
    const [newFails, oldFails] = failures.map((rate) => rate > 0 && uniform() <= rate);
    if (newFails || oldFails) return Number(oldFails) - Number(newFails);
    return gain + noise * Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  };
}

export interface Simulation {
  /** The share of the trials that ended in each way. */
  readonly shares: Readonly<Record<ClearAnswer | 'budget', number>>;
  readonly meanInstances: number;
}

/** Looks after every batch, with the command's default margin and budget. */
export function simulate(next: () => number, trials: number): Simulation {
  const counts = { better: 0, worse: 0, equal: 0, budget: 0 };
  let instances = 0;
  for (let trial = 0; trial < trials; trial++) {
    const differences: number[] = [];
    let answer: ClearAnswer | null = null;
    while (answer === null && differences.length < DEFAULT_BUDGET) {
      differences.push(...Array.from({ length: BATCH }, next));
      answer = clearAnswer(differences, DEFAULT_MARGIN);
    }
    counts[answer ?? 'budget']++;
    instances += differences.length;
  }
  const { better, worse, equal, budget } = counts;
  return {
    shares: { better: better / trials, worse: worse / trials, equal: equal / trials, budget: budget / trials },
    meanInstances: instances / trials,
  };
}
