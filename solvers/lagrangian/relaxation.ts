import type { Budget } from '../shared/budget.ts';
import { BUILT, UNBUILT } from '../shared/choice.ts';
import { floorToGrid, PRICE_CEILING } from '../shared/grid.ts';
import { Knapsack } from '../shared/knapsack.ts';
import type { Tables } from '../shared/tables.ts';

/** How far a guess at a centre's price of capacity is taken to be out. */
const GUESS_ERROR = 4;

/**
 * The problem without the rule that a store receives at most its demand. Instead each store has a multiplier: centres
 * pay it for every unit they deliver, and the store, if built, collects it on its whole demand. A feasible plan never
 * loses by this, so the best relaxed profit is an upper bound, and every site can now decide alone.
 */
export class Relaxation {
  /** After `evaluate`, what each centre that is not ruled out would add by opening. */
  readonly centreGain: Float64Array;
  private readonly multipliers: Float64Array;
  private readonly knapsack: Knapsack;

  constructor(
    private readonly tables: Tables,
    private readonly budget: Budget,
  ) {
    this.centreGain = new Float64Array(tables.centreCount);
    this.multipliers = new Float64Array(tables.storeCount);
    this.knapsack = new Knapsack(tables.storeCount);
  }

  /**
   * An upper bound on every plan that respects the centres' choices, valid for any multipliers and free of rounding
   * error. The guesses at the prices of capacity only save time.
   */
  evaluate(choices: Uint8Array, multipliers: Float64Array, guesses: Float64Array): number {
    const { centreCount, centreCost } = this.tables;
    let bound = this.storeEarnings(multipliers);
    for (let centre = 0; centre < centreCount; centre++) {
      if (choices[centre] === UNBUILT) continue;
      const gain = this.centreEarnings(centre, guesses[centre]) - centreCost[centre];
      this.centreGain[centre] = gain;
      if (gain > 0 || choices[centre] === BUILT) bound += gain;
    }
    return bound;
  }

  /** Also puts the multipliers on the grid, where the sums that follow are exact. */
  private storeEarnings(multipliers: Float64Array): number {
    const { demand, storeCost } = this.tables;
    let earnings = 0;
    for (let store = 0; store < multipliers.length; store++) {
      const multiplier = multipliers[store] > 0 ? floorToGrid(Math.min(multipliers[store], PRICE_CEILING)) : 0;
      this.multipliers[store] = multiplier;
      earnings += Math.max(0, multiplier * demand[store] - storeCost[store]);
    }
    this.budget.spend(4 * multipliers.length + 200);
    return earnings;
  }

  private centreEarnings(centre: number, guess: number): number {
    const capacity = this.tables.capacity[centre];
    // Stores well below the price of capacity cannot matter if the others fill the centre, as they nearly always do.
    const floor = Math.max(0, guess - GUESS_ERROR);
    const filled = floor > 0 && this.offerStores(centre, floor) >= capacity;
    if (!filled) this.offerStores(centre, 0);
    const earnings = this.knapsack.fill(capacity);
    this.budget.spend(this.tables.storeCount + 10 * this.knapsack.taken + 30);
    return earnings;
  }

  /** Offers the stores whose margin exceeds their multiplier by more than `floor`, and returns their demand. */
  private offerStores(centre: number, floor: number): number {
    const { knapsack, multipliers } = this;
    const { demand } = this.tables;
    const margins = this.tables.margins[centre];
    knapsack.clear();
    for (let store = 0; store < margins.length; store++) {
      const rate = margins[store] - multipliers[store];
      if (rate > floor) knapsack.offer(store, rate, demand[store]);
    }
    return knapsack.offeredUnits;
  }
}
