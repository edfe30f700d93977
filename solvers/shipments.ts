import type { Instance } from '../harness/problems/depot/instance.ts';
import type { Plan, Shipment } from '../harness/problems/depot/plan.ts';
import { deadlineIn } from './deadline.ts';
import { Budget } from './shared/budget.ts';
import { Flow } from './shared/flow.ts';
import { indices, tabulate } from './shared/tables.ts';

/**
 * The most profitable shipments from these centres to these stores, by min-cost flow. Indices start at 0.
 * Throws a `RangeError` for a site that does not exist.
 */
export function optimalShipments(instance: Instance, sites: Pick<Plan, 'centres' | 'stores'>): Shipment[] {
  const centres = [...new Set(sites.centres)];
  const stores = [...new Set(sites.stores)];
  const tables = tabulate({
    shippingCost: instance.shippingCost,
    centres: centres.map((centre) => siteAt(instance.centres, centre, 'centre')),
    // The stores are paid for already, so every sale with a margin is worth making.
    stores: stores.map((store) => ({ ...siteAt(instance.stores, store, 'store'), cost: 0 })),
  });
  const flow = Flow.through(indices(centres.length), tables, new Budget(deadlineIn(Number.POSITIVE_INFINITY)));
  return flow
    .shipments()
    .map(({ store, centre, units }) => ({ store: stores[tables.storeIds[store]], centre: centres[centre], units }));
}

function siteAt<Site>(sites: readonly Site[], index: number, kind: string): Site {
  if (Number.isInteger(index) && index >= 0 && index < sites.length) return sites[index];
  throw new RangeError(`there is no ${kind} ${index}; indices run from 0 to ${sites.length - 1}`);
}
