import type { Dice } from '../../harness/support/dice.ts';
import type { Budget } from '../shared/budget.ts';
import { type Schedule, toleratedLosses } from '../shared/cooling.ts';
import type { Incumbent } from '../shared/incumbent.ts';
import { type Assignment, NONE } from './assignment.ts';

/** How often a store that moves pushes another out, and how often that one then takes its place. */
const PUSH_SHARE = 0.8;
const SWAP_SHARE = 0.3;
const WORK_PER_MOVE = 100;

/** Simulated annealing: a store moves to one of its places, and may push another store on to one of its own. */
export function reassign(
  assignment: Assignment,
  places: readonly number[][],
  schedule: Schedule,
  { incumbent, budget, dice }: { incumbent: Incumbent; budget: Budget; dice: Dice },
): void {
  const { home, members } = assignment;
  const movers = places.flatMap((centres, store) => centres.slice(1).map(() => store));
  if (movers.length === 0) return;
  for (const loss of toleratedLosses(schedule, budget, dice)) {
    budget.spend(WORK_PER_MOVE);
    const store = dice.pick(movers);
    const from = home[store];
    const to = dice.pick(places[store]);
    if (to === from) continue;
    const pushes = to !== NONE && members[to].length > 0 && dice.fraction() < PUSH_SHARE;
    const pushed = pushes ? dice.pick(members[to]) : NONE;
    const next = !pushes ? NONE : dice.fraction() < SWAP_SHARE ? from : dice.pick(places[pushed]);
    if (pushes && next === to) continue;
    const elsewhere =
      next === from
        ? assignment.change(from, pushed, store)
        : assignment.change(from, NONE, store) + assignment.change(next, pushed, NONE);
    if (assignment.change(to, store, pushed) + elsewhere < -loss) continue;
    assignment.move(store, to);
    if (pushes) assignment.move(pushed, next);
    budget.spend(2 * WORK_PER_MOVE);
    if (assignment.profit > incumbent.profit) incumbent.offer(assignment.shipments());
  }
}
