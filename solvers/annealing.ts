import type { Instance } from '../harness/problem/instance.ts';
import type { Plan } from '../harness/problem/plan.ts';
import { Budget } from './shared/budget.ts';
import { annealCentres } from './shared/centre-annealing.ts';
import { improveCentres } from './shared/centre-search.ts';
import { constructGreedily } from './shared/construct.ts';
import { Dice } from './shared/dice.ts';
import { Flow } from './shared/flow.ts';
import { annealStores } from './shared/store-annealing.ts';
import { indices, tabulate } from './shared/tables.ts';
import type { StrategyContext } from './strategy.ts';

/** Work for each millisecond of the time limit. */
const CENTRE_WORK_PER_MS = 50_000;
const STORE_WORK_PER_MS = 10_000;

/** Simulated annealing from a local optimum: first over centres, then over stores, always with optimal shipments. */
export default function annealing(instance: Instance, { seed, deadline }: StrategyContext): Plan {
  const tables = tabulate(instance);
  const incumbent = constructGreedily(tables, deadline);
  const dice = new Dice(seed);
  const budget = new Budget(deadline);
  budget.run(() => {
    const flow = Flow.through(incumbent.centres(), tables, budget);
    improveCentres(flow, indices(tables.centreCount), incumbent);
    // A finished plan early on, in case the deadline comes before the schedule ends.
    annealStores(flow, dice, STORE_WORK_PER_MS * deadline.limitMs, incumbent);
    const localOptimum = flow.value();
    annealCentres(flow, instance.centres, dice, CENTRE_WORK_PER_MS * deadline.limitMs);
    if (flow.value() > localOptimum) annealStores(flow, dice, STORE_WORK_PER_MS * deadline.limitMs, incumbent);
  });
  return incumbent.plan();
}
