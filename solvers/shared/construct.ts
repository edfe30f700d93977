import type { Shipment } from '../../harness/problems/depot/plan.ts';
import type { Deadline } from '../strategy.ts';
import { Incumbent } from './incumbent.ts';
import { Knapsack } from './knapsack.ts';
import { indices, type Tables } from './tables.ts';

/** Opens the most profitable centre, gives it its best unserved stores, and repeats. Nothing is ever undone. */
export function constructGreedily(tables: Tables, deadline: Deadline, onProfit?: (profit: number) => void): Incumbent {
  const knapsack = new Knapsack(tables.storeCount);
  const served = new Uint8Array(tables.storeCount);
  const shipments: Shipment[] = [];
  // A centre's profit falls as others take its stores, so only the leader's figure needs refreshing.
  const queue = indices(tables.centreCount).map((centre) => ({ centre, profit: Number.MAX_VALUE }));
  for (let leader = queue.pop(); leader !== undefined; leader = queue.pop()) {
    const { centre } = leader;
    const profit = fillCentre(tables, centre, served, knapsack);
    if (profit <= 0) continue;
    if (queue.some((rival) => rival.profit > profit)) {
      queue.push({ centre, profit });
      queue.sort((a, b) => a.profit - b.profit);
      continue;
    }
    for (let item = 0; item < knapsack.taken; item++) {
      served[knapsack.stores[item]] = 1;
      shipments.push({ store: knapsack.stores[item], centre, units: knapsack.units[item] });
    }
    if (deadline.expired()) break;
  }
  const incumbent = new Incumbent(tables, onProfit);
  incumbent.offer(shipments);
  return incumbent;
}

/** Leaves the centre's choice of stores in the knapsack and returns the profit of opening it. */
function fillCentre(tables: Tables, centre: number, served: Uint8Array, knapsack: Knapsack): number {
  const { demand, storeCost, capacity } = tables;
  const margins = tables.margins[centre];
  knapsack.clear();
  for (let store = 0; store < tables.storeCount; store++) {
    const units = Math.min(demand[store], capacity[centre]);
    const rate = margins[store] - storeCost[store] / units;
    if (rate > 0 && !served[store]) knapsack.offer(store, rate, units);
  }
  knapsack.fill(capacity[centre]);
  let profit = -tables.centreCost[centre];
  for (let item = 0; item < knapsack.taken; item++) {
    const store = knapsack.stores[item];
    const earned = margins[store] * knapsack.units[item] - storeCost[store];
    // Only the last store can be short of units, and so fail to pay.
    if (earned > 0) profit += earned;
    else knapsack.taken = item;
  }
  return profit;
}
