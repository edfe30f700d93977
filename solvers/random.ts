import type { Instance } from '../harness/problems/depot/instance.ts';
import type { Plan, Shipment } from '../harness/problems/depot/plan.ts';
import { Dice } from '../harness/support/dice.ts';
import { Incumbent } from './shared/incumbent.ts';
import { indices, tabulate } from './shared/tables.ts';
import type { StrategyContext } from './strategy.ts';

/** Lets the centres, in random order, take random stores that pay. A centre that would lose money stays closed. */
export default function random(instance: Instance, { seed }: StrategyContext): Plan {
  const tables = tabulate(instance);
  const dice = new Dice(seed);
  const unserved = new Set(dice.shuffled(indices(tables.storeCount)));
  const shipments: Shipment[] = [];
  for (const centre of dice.shuffled(indices(tables.centreCount))) {
    const round: Shipment[] = [];
    let room = tables.capacity[centre];
    let profit = -tables.centreCost[centre];
    for (const store of unserved) {
      const units = Math.min(room, tables.demand[store]);
      const earned = units * tables.margins[centre][store] - tables.storeCost[store];
      if (earned <= 0) continue;
      round.push({ store, centre, units });
      room -= units;
      profit += earned;
    }
    if (profit <= 0) continue;
    shipments.push(...round);
    for (const { store } of round) unserved.delete(store);
  }
  const incumbent = new Incumbent(tables);
  incumbent.offer(shipments);
  return incumbent.plan();
}
