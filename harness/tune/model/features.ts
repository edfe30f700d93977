import { isChoice, type Point, type Space } from '../space.ts';

/** Features that the data keep or drop together. */
interface Group {
  readonly size: number;
  /** How large its coefficients are first taken to be, against those of a plain slope. */
  readonly weight: number;
  write(point: Point, into: Float64Array, start: number): void;
}

/** Where the search stands: the best point, the points tried lately, and how far those lie from it in each parameter. */
export interface Focus {
  readonly centre: Point;
  readonly recent: readonly Point[];
}

const WIDE_BUMPS = 7;
const NARROW_BUMPS = 7;
const LEAST_SPREAD = 0.002;
/** With more choices than this, one parameter's best value is not taken to depend on the choice. */
const MOST_CROSSED_CHOICES = 6;
/** With more numbers than this, the pairs are too many to give each a bend. */
const MOST_BENT = 8;

export class Features {
  /** By feature, the index of its group. */
  readonly groups: readonly number[];
  readonly weights: readonly number[];

  constructor(private readonly parts: readonly Group[]) {
    this.groups = parts.flatMap(({ size }, group) => Array<number>(size).fill(group));
    this.weights = parts.map(({ weight }) => weight);
  }

  of(point: Point, into: Float64Array = new Float64Array(this.groups.length)): Float64Array {
    let start = 0;
    for (const part of this.parts) {
      part.write(point, into, start);
      start += part.size;
    }
    return into;
  }
}

function group(size: number, weight: number, feature: (point: Point, index: number) => number): Group {
  return {
    size,
    weight,
    write(point, into, start) {
      for (let index = 0; index < size; index++) into[start + index] = feature(point, index);
    },
  };
}

function oneFor(at: number, count: number): Group {
  return group(count, 1, (point, choice) => (point[at] === choice ? 1 : 0));
}

/** `count` bumps in a row, each overlapping its neighbours. */
function bumps(at: number, from: number, to: number, count: number, weight: number): Group {
  const gap = (to - from) / (count - 1);
  return group(count, weight, (point, index) => Math.exp(-0.5 * ((point[at] - from) / gap - index) ** 2));
}

/** By parameter, how far the recent points lie from the centre. */
export function spreadsOf({ centre, recent }: Focus): number[] {
  return centre.map((middle, at) => {
    const squares = recent.reduce((sum, point) => sum + (point[at] - middle) ** 2, 0);
    return Math.max(LEAST_SPREAD, Math.sqrt(squares / recent.length));
  });
}

/** The mean square of the differences, in spreads. Another choice is one spread away. */
export function distanceIn(space: Space, spreads: readonly number[]): (a: Point, b: Point) => number {
  const isChoices = space.map(isChoice);
  return (a, b) => {
    let total = 0;
    for (let at = 0; at < a.length; at++) {
      const apart = isChoices[at] ? Math.sign(a[at] - b[at]) : (a[at] - b[at]) / spreads[at];
      total += apart * apart;
    }
    return total / a.length;
  };
}

/** A quadratic, with bumps for what it cannot follow: wide ones over each range, and narrow ones around the focus. */
export function valueFeatures(space: Space, { centre, recent }: Focus): Features {
  const numbers = [...space.keys()].filter((at) => !isChoice(space[at]));
  const spreads = spreadsOf({ centre, recent });
  const offset = (point: Point, at: number): number => 3 * (point[at] - centre[at]);

  const alone = space.flatMap((parameter, at) => {
    if (isChoice(parameter)) return [oneFor(at, parameter.choices.length)];
    return [
      group(2, 1, (point, index) => offset(point, at) ** (index + 1)),
      bumps(at, 0, 1, WIDE_BUMPS, 0.5),
      bumps(at, centre[at] - 1.5 * spreads[at], centre[at] + 1.5 * spreads[at], NARROW_BUMPS, 0.1),
    ];
  });
  const pairs = numbers.flatMap((a) =>
    numbers
      .filter((b) => b > a)
      .flatMap((b) => {
        const product = (point: Point): number => offset(point, a) * offset(point, b);
        // The best value of one may curve with the other.
        const bend = group(2, 0.1, (point, index) => product(point) * offset(point, index === 0 ? a : b));
        return [group(1, 0.3, product), ...(numbers.length <= MOST_BENT ? [bend] : [])];
      }),
  );
  const byChoice = space.flatMap((parameter, at) => {
    if (!isChoice(parameter) || parameter.choices.length > MOST_CROSSED_CHOICES) return [];
    const slope = (point: Point, index: number): number =>
      point[at] === Math.floor(index / numbers.length) ? offset(point, numbers[index % numbers.length]) : 0;
    return [group(parameter.choices.length * numbers.length, 0.3, slope)];
  });
  return new Features([...alone, ...pairs, ...byChoice, nearness(space, recent, spreads)]);
}

/** A bump around each of the points tried lately, for what only several parameters do together. */
function nearness(space: Space, recent: readonly Point[], spreads: readonly number[]): Group {
  const distance = distanceIn(space, spreads);
  return group(recent.length, 0.1, (point, index) => Math.exp(-distance(point, recent[index])));
}

/** Runs mostly start to fail past some size or product of sizes, which is a straight line on the tuner's scales. */
export function failureFeatures(space: Space): Features {
  const alone = space.flatMap((parameter, at) => {
    if (isChoice(parameter)) return [oneFor(at, parameter.choices.length)];
    return [group(1, 3, (point) => 4 * point[at] - 2), group(1, 0.5, (point) => (4 * point[at] - 2) ** 2)];
  });
  return new Features([group(1, 3, () => 1), ...alone]);
}
