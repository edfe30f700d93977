/**
 * Every price in the solvers is a multiple of 2⁻²⁰, and every sum of money is below 2³³. Such numbers fit the 53 bits
 * of a double, so adding them and multiplying them by quantities is exact: no comparison needs a tolerance.
 */
const STEPS_PER_UNIT = 2 ** 20;

/** Above any margin that the assignment's ranges allow. */
export const PRICE_CEILING = 512;

/** The highest multiple of the granule that a bound allows. */
export function attainable(bound: number, granule: number): number {
  return granule * Math.floor(Math.floor(bound) / granule);
}

/** A bound promises more than `profit` only if it is above this. */
export function cutoffFor(profit: number, granule: number): number {
  return attainable(profit, granule) + granule - 1 / STEPS_PER_UNIT;
}

export function floorToGrid(price: number): number {
  return Math.floor(price * STEPS_PER_UNIT) / STEPS_PER_UNIT;
}
