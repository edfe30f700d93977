import type { Chance } from './chance.ts';
import { isChoice, type Point, type Space, snap } from './space.ts';

/** Points that cover each parameter's range evenly: a Latin hypercube. */
export function spreadPoints(space: Space, count: number, chance: Chance): Point[] {
  const columns = space.map((parameter) =>
    chance.shuffled([...Array(count).keys()]).map((cell) => {
      const place = (cell + chance.uniform()) / count;
      return isChoice(parameter) ? Math.floor(place * parameter.choices.length) : snap(parameter, place);
    }),
  );
  return Array.from({ length: count }, (_, at) => columns.map((column) => column[at]));
}

/** Changes one or two parameters, by a step of any size from the whole range down to a five-hundredth of it. */
function neighbourOf(space: Space, point: Point, chance: Chance): Point {
  const next = [...point];
  const reach = 500 ** -(chance.uniform() ** 1.5);
  for (let changes = 1 + chance.below(2); changes > 0; changes--) {
    const at = chance.below(space.length);
    const parameter = space[at];
    if (isChoice(parameter)) next[at] = chance.below(parameter.choices.length);
    else next[at] = snap(parameter, reflected(next[at] + reach * chance.normal()));
  }
  return next;
}

function reflected(place: number): number {
  const folded = Math.abs(place) % 2;
  return folded > 1 ? 2 - folded : folded;
}

interface Walk {
  readonly score: (point: Point) => number;
  readonly steps: number;
  /** At 1 the walk ends at a point with a chance that is proportional to e^score. At 0 it only climbs. */
  readonly temperature: 0 | 1;
}

/** A Metropolis walk. */
export function walk(space: Space, start: Point, { score, steps, temperature }: Walk, chance: Chance): Point {
  let [point, height] = [start, score(start)];
  for (let step = 0; step < steps; step++) {
    const next = neighbourOf(space, point, chance);
    const nextHeight = score(next);
    if (nextHeight > height + temperature * Math.log(1 - chance.uniform())) [point, height] = [next, nextHeight];
  }
  return point;
}
