import type { Instance } from '../../harness/problems/depot/instance.ts';
import { Dice } from '../../harness/support/dice.ts';
import { shareOf } from '../deadline.ts';
import { type SearchOptions, type SearchResult, searchFreely } from '../lagrangian/search.ts';
import { Budget } from '../shared/budget.ts';
import { constructGreedily } from '../shared/construct.ts';
import { Flow } from '../shared/flow.ts';
import { tabulate } from '../shared/tables.ts';
import type { StrategyContext } from '../strategy.ts';
import { Assignment } from './assignment.ts';
import { closeOptions } from './options.ts';
import { reassign } from './reassign.ts';

/** Of the time and of the work, for the problem without the rule. */
const FREE_SHARE = 0.4;
/** Each walk's first temperature, as a share of what an open centre falls short of the bound. */
const HEATS = [0.5, 0.2, 1, 3, 0.1, 10];
const COOLING = 15;
const FIRST_WALK = 5_000_000;
const MOST_WALKS = 24;

/**
 * For stores that take from one centre only. The search without that rule gives the bound, the centres and the prices
 * of their capacity. Each store then keeps its largest supplier, and annealing reassigns the close calls.
 */
export function searchSingleSourced(
  instance: Instance,
  { seed, deadline }: StrategyContext,
  { work = Number.POSITIVE_INFINITY, onProfit }: SearchOptions,
): SearchResult {
  const capped = withReachableDemand(instance);
  const free = searchFreely(
    capped,
    { seed, deadline: shareOf(deadline, FREE_SHARE) },
    { work: FREE_SHARE * work, packingWork: 0 },
  );
  const tables = tabulate(capped);
  const incumbent = constructGreedily(tables, deadline, onProfit);
  const assignment = new Assignment(tables);
  const start = free.plan.shipments.map((shipment) => ({
    ...shipment,
    store: tables.storeIds.indexOf(shipment.store),
  }));
  assignment.adopt(start);
  incumbent.offer(assignment.shipments());
  const budget = new Budget(deadline, (1 - FREE_SHARE) * work);
  budget.run(() => {
    const places = closeOptions(Flow.through(free.plan.centres, tables, budget));
    const moves = 100 * places.flat().length ** 2;
    const dice = new Dice(seed);
    for (let walk = 0; walk < MOST_WALKS && incumbent.profit < free.upperBound; walk++) {
      const shortfall = (free.upperBound - incumbent.profit) / Math.max(1, free.plan.centres.length);
      const hot = HEATS[walk % HEATS.length] * shortfall;
      const schedule = { hot, cold: hot / COOLING, work: FIRST_WALK * 2 ** walk, moves: Math.min(moves, 2e6) };
      reassign(assignment, places, schedule, { incumbent, budget, dice });
      assignment.adopt(incumbent.shipments);
    }
  });
  return { upperBound: free.upperBound, plan: incumbent.plan() };
}

/** With one supplier, a store sells no more than the largest centre holds. */
function withReachableDemand(instance: Instance): Instance {
  const most = Math.max(...instance.centres.map(({ capacity }) => capacity));
  return { ...instance, stores: instance.stores.map((store) => ({ ...store, demand: Math.min(store.demand, most) })) };
}
