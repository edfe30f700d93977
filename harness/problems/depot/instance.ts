import type { Range } from '../../support/range.ts';

/** A site where a distribution centre may be opened. */
export interface Centre {
  readonly x: number;
  readonly y: number;
  /** Daily cost when opened (`h`). */
  readonly cost: number;
  /** Units it can ship (`K`). */
  readonly capacity: number;
}

/** A site where a store may be built. */
export interface Store {
  readonly x: number;
  readonly y: number;
  /** Units it can sell (`D`). */
  readonly demand: number;
  /** Daily cost when built (`f`). */
  readonly cost: number;
  /** Price of one unit (`p`). */
  readonly price: number;
}

export interface Instance {
  /** Cost per unit and km (`c`). */
  readonly shippingCost: number;
  /** Only in `depot-2021` (`s`): with 1 a store takes from one centre at most, and with 2 from any number. */
  readonly sourcing?: 1 | 2;
  readonly centres: readonly Centre[];
  readonly stores: readonly Store[];
}

/** The assignment's ranges, both ends included. Within them every sum of money is exact in a double. */
export const RANGES = {
  centres: [1, 50],
  stores: [1, 1000],
  shippingCost: [1, 10],
  coordinate: [0, 200],
  demand: [1, 1000],
  storeCost: [1, 1_000_000],
  price: [1, 500],
  centreCost: [1, 1_000_000],
  capacity: [1, 100_000],
} as const satisfies Record<string, Range>;

export function distance(store: Store, centre: Centre): number {
  return Math.abs(store.x - centre.x) + Math.abs(store.y - centre.y);
}

/** What one unit earns, after shipping, when this centre sends it to this store. Both indices start at 0. */
export function margin(instance: Instance, store: number, centre: number): number {
  const site = instance.stores[store];
  return site.price - instance.shippingCost * distance(site, instance.centres[centre]);
}
