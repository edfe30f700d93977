import { BUILT, UNBUILT } from './choice.ts';
import type { Flow } from './flow.ts';
import type { Incumbent } from './incumbent.ts';
import { indices } from './tables.ts';

/** Decides every store of an optimised flow, and returns the stores with the closest calls first. */
export function roundStores(flow: Flow): number[] {
  const stores = indices(flow.tables.storeCount);
  const doubt = stores.map((store) => Math.abs(flow.surplus(store)));
  const mostlyServed = stores.map((store) => 2 * flow.unitsSold(store) > flow.tables.demand[store]);
  for (const store of stores) flow.setStore(store, mostlyServed[store] ? BUILT : UNBUILT);
  flow.optimise();
  return stores.sort((a, b) => doubt[a] - doubt[b]);
}

/** Builds or removes each of these decided stores, if together that leaves the flow's value above `cutoff`. */
export function tryStoreMove(flow: Flow, stores: readonly number[], cutoff: number): boolean {
  // At the current prices, this much is the most that the move can reach.
  let ceiling = flow.value();
  for (const store of stores) ceiling += flow.choices[store] === BUILT ? -flow.surplus(store) : flow.surplus(store);
  if (ceiling <= cutoff) return false;
  toggleStores(flow, stores);
  if (flow.optimise(cutoff)) return true;
  toggleStores(flow, stores);
  flow.optimise();
  return false;
}

/** Adds and drops any store, and swaps the first `swapCount`, until no such move improves the flow. */
export function improveStores(flow: Flow, stores: readonly number[], swapCount: number, incumbent: Incumbent): void {
  const swappable = stores.slice(0, swapCount);
  for (let before = Number.NEGATIVE_INFINITY; flow.value() > before; ) {
    before = flow.value();
    for (const store of stores) tryStoreMove(flow, [store], flow.value());
    for (const out of swappable) {
      for (const into of swappable) {
        const isSwap = flow.choices[out] === BUILT && flow.choices[into] === UNBUILT;
        if (isSwap) tryStoreMove(flow, [out, into], flow.value());
      }
    }
    incumbent.consider(flow);
  }
}

export function toggleStores(flow: Flow, stores: readonly number[]): void {
  for (const store of stores) flow.setStore(store, flow.choices[store] === BUILT ? UNBUILT : BUILT);
}
