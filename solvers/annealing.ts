import type { Instance } from '../harness/problem/instance.ts';
import type { Plan } from '../harness/problem/plan.ts';
import { annealCentres } from './annealing/centres.ts';
import { annealStores } from './annealing/stores.ts';
import { Budget } from './shared/budget.ts';
import { improveCentres } from './shared/centre-search.ts';
import { constructGreedily } from './shared/construct.ts';
import { Dice } from './shared/dice.ts';
import { Flow } from './shared/flow.ts';
import { tabulate } from './shared/tables.ts';
import type { StrategyContext } from './strategy.ts';

/** Work for each millisecond of the time limit. */
const CENTRE_WORK_PER_MS = 50_000;
const STORE_WORK_PER_MS = 10_000;

/** Simulated annealing from a local optimum: first over centres, then over stores, always with optimal shipments. */
export default function annealing(instance: Instance, { seed, deadline }: StrategyContext): Plan {
  const tables = tabulate(instance);
  const incumbent = constructGreedily(tables, deadline);
  if (deadline.expired()) return incumbent.plan();
  const dice = new Dice(seed);
  const flow = new Flow(tables, new Budget(deadline));
  flow.setCentres(incumbent.centres());
  flow.optimise();
  improveCentres(flow);
  annealCentres(flow, instance.centres, dice, CENTRE_WORK_PER_MS * deadline.limitMs);
  annealStores(flow, dice, STORE_WORK_PER_MS * deadline.limitMs);
  incumbent.offer(flow.shipments());
  return incumbent.plan();
}
