import type { Centre } from '../../harness/problems/depot/instance.ts';
import type { Dice } from '../../harness/support/dice.ts';
import { type CentreMove, tryCentreMove } from './centre-search.ts';
import { toleratedLosses } from './cooling.ts';
import type { Flow } from './flow.ts';
import { indices } from './tables.ts';

const SWAP_SHARE = 0.75;
const RIVALS = 4;

/** Walks among sets of centres, and leaves the flow at the best one seen. */
export function annealCentres(flow: Flow, sites: readonly Centre[], dice: Dice, work: number): void {
  const { centreCount, centreCost } = flow.tables;
  const typicalCost = centreCost.reduce((sum, cost) => sum + cost) / centreCount;
  const schedule = { hot: 0.08 * typicalCost, cold: 0.008 * typicalCost, work, moves: 4 * centreCount ** 2 };
  const current = flow.clone();
  const trial = flow.clone();
  for (const loss of toleratedLosses(schedule, flow.budget, dice)) {
    const moved = tryCentreMove(current, trial, randomMove(current, sites, dice), current.value() - loss);
    if (moved && current.value() > flow.value()) flow.copyFrom(current);
  }
}

function randomMove(flow: Flow, sites: readonly Centre[], dice: Dice): CentreMove {
  const centres = indices(sites.length);
  const open = flow.openCentres();
  const closed = centres.filter((centre) => !flow.open[centre]);
  if (open.length === 0 || closed.length === 0 || dice.fraction() >= SWAP_SHARE) return [dice.pick(centres)];
  const out = dice.pick(open);
  // A distant replacement is rarely accepted, so take the nearest of a few.
  const rivals = Array.from({ length: RIVALS }, () => dice.pick(closed));
  const apart = (centre: number): number =>
    Math.abs(sites[centre].x - sites[out].x) + Math.abs(sites[centre].y - sites[out].y);
  return [out, rivals.reduce((a, b) => (apart(a) <= apart(b) ? a : b))];
}
