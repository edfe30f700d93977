import type { Instance } from '../instance.ts';
import type { Plan } from '../plan.ts';

/** A dense plan has 50,000 shipments, which would only blacken its map. */
const DRAWN_SHIPMENTS = 2000;

/** The part of an instance that a map shows. Costs and prices stay out of a page. */
export interface Sites {
  readonly centres: SiteColumns & { readonly capacities: readonly number[] };
  readonly stores: SiteColumns & { readonly demands: readonly number[] };
}

interface SiteColumns {
  readonly xs: readonly number[];
  readonly ys: readonly number[];
}

/** A plan reduced to what its map needs, in columns of small, repeated numbers that compress well. */
export interface Sketch {
  /** For each centre and each store: 1 if it is built, else 0. */
  readonly opened: readonly number[];
  readonly built: readonly number[];
  /** The units that leave each centre, over all shipments. */
  readonly loads: readonly number[];
  /** For each drawn shipment: its store less the previous one's, its centre, and the store's demand less its units. */
  readonly storeSteps: readonly number[];
  readonly sources: readonly number[];
  readonly shortfalls: readonly number[];
  /** How many of the smallest shipments are not drawn. */
  readonly undrawn: number;
}

export function sitesOf({ centres, stores }: Instance): Sites {
  const places = (sites: ReadonlyArray<{ readonly x: number; readonly y: number }>): SiteColumns => {
    return { xs: sites.map(({ x }) => x), ys: sites.map(({ y }) => y) };
  };
  return {
    centres: { ...places(centres), capacities: centres.map(({ capacity }) => capacity) },
    stores: { ...places(stores), demands: stores.map(({ demand }) => demand) },
  };
}

/** The plan may be infeasible: a negative quantity is left out and a huge one is capped. */
export function sketchOf(instance: Instance, plan: Plan): Sketch {
  const shipments = plan.shipments.filter(({ units }) => units > 0);
  const capped = (units: number): number => Math.min(units, Number.MAX_SAFE_INTEGER);
  const loads = instance.centres.map(() => 0);
  for (const { centre, units } of shipments) loads[centre] = capped(loads[centre] + units);
  const drawn =
    shipments.length <= DRAWN_SHIPMENTS
      ? shipments
      : shipments
          .toSorted((a, b) => capped(b.units) - capped(a.units))
          .slice(0, DRAWN_SHIPMENTS)
          .sort((a, b) => a.store - b.store);
  return {
    opened: flags(instance.centres.length, plan.centres),
    built: flags(instance.stores.length, plan.stores),
    loads,
    storeSteps: drawn.map(({ store }, at) => store - (at === 0 ? 0 : drawn[at - 1].store)),
    sources: drawn.map(({ centre }) => centre),
    shortfalls: drawn.map(({ store, units }) => instance.stores[store].demand - capped(units)),
    undrawn: shipments.length - drawn.length,
  };
}

function flags(length: number, indices: readonly number[]): number[] {
  const marks = new Array<number>(length).fill(0);
  for (const index of indices) marks[index] = 1;
  return marks;
}
