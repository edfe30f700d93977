import type { Instance } from '../harness/problem/instance.ts';
import type { Plan } from '../harness/problem/plan.ts';
import { constructGreedily } from './shared/construct.ts';
import { tabulate } from './shared/tables.ts';
import type { StrategyContext } from './strategy.ts';

/** Opens the most profitable centre with its best stores, again and again, and never looks back. */
export default function greedy(instance: Instance, { deadline }: StrategyContext): Plan {
  return constructGreedily(tabulate(instance), deadline).plan();
}
