import type { Instance } from '../harness/problems/depot/instance.ts';
import type { Plan } from '../harness/problems/depot/plan.ts';
import { search } from './search.ts';
import type { StrategyContext } from './strategy.ts';

/** Work for each millisecond of the time limit: little enough that the work usually ends before the time does. */
const WORK_PER_MS = 220_000;

/** Lagrangian branch and bound, with plans from min-cost flow and local search. Stops early at a proof. */
export default function lagrangian(instance: Instance, context: StrategyContext): Plan {
  return search(instance, context, { work: WORK_PER_MS * context.deadline.limitMs }).plan;
}
