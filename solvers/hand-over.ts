import type { Instance } from '../harness/problems/depot/instance.ts';
import { breakdownOf, type Plan, profitOf } from '../harness/problems/depot/plan.ts';
import { shareOf } from './deadline.ts';
import type { SearchResult } from './lagrangian/search.ts';
import { search } from './search.ts';
import type { StrategyContext } from './strategy.ts';

/** HiGHS gets nowhere with more routes than this for each millisecond of the limit, or with less time than this. */
const ROUTES_PER_MS = 1.5;
const LEAST_MS = 2000;
/** Beyond this it would take too much memory. */
const MOST_ROUTES = 20_000;
const SEARCH_SHARE = 0.4;
/** Added to HiGHS's bound before it is rounded down, since HiGHS works in floating point. */
const TOLERANCE = 0.5;

/** The search, and where that stalls on a small instance, HiGHS, whose cuts see how stores pack into centres. */
export async function searchThenHighs(instance: Instance, context: StrategyContext): Promise<SearchResult> {
  const { limitMs } = context.deadline;
  const routes = instance.centres.length * instance.stores.length;
  if (limitMs < LEAST_MS || routes > Math.min(MOST_ROUTES, ROUTES_PER_MS * limitMs)) return search(instance, context);
  const found = search(instance, { ...context, deadline: shareOf(context.deadline, SEARCH_SHARE) });
  const profit = (plan: Plan): number => profitOf(breakdownOf(instance, plan));
  if (profit(found.plan) === found.upperBound) return found;
  let { plan, upperBound } = found;
  const { runHighs } = await import('./mip/run-highs.ts');
  await runHighs(instance, context, {
    onPlan: (other) => {
      if (profit(other) > profit(plan)) plan = other;
    },
    onBound: (bound) => {
      if (Number.isFinite(bound)) upperBound = Math.min(upperBound, Math.floor(bound + TOLERANCE));
    },
  });
  // A plan above HiGHS's bound shows that its rounding failed it.
  return { plan, upperBound: upperBound < profit(plan) ? found.upperBound : upperBound };
}
