import { planRounds } from '../../harness/tune/rounds.ts';
import { pointOf, type Values, valuesAt } from '../../harness/tune/space.ts';
import { Tuner } from '../../harness/tune/tuner.ts';
import type { Target } from './targets.ts';

/** The search of `tune`. The runs that it keeps back for confirming are not used. */
export function tuneOurs({ space, play }: Target, budget: number, seed: number): Values {
  const tuner = new Tuner(space, 'min', seed);
  const { perInstance, instances } = planRounds(budget);
  let run = 0;
  for (const count of instances) {
    const trials = tuner.propose(count, perInstance).map((point) => {
      const instance = 100_000 * seed + Math.floor(run / perInstance);
      const values = valuesAt(space, point);
      return {
        instance: String(instance),
        point: pointOf(space, values),
        value: play(values, instance, 1e6 * seed + run++),
      };
    });
    tuner.learn(trials);
  }
  return valuesAt(space, tuner.best() ?? []);
}
