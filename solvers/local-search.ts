import type { Instance } from '../harness/problems/depot/instance.ts';
import type { Plan } from '../harness/problems/depot/plan.ts';
import { Budget } from './shared/budget.ts';
import { constructGreedily } from './shared/construct.ts';
import { descend } from './shared/descent.ts';
import { Flow } from './shared/flow.ts';
import { tabulate } from './shared/tables.ts';
import type { StrategyContext } from './strategy.ts';

/** Improves the greedy plan by adding, dropping and swapping centres, then stores, until no single move helps. */
export default function localSearch(instance: Instance, { deadline }: StrategyContext): Plan {
  const tables = tabulate(instance);
  const incumbent = constructGreedily(tables, deadline);
  const budget = new Budget(deadline);
  budget.run(() => descend(Flow.through(incumbent.centres(), tables, budget), incumbent));
  return incumbent.plan();
}
