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
  /** The optimum is a multiple of this, as is the best profit for any choice of sites. Round numbers make it large. */
  readonly granule: number;
}

export function tabulate(instance: Instance): Tables {
  const { centres } = instance;
  const storeIds = indices(instance.stores.length).filter((store) => canPay(instance, store));
  const stores = storeIds.map((id) => instance.stores[id]);
  const margins = centres.map((_, centre) => marginsFrom(instance, centre, storeIds));
  const lot = [...centres.map(({ capacity }) => capacity), ...stores.map(({ demand }) => demand)].reduce(gcd, 0);
  const lotGranule = lot * margins.reduce((divisor, row) => (divisor === 1 ? 1 : row.reduce(gcd, divisor)), 0);
  return {
    granule: [...centres, ...stores].map(({ cost }) => cost).reduce(gcd, lotGranule) || 1,
    centreCount: centres.length,
    storeCount: stores.length,
    storeIds,
    margins,
    demand: Int32Array.from(stores, ({ demand }) => demand),
    storeCost: Float64Array.from(stores, ({ cost }) => cost),
    breakEven: Float64Array.from(stores, ({ cost, demand }) => floorToGrid(cost / demand)),
    capacity: Int32Array.from(centres, ({ capacity }) => capacity),
    centreCost: Float64Array.from(centres, ({ cost }) => cost),
  };
}

function gcd(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : gcd(b, a % b);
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
