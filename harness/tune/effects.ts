import type { Effect } from './api.ts';
import { isChoice, jsonValue, type Parameter, type Point, type Space, snap, valueAt } from './space.ts';
import type { Tuner } from './tuner.ts';

const STEPS = 12;

/** Moves each parameter across its range while the others keep their best values. */
export function effectsOf(tuner: Tuner, space: Space, best: Point): Effect[] {
  const tried = tuner.tried();
  return space.map((parameter, at) => {
    const places = placesOf(parameter, best[at]);
    const nearestTo = (own: number): number => places.reduce((a, b) => (Math.abs(b - own) < Math.abs(a - own) ? b : a));
    const nearest = tried.map((point) => nearestTo(point[at]));
    const values = places.map((place) => {
      const point = best.with(at, place);
      return {
        value: jsonValue(valueAt(parameter, place)),
        loss: Math.max(0, 1 - Math.exp(tuner.expected(point) - tuner.expected(best))),
        failureChance: tuner.failureChance(point),
        runs: nearest.filter((each) => each === place).length,
      };
    });
    return { name: parameter.name, resolution: tuner.resolution(), values };
  });
}

/** Even steps, with the nearest moved onto the best value. */
function placesOf(parameter: Parameter, best: number): number[] {
  if (isChoice(parameter)) return [...parameter.choices.keys()];
  const steps = Array.from({ length: STEPS + 1 }, (_, step) => snap(parameter, step / STEPS));
  return [...new Set(steps.with(Math.round(best * STEPS), best))].sort((a, b) => a - b);
}
