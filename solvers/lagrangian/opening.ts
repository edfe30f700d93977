import type { Instance } from '../../harness/problems/depot/instance.ts';
import type { Dice } from '../../harness/support/dice.ts';
import type { Budget } from '../shared/budget.ts';
import { constructGreedily } from '../shared/construct.ts';
import { descend } from '../shared/descent.ts';
import { Flow } from '../shared/flow.ts';
import { Incumbent } from '../shared/incumbent.ts';
import { Knapsack } from '../shared/knapsack.ts';
import { roundStores } from '../shared/store-search.ts';
import { indices, type Tables, tabulate } from '../shared/tables.ts';
import { annealPacking } from './packing.ts';
import { rentalPrices } from './rental-prices.ts';

/** The likely stores together ask for this many times what all centres hold. */
const DEMAND_PER_CAPACITY = 2.5;
const LEAST_STORES = 100;
/** Where whole stores earn this much less than fractions of them would, the difficulty is in packing them. */
const PACKING_LOSS = 0.001;
/** A small instance needs no more than this. */
const MOVES_PER_ROUTE = 6;

interface Means {
  readonly budget: Budget;
  readonly dice: Dice;
  /** The most that annealing may take. */
  readonly packingWork: number;
}

/** Finds a good plan quickly, so that the exact search, which is slow to start, only has to improve on one. */
export function findFirstPlan(instance: Instance, tables: Tables, incumbent: Incumbent, means: Means): void {
  const kept = likelyStores(tables, means.budget);
  const part = { ...instance, stores: kept.map((store) => instance.stores[tables.storeIds[store]]) };
  if (kept.length === tables.storeCount) {
    improve(part, tables, incumbent, means);
    return;
  }

  const partTables = tabulate(part);
  const passOn = (): void => incumbent.offer(best.shipments.map((each) => ({ ...each, store: kept[each.store] })));
  const best: Incumbent = new Incumbent(partTables, passOn);
  best.offer(constructGreedily(partTables, means.budget.deadline).shipments);
  improve(part, partTables, best, means);
}

function improve(instance: Instance, tables: Tables, incumbent: Incumbent, { budget, dice, packingWork }: Means): void {
  const flow = Flow.through(incumbent.centres(), tables, budget);
  // A plan with whole stores, in case the time ends during the descent.
  const rounded = flow.clone();
  roundStores(rounded);
  incumbent.consider(rounded);
  descend(flow, incumbent);
  const loss = flow.value() - incumbent.profit;
  if (loss <= PACKING_LOSS * incumbent.profit || packingWork <= 0) return;
  const moves = MOVES_PER_ROUTE * tables.centreCount * tables.storeCount;
  annealPacking(instance, flow, incumbent, { loss, moves, work: packingWork }, dice);
}

/** Where the centres can serve only a few of the stores, those that gain most. Every move is faster without the rest. */
function likelyStores(tables: Tables, budget: Budget): number[] {
  const { centreCount, margins, capacity, demand, storeCost } = tables;
  const stores = indices(tables.storeCount);
  let room = DEMAND_PER_CAPACITY * capacity.reduce((sum, units) => sum + units, 0);
  if (stores.length <= LEAST_STORES || demand.reduce((sum, units) => sum + units, 0) <= 2 * room) return stores;

  const prices = rentalPrices(tables, budget);
  const knapsack = new Knapsack(centreCount);
  const gains = stores.map((store) => {
    knapsack.clear();
    for (let centre = 0; centre < centreCount; centre++) {
      knapsack.offer(centre, margins[centre][store] - prices[centre], capacity[centre]);
    }
    return knapsack.fill(demand[store]) - storeCost[store];
  });
  stores.sort((a, b) => gains[b] - gains[a]);
  let count = 0;
  while (count < LEAST_STORES || room > 0) room -= demand[stores[count++]];
  return stores.slice(0, count);
}
