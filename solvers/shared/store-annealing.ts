import type { Dice } from '../../harness/support/dice.ts';
import { toleratedLosses } from './cooling.ts';
import type { Flow } from './flow.ts';
import type { Incumbent } from './incumbent.ts';
import { improveStores, roundStores, tryStoreMove } from './store-search.ts';

const CLOSE_CALLS = 20;
const CLOSE_CALLS_PER_CENTRE = 4;
/** The first temperature over the last. */
const COOLING = 20;

/** Rounds the undecided stores of an optimised flow, then walks among the close calls. The flow is left as it was. */
export function annealStores(relaxed: Flow, dice: Dice, work: number, incumbent: Incumbent): void {
  const flow = relaxed.clone();
  const stores = roundStores(flow);
  improveStores(flow, stores, 0, incumbent);
  const roundingLoss = relaxed.value() - flow.value();
  if (roundingLoss < 1) return;
  const openCount = flow.openCentres().length;
  const closeCalls = stores.slice(0, CLOSE_CALLS + CLOSE_CALLS_PER_CENTRE * openCount);
  const hot = roundingLoss / openCount;
  const schedule = { hot, cold: hot / COOLING, work, moves: 2 * closeCalls.length ** 2 };
  for (const loss of toleratedLosses(schedule, flow.budget, dice)) {
    const [first, second] = [dice.pick(closeCalls), dice.pick(closeCalls)];
    const move = flow.choices[first] === flow.choices[second] ? [first] : [first, second];
    if (tryStoreMove(flow, move, flow.value() - loss)) incumbent.consider(flow);
  }
}
