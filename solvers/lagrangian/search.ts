import type { Instance } from '../../harness/problems/depot/instance.ts';
import type { Plan } from '../../harness/problems/depot/plan.ts';
import { Dice } from '../../harness/support/dice.ts';
import { Budget } from '../shared/budget.ts';
import { constructGreedily } from '../shared/construct.ts';
import { type Tables, tabulate } from '../shared/tables.ts';
import type { StrategyContext } from '../strategy.ts';
import { findFirstPlan } from './opening.ts';
import { Proof } from './proof.ts';
import { Regions } from './regions.ts';

export interface SearchResult {
  /** No feasible plan earns more. */
  readonly upperBound: number;
  /** The best one found. It is optimal if its profit meets the bound. */
  readonly plan: Plan;
}

export interface SearchOptions {
  /** Default: no limit but the deadline. */
  readonly work?: number;
  /** For annealing before the proof starts, where packing is the difficulty. Default: a small part of the time. */
  readonly packingWork?: number;
  /** Told of each better profit that the search finds. */
  readonly onProfit?: (profit: number) => void;
}

const PACKING_WORK_PER_MS = 80_000;
/** What a unit of the annealing's work takes from the proof's, which is slower. */
const PACKING_WEIGHT = 0.4;
/** The regions' share of the work, which is at its most for as long as they keep finding better plans. */
const LEAST_REGION_SHARE = 0.15;
const MOST_REGION_SHARE = 0.5;
/** They get none where the plan is this close to the bound, or the whole instance is no larger than a region. */
const SMALL_GAP = 0.0005;
const LEAST_CENTRES = 10;

/** For stores that take from any number of centres: the proof and the regions take turns. */
export function searchFreely(
  instance: Instance,
  { seed, deadline }: StrategyContext,
  { work, packingWork = PACKING_WORK_PER_MS * Math.min(deadline.limitMs, 3000), onProfit }: SearchOptions,
): SearchResult {
  const tables = tabulate(instance);
  const incumbent = constructGreedily(tables, deadline, onProfit);
  const dice = new Dice(seed);
  const opening = new Budget(deadline);
  opening.run(() => findFirstPlan(instance, tables, incumbent, { budget: opening, dice, packingWork }));
  const budget = new Budget(deadline, work && work - PACKING_WEIGHT * Math.min(opening.spent, packingWork));
  let proof: Proof | undefined;
  budget.run(() => {
    proof = new Proof(tables, incumbent, budget, dice);
    proof.advance();
    const regions = new Regions(instance, tables, proof.prices(), incumbent, budget, dice);
    let regionWork = 0;
    let usefulWork = 0;
    while (!proof.isComplete()) {
      const { profit } = incumbent;
      const { spent } = budget;
      const earned = Math.min(LEAST_REGION_SHARE * spent + 2 * usefulWork, MOST_REGION_SHARE * spent);
      if (regionWork < earned && tables.centreCount >= LEAST_CENTRES && proof.bound() > (1 + SMALL_GAP) * profit) {
        regions.improveOne();
        regionWork += budget.spent - spent;
        if (incumbent.profit > profit) usefulWork = regionWork;
      } else proof.advance();
    }
  });
  const upperBound = Math.min(proof?.bound() ?? Number.POSITIVE_INFINITY, freeCentresBound(tables));
  return { upperBound, plan: incumbent.plan() };
}

/** The profit if centres cost nothing and had no limit: the bound when there was no time for a better one. */
function freeCentresBound({ margins, demand, storeCost }: Tables): number {
  const bestMargin = (store: number): number => margins.reduce((best, row) => Math.max(best, row[store]), 0);
  return demand.reduce((sum, units, store) => sum + units * bestMargin(store) - storeCost[store], 0);
}
