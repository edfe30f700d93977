import type { Dice } from '../support/dice.ts';
import { isChoice, type Point, type Space, snap } from './space.ts';

/** Points that cover each parameter's range evenly: a Latin hypercube. */
export function spreadPoints(space: Space, count: number, dice: Dice): Point[] {
  const columns = space.map((parameter) =>
    dice.shuffled([...Array(count).keys()]).map((cell) => {
      const place = (cell + dice.fraction()) / count;
      return isChoice(parameter) ? Math.floor(place * parameter.choices.length) : snap(parameter, place);
    }),
  );
  return Array.from({ length: count }, (_, at) => columns.map((column) => column[at]));
}

/** Changes one or two parameters, by a step of any size from the whole range down to a five-hundredth of it. */
function neighbourOf(space: Space, point: Point, dice: Dice): Point {
  const next = [...point];
  const reach = 500 ** -(dice.fraction() ** 1.5);
  for (let changes = 1 + dice.below(2); changes > 0; changes--) {
    const at = dice.below(space.length);
    const parameter = space[at];
    if (isChoice(parameter)) next[at] = dice.below(parameter.choices.length);
    else next[at] = snap(parameter, reflected(next[at] + reach * dice.normal()));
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
export function walk(space: Space, start: Point, { score, steps, temperature }: Walk, dice: Dice): Point {
  let [point, height] = [start, score(start)];
  for (let step = 0; step < steps; step++) {
    const next = neighbourOf(space, point, dice);
    const nextHeight = score(next);
    if (nextHeight > height + temperature * Math.log(1 - dice.fraction())) [point, height] = [next, nextHeight];
  }
  return point;
}
