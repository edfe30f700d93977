import type { Plan, Shipment } from '../../harness/problems/depot/plan.ts';
import type { Flow } from './flow.ts';
import type { Tables } from './tables.ts';

/** The best plan so far. It starts as the empty plan, so it never loses money. */
export class Incumbent {
  profit = 0;
  shipments: readonly Shipment[] = [];

  constructor(
    private readonly tables: Tables,
    private readonly onProfit?: (profit: number) => void,
  ) {}

  /** Considers the plan that builds just the sites these feasible shipments use. Stores are the tables' indices. */
  offer(shipments: readonly Shipment[]): void {
    const { margins } = this.tables;
    const unpaidCentres = this.tables.centreCost.slice();
    const unpaidStores = this.tables.storeCost.slice();
    let profit = 0;
    for (const { store, centre, units } of shipments) {
      profit += units * margins[centre][store] - unpaidCentres[centre] - unpaidStores[store];
      unpaidCentres[centre] = 0;
      unpaidStores[store] = 0;
    }
    if (profit <= this.profit) return;
    this.profit = profit;
    this.shipments = shipments;
    this.onProfit?.(profit);
  }

  /** Offers an optimised flow's shipments. */
  consider(flow: Flow): void {
    if (flow.value() > this.profit) this.offer(flow.shipments());
  }

  centres(): number[] {
    return [...new Set(this.shipments.map(({ centre }) => centre))];
  }

  /** With the instance's own store indices. */
  plan(): Plan {
    const { storeIds } = this.tables;
    const shipments = this.shipments.map(({ store, centre, units }) => ({ store: storeIds[store], centre, units }));
    return { centres: this.centres(), stores: [...new Set(shipments.map(({ store }) => store))], shipments };
  }
}
