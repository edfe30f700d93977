import type { Instance } from '../harness/problem/instance.ts';
import type { Plan } from '../harness/problem/plan.ts';
import { Budget } from './shared/budget.ts';
import { improveCentres } from './shared/centre-search.ts';
import { constructGreedily } from './shared/construct.ts';
import { Flow } from './shared/flow.ts';
import { improveStores, roundStores } from './shared/store-search.ts';
import { indices, tabulate } from './shared/tables.ts';
import type { StrategyContext } from './strategy.ts';

const SWAPPABLE_STORES = 20;

/** Improves the greedy plan by adding, dropping and swapping centres, then stores, until no single move helps. */
export default function localSearch(instance: Instance, { deadline }: StrategyContext): Plan {
  const tables = tabulate(instance);
  const incumbent = constructGreedily(tables, deadline);
  const budget = new Budget(deadline);
  budget.run(() => {
    const flow = Flow.through(incumbent.centres(), tables, budget);
    improveCentres(flow, indices(tables.centreCount), incumbent);
    improveStores(flow, roundStores(flow), SWAPPABLE_STORES, incumbent);
  });
  return incumbent.plan();
}
