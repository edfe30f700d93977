/** Both ends included. */
export type Range = readonly [min: number, max: number];
