import { type Instance, margin } from '../../harness/problems/depot/instance.ts';
import { floorToGrid } from './grid.ts';

/** An instance in typed arrays, without the stores that could not cover their cost from any centre. */
export interface Tables {
  readonly centreCount: number;
  readonly storeCount: number;
  /** Each kept store's index in the instance. */
  readonly storeIds: readonly number[];
  /** `margins[centre][store]` is what one unit earns after shipping. */
  readonly margins: readonly Float64Array[];
  readonly demand: Int32Array;
  readonly storeCost: Float64Array;
  /** A store's cost spread over its demand, rounded down: the margin at which it starts to pay. */
  readonly breakEven: Float64Array;
  readonly capacity: Int32Array;
  readonly centreCost: Float64Array;
}

export function tabulate(instance: Instance): Tables {
  const { centres } = instance;
  const storeIds = indices(instance.stores.length).filter((store) => canPay(instance, store));
  const stores = storeIds.map((id) => instance.stores[id]);
  return {
    centreCount: centres.length,
    storeCount: stores.length,
    storeIds,
    margins: centres.map((_, centre) => marginsFrom(instance, centre, storeIds)),
    demand: Int32Array.from(stores, ({ demand }) => demand),
    storeCost: Float64Array.from(stores, ({ cost }) => cost),
    breakEven: Float64Array.from(stores, ({ cost, demand }) => floorToGrid(cost / demand)),
    capacity: Int32Array.from(centres, ({ capacity }) => capacity),
    centreCost: Float64Array.from(centres, ({ cost }) => cost),
  };
}

function canPay(instance: Instance, store: number): boolean {
  const { demand, cost } = instance.stores[store];
  return instance.centres.some((_, centre) => margin(instance, store, centre) * demand > cost);
}

function marginsFrom(instance: Instance, centre: number, storeIds: readonly number[]): Float64Array {
  const margins = new Float64Array(storeIds.length);
  for (let store = 0; store < storeIds.length; store++) margins[store] = margin(instance, storeIds[store], centre);
  return margins;
}

/** 0, 1, … up to `count` − 1. */
export function indices(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}
