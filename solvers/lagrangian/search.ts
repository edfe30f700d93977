import type { Instance } from '../../harness/problems/depot/instance.ts';
import type { Plan } from '../../harness/problems/depot/plan.ts';
import { Budget } from '../shared/budget.ts';
import { constructGreedily } from '../shared/construct.ts';
import { Dice } from '../shared/dice.ts';
import { Flow } from '../shared/flow.ts';
import { type Tables, tabulate } from '../shared/tables.ts';
import type { StrategyContext } from '../strategy.ts';
import { CentreTree } from './centre-tree.ts';
import { Leaves } from './leaves.ts';
import { Rounding } from './rounding.ts';

interface SearchResult {
  /** No feasible plan earns more. */
  readonly upperBound: number;
  /** The best one found. It is optimal if its profit meets the bound. */
  readonly plan: Plan;
}

interface SearchOptions {
  /** Default: no limit but the deadline. */
  readonly work?: number;
  /** Told of each better profit that the search finds. */
  readonly onProfit?: (profit: number) => void;
}

/** While centres are still in doubt, the leaves get this share of the work. */
const LEAF_SHARE = 0.25;

/** Searches until the best plan is proven optimal, the work is done or the deadline comes. */
export function search(
  instance: Instance,
  { seed, deadline }: StrategyContext,
  { work, onProfit }: SearchOptions = {},
): SearchResult {
  const tables = tabulate(instance);
  const incumbent = constructGreedily(tables, deadline, onProfit);
  const budget = new Budget(deadline, work);
  let openBound = (): number => Number.POSITIVE_INFINITY;
  budget.run(() => {
    const dice = new Dice(seed);
    const flow = Flow.through(incumbent.centres(), tables, budget);
    incumbent.consider(flow);
    const leaves = new Leaves(flow, incumbent, dice);
    const tree = new CentreTree(tables, budget, incumbent, new Rounding(flow, incumbent, dice), leaves, {
      multipliers: tables.breakEven.map((breakEven, store) => Math.max(breakEven, flow.unitWorth(store))),
      capacityPrices: new Float64Array(tables.centreCount),
      openness: Float64Array.from(flow.open),
    });
    openBound = () => Math.max(tree.bound(), leaves.bound());
    let leafWork = 0;
    while (openBound() > incumbent.profit) {
      const start = budget.spent;
      const leavesTurn = leaves.size > 0 && (tree.bound() <= incumbent.profit || leafWork < start * LEAF_SHARE);
      if (leavesTurn) {
        leaves.advance();
        leafWork += budget.spent - start;
      } else tree.advance();
    }
  });
  const upperBound = Math.max(incumbent.profit, Math.min(openBound(), freeCentresBound(tables)));
  return { upperBound, plan: incumbent.plan() };
}

/** The profit if centres cost nothing and had no limit: the bound when there was no time for a better one. */
function freeCentresBound({ margins, demand, storeCost }: Tables): number {
  const bestMargin = (store: number): number => margins.reduce((best, row) => Math.max(best, row[store]), 0);
  return demand.reduce((sum, units, store) => sum + units * bestMargin(store) - storeCost[store], 0);
}
