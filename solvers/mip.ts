import type { Instance } from '../harness/problems/depot/instance.ts';
import { breakdownOf, EMPTY_PLAN, type Plan, profitOf } from '../harness/problems/depot/plan.ts';
import { runHighs } from './mip/run-highs.ts';
import type { StrategyContext } from './strategy.ts';

/** The exact model on HiGHS, with no help from the other strategies. It builds nothing if it finds nothing in time. */
export default async function mip(instance: Instance, context: StrategyContext): Promise<Plan> {
  const profit = (plan: Plan): number => profitOf(breakdownOf(instance, plan));
  let best = EMPTY_PLAN;
  const onPlan = (plan: Plan): void => {
    if (profit(plan) > profit(best)) best = plan;
  };
  await runHighs(instance, context, { onPlan });
  return best;
}
