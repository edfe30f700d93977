import type { Instance } from '../harness/problem/instance.ts';
import type { Plan } from '../harness/problem/plan.ts';
import { Budget } from './shared/budget.ts';
import { improveCentres } from './shared/centre-search.ts';
import { constructGreedily } from './shared/construct.ts';
import { Flow } from './shared/flow.ts';
import { improveStores, roundStores } from './shared/store-search.ts';
import { tabulate } from './shared/tables.ts';
import type { StrategyContext } from './strategy.ts';

const SWAPPABLE_STORES = 20;

/** Improves the greedy plan by adding, dropping and swapping centres, then stores, until no single move helps. */
export default function localSearch(instance: Instance, { deadline }: StrategyContext): Plan {
  const tables = tabulate(instance);
  const incumbent = constructGreedily(tables, deadline);
  if (deadline.expired()) return incumbent.plan();
  const flow = new Flow(tables, new Budget(deadline));
  flow.setCentres(incumbent.centres());
  flow.optimise();
  improveCentres(flow);
  improveStores(flow, roundStores(flow), SWAPPABLE_STORES);
  incumbent.offer(flow.shipments());
  return incumbent.plan();
}
