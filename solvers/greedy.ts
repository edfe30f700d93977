import type { Instance } from '../harness/problems/depot/instance.ts';
import type { Plan } from '../harness/problems/depot/plan.ts';
import { constructGreedily } from './shared/construct.ts';
import { tabulate } from './shared/tables.ts';
import type { StrategyContext } from './strategy.ts';

/** Opens the most profitable centre with its best stores, again and again, and never looks back. */
export default function greedy(instance: Instance, { deadline }: StrategyContext): Plan {
  return constructGreedily(tabulate(instance), deadline).plan();
}
