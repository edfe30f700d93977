import { distance, type Instance } from './instance.ts';

export interface Shipment {
  readonly store: number;
  readonly centre: number;
  readonly units: number;
}

/** What to build and ship. Indices start at 0 here, in any order; only the text format counts from 1. */
export interface Plan {
  readonly centres: readonly number[];
  readonly stores: readonly number[];
  /** Pairs that are not listed ship nothing. */
  readonly shipments: readonly Shipment[];
}

/** The parts of a profit: revenue less the three costs. */
export interface Breakdown {
  readonly revenue: number;
  readonly shipping: number;
  readonly centreCost: number;
  readonly storeCost: number;
}

export const EMPTY_PLAN: Plan = { centres: [], stores: [], shipments: [] };

export function breakdownOf(instance: Instance, plan: Plan): Breakdown {
  let revenue = 0;
  let shipping = 0;
  for (const { store, centre, units } of plan.shipments) {
    revenue += units * instance.stores[store].price;
    shipping += units * instance.shippingCost * distance(instance.stores[store], instance.centres[centre]);
  }
  return {
    revenue,
    shipping,
    centreCost: plan.centres.reduce((sum, centre) => sum + instance.centres[centre].cost, 0),
    storeCost: plan.stores.reduce((sum, store) => sum + instance.stores[store].cost, 0),
  };
}

export function profitOf({ revenue, shipping, centreCost, storeCost }: Breakdown): number {
  return revenue - shipping - centreCost - storeCost;
}

/** The plan in the assignment's output format. Throws if a shipment has no place in the matrix. */
export function formatPlan(instance: Instance, plan: Plan): string {
  const rows = instance.stores.map(() => new Array<number>(instance.centres.length).fill(0));
  for (const { store, centre, units } of plan.shipments) {
    if (rows[store]?.[centre] === undefined) {
      throw new RangeError(
        `a shipment names store ${store} and centre ${centre}, which do not exist; indices start at 0`,
      );
    }
    rows[store][centre] += units;
  }
  return [idLine(plan.centres), idLine(plan.stores), ...rows].map((line) => `${line.join(' ')}\n`).join('');
}

function idLine(indices: readonly number[]): number[] {
  return [indices.length, ...indices.map((index) => index + 1).sort((a, b) => a - b)];
}
