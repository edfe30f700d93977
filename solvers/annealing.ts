import type { Instance } from '../harness/problems/depot/instance.ts';
import type { Plan } from '../harness/problems/depot/plan.ts';
import { Dice } from '../harness/support/dice.ts';
import { Budget } from './shared/budget.ts';
import { annealCentres } from './shared/centre-annealing.ts';
import { constructGreedily } from './shared/construct.ts';
import { descend } from './shared/descent.ts';
import { Flow } from './shared/flow.ts';
import { annealStores } from './shared/store-annealing.ts';
import { tabulate } from './shared/tables.ts';
import type { StrategyContext } from './strategy.ts';

/** Work for each millisecond of the time limit. */
const CENTRE_WORK_PER_MS = 50_000;
const STORE_WORK_PER_MS = 10_000;

/** Simulated annealing from local search's plan: first over centres, then over stores, always with optimal shipments. */
export default function annealing(instance: Instance, { seed, deadline }: StrategyContext): Plan {
  const tables = tabulate(instance);
  const incumbent = constructGreedily(tables, deadline);
  const dice = new Dice(seed);
  const budget = new Budget(deadline);
  budget.run(() => {
    const flow = Flow.through(incumbent.centres(), tables, budget);
    descend(flow, incumbent);
    annealCentres(flow, instance.centres, dice, CENTRE_WORK_PER_MS * deadline.limitMs);
    annealStores(flow, dice, STORE_WORK_PER_MS * deadline.limitMs, incumbent);
  });
  return incumbent.plan();
}
