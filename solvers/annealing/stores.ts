import type { Dice } from '../shared/dice.ts';
import type { Flow } from '../shared/flow.ts';
import { improveStores, roundStores, tryStoreMove } from '../shared/store-search.ts';
import { toleratedLosses } from './cooling.ts';

/** Decides the stores of an optimised flow: walks among the close calls, and leaves the flow at the best choice. */
export function annealStores(flow: Flow, dice: Dice, work: number): void {
  const relaxedValue = flow.value();
  const stores = roundStores(flow);
  improveStores(flow, stores, 0);
  const roundingLoss = relaxedValue - flow.value();
  if (roundingLoss < 1) return;
  const openCount = flow.openCentres().length;
  const closeCalls = stores.slice(0, 20 + 4 * openCount);
  const hot = roundingLoss / openCount;
  const current = flow.clone();
  const schedule = { hot, cold: hot / 20, work, moves: 2 * closeCalls.length ** 2 };
  for (const loss of toleratedLosses(schedule, flow.budget, dice)) {
    const [first, second] = [dice.pick(closeCalls), dice.pick(closeCalls)];
    const move = current.choices[first] === current.choices[second] ? [first] : [first, second];
    if (tryStoreMove(current, move, current.value() - loss) && current.value() > flow.value()) flow.copyFrom(current);
  }
}
