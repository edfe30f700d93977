import type { Instance } from '../harness/problems/depot/instance.ts';
import type { Plan } from '../harness/problems/depot/plan.ts';
import { search } from './search.ts';
import type { StrategyContext } from './strategy.ts';

/** Work for each millisecond of the time limit: little enough that the work usually ends before the time does. */
const WORK_PER_MS = 220_000;
/** Where packing is the difficulty, annealing finds better plans than the proof, and gets most of the first seconds. */
const PACKING_WORK_PER_MS = 330_000;
const MOST_PACKING_MS = 2000;
/** About what start-up and the first descent take. */
const START_MS = 200;

/** Lagrangian branch and bound, with plans from min-cost flow and local search. Stops early at a proof. */
export default function lagrangian(instance: Instance, context: StrategyContext): Plan {
  const { limitMs } = context.deadline;
  const packingWork = PACKING_WORK_PER_MS * (Math.min(limitMs, MOST_PACKING_MS) - START_MS);
  return search(instance, context, { work: WORK_PER_MS * limitMs, packingWork }).plan;
}
