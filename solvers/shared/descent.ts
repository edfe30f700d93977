import { improveCentres } from './centre-search.ts';
import type { Flow } from './flow.ts';
import type { Incumbent } from './incumbent.ts';
import { improveStores, roundStores } from './store-search.ts';
import { indices } from './tables.ts';

const SWAPPABLE_STORES = 20;

/** Finds a local optimum over centres, then over stores. The flow keeps the centres, with its stores undecided. */
export function descend(flow: Flow, incumbent: Incumbent): void {
  improveCentres(flow, indices(flow.tables.centreCount), incumbent);
  const rounded = flow.clone();
  improveStores(rounded, roundStores(rounded), SWAPPABLE_STORES, incumbent);
}
