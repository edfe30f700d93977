import { EMPTY_PLAN, type Plan, type Shipment } from '../../harness/problem/plan.ts';
import type { Tables } from './tables.ts';

/** The best plan so far. It starts as the empty plan, so it never loses money. */
export class Incumbent {
  profit = 0;
  private best: Plan = EMPTY_PLAN;

  constructor(private readonly tables: Tables) {}

  /** Considers the plan that builds just the sites these feasible shipments use. Stores are the tables' indices. */
  offer(shipments: readonly Shipment[]): void {
    const { margins, centreCost, storeCost } = this.tables;
    const plan = planOf(shipments);
    let profit = 0;
    for (const { store, centre, units } of shipments) profit += units * margins[centre][store];
    for (const centre of plan.centres) profit -= centreCost[centre];
    for (const store of plan.stores) profit -= storeCost[store];
    if (profit <= this.profit) return;
    this.profit = profit;
    this.best = plan;
  }

  centres(): readonly number[] {
    return this.best.centres;
  }

  /** With the instance's own store indices. */
  plan(): Plan {
    const { storeIds } = this.tables;
    return planOf(this.best.shipments.map((shipment) => ({ ...shipment, store: storeIds[shipment.store] })));
  }
}

function planOf(shipments: readonly Shipment[]): Plan {
  return {
    centres: [...new Set(shipments.map(({ centre }) => centre))],
    stores: [...new Set(shipments.map(({ store }) => store))],
    shipments,
  };
}
