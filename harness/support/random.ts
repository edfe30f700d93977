import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import type { Range } from './range.ts';

/** Draws an integer, both ends included. */
export type Draw = (range: Range) => number;

export const SEED_RANGE: Range = [0, 2 ** 32 - 1];

/** Only integers are drawn, so no platform's `Math.log` or `Math.sin` can change an instance. */
export function seededDraw(seed: number): Draw {
  const generator = mersenne(seed);
  return ([min, max]) => uniformInt(generator, min, max);
}

export function roundInto([min, max]: Range, value: number): number {
  return Math.min(max, Math.max(min, Math.round(value)));
}
