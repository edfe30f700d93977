import type { Budget } from '../shared/budget.ts';
import { BUILT, UNBUILT, UNDECIDED } from '../shared/choice.ts';
import { floorToGrid, PRICE_CEILING } from '../shared/grid.ts';
import { Knapsack } from '../shared/knapsack.ts';
import type { Quota, Scope } from './scope.ts';
import type { Side, Sites } from './sites.ts';

/** How far the market's price of a site that sells nothing is taken to be out. */
const GUESS_ERROR = 4;

/**
 * The problem without the rule that ties a route's two ends together. Instead the owner buys its partner's units at the
 * partner's price, and a built site sells whatever its own routes do not use. A feasible plan never loses by this, so
 * the best relaxed profit is an upper bound, and every site can now decide alone.
 */
export class Relaxation {
  /** After `evaluate`, what the bound loses if an undecided site is unbuilt or, where negative, if it is built. */
  readonly gain: Float64Array;
  private readonly prices: Float64Array;
  private readonly ranked: Float64Array;
  private readonly knapsack: Knapsack;

  constructor(
    private readonly sites: Sites,
    private readonly budget: Budget,
  ) {
    this.gain = new Float64Array(sites.count);
    this.prices = new Float64Array(sites.count);
    this.ranked = new Float64Array(sites.count);
    this.knapsack = new Knapsack(sites.count);
  }

  /** An upper bound on every plan in the scope, valid for any prices and free of rounding error. */
  evaluate({ choices, quotas }: Scope, prices: Float64Array): number {
    const { count, cost, sides } = this.sites;
    this.putOnGrid(choices, prices);
    for (let site = 0; site < count; site++) {
      if (choices[site] !== UNBUILT) this.gain[site] = this.earnings(site, prices[site]) - cost[site];
    }
    this.budget.spend(10 * count + 200);
    return this.chooseSites(sides[0], choices, quotas[0]) + this.chooseSites(sides[1], choices, quotas[1]);
  }

  /** On the grid, the sums that follow are exact. */
  private putOnGrid(choices: Uint8Array, prices: Float64Array): void {
    const { count, isPartner } = this.sites;
    for (let site = 0; site < count; site++) {
      const price = isPartner[site] && prices[site] > 0 ? floorToGrid(Math.min(prices[site], PRICE_CEILING)) : 0;
      this.prices[site] = choices[site] === UNBUILT ? PRICE_CEILING : price;
    }
  }

  /** The guess at what the site's last unit earns only saves time. */
  private earnings(site: number, guess: number): number {
    const { firstRoute, size } = this.sites;
    const price = this.prices[site];
    const routes = firstRoute[site + 1] - firstRoute[site];
    if (routes === 0) return price * size[site];
    // Routes well below the guess cannot matter if the others fill the site, as they nearly always do.
    const floor = guess - GUESS_ERROR;
    const filled = floor > price && this.offerRoutes(site, floor) >= size[site];
    if (!filled) this.offerRoutes(site, price);
    const earnings = price * size[site] + this.knapsack.fill(size[site]);
    this.budget.spend(routes + 10 * this.knapsack.taken + 30);
    return earnings;
  }

  /** Offers the routes that earn more than `floor`, for what they earn beyond a sale, and returns their units. */
  private offerRoutes(site: number, floor: number): number {
    const { knapsack, prices } = this;
    const { firstRoute, partner, margin, size } = this.sites;
    knapsack.clear();
    for (let route = firstRoute[site], end = firstRoute[site + 1]; route < end; route++) {
      const rate = margin[route] - prices[partner[route]];
      if (rate > floor) knapsack.offer(partner[route], rate - prices[site], size[partner[route]]);
    }
    return knapsack.offeredUnits;
  }

  /** Builds the sites that gain, or as near that many of the best as the quota allows, and returns their gains. */
  private chooseSites({ first, end }: Side, choices: Uint8Array, { least, most }: Quota): number {
    const { gain, ranked } = this;
    let total = 0;
    let built = 0;
    let undecided = 0;
    let gaining = 0;
    for (let site = first; site < end; site++) {
      if (choices[site] === BUILT) {
        total += gain[site];
        built++;
      } else if (choices[site] === UNDECIDED) {
        ranked[undecided++] = gain[site];
        if (gain[site] > 0) gaining++;
      }
    }
    if (built > most || built + undecided < least) return Number.NEGATIVE_INFINITY;
    const chosen = Math.min(Math.max(gaining, least - built), most - built);
    if (chosen === gaining) {
      for (let rank = 0; rank < undecided; rank++) if (ranked[rank] > 0) total += ranked[rank];
      return total;
    }
    ranked.subarray(0, undecided).sort();
    for (let rank = undecided - chosen; rank < undecided; rank++) total += ranked[rank];
    // A site that changes sides now trades places with one at the edge of the quota.
    const edge = ranked[undecided - chosen - (chosen < gaining ? 1 : 0)];
    for (let site = first; site < end; site++) gain[site] -= edge;
    this.budget.spend(30 * undecided);
    return total;
  }
}
