import type { Budget } from '../../shared/budget.ts';
import { UNBUILT } from '../../shared/choice.ts';
import type { Sites } from '../sites.ts';

/** How much of a route is taken up for each step that it earns. */
const RESPONSE = 0.75;
/** The share of a reaction that lasts to the next round. Damping keeps prices and quantities from oscillating. */
const MEMORY = 0.33;

/**
 * How much of each route its owner would use if it were built. Only the routes that are nearly profitable take part,
 * and they are packed together, since the search spends most of its time here.
 */
export class Routes {
  /** After `fill`, the share of the owner's size that its routes take. */
  load = 0;
  /** After `fill`, how much of that load a rise of one step in the owner's price would shed. */
  stiffness = 0;
  /** After `fill`, what the owner's routes earn beyond both ends' prices. */
  earnings = 0;
  /** 1 for each site that is the partner on a gathered route. */
  readonly hasBuyers: Uint8Array;
  /** By route; all that follow are by slot. */
  private readonly lastUsage: Float64Array;
  private readonly route: Int32Array;
  private readonly partner: Int32Array;
  private readonly margin: Float64Array;
  private usage: Float64Array;
  private nextUsage: Float64Array;
  private readonly firstSlot: Int32Array;
  /** The last filled owner's use of each of its routes. */
  private readonly shares: Float64Array;

  constructor(
    private readonly sites: Sites,
    private readonly prices: Float64Array,
    private readonly budget: Budget,
  ) {
    const routeCount = sites.firstRoute[sites.count];
    this.hasBuyers = new Uint8Array(sites.count);
    this.lastUsage = new Float64Array(routeCount);
    this.route = new Int32Array(routeCount);
    this.partner = new Int32Array(routeCount);
    this.margin = new Float64Array(routeCount);
    this.usage = new Float64Array(routeCount);
    this.nextUsage = new Float64Array(routeCount);
    this.firstSlot = new Int32Array(sites.count + 1);
    this.shares = new Float64Array(sites.count);
  }

  /** Lets those routes take part that lose less than `reach` a unit. */
  gather(choices: Uint8Array, reach: number): void {
    const { firstSlot, lastUsage, usage, route } = this;
    const { count } = this.sites;
    for (let slot = 0; slot < firstSlot[count]; slot++) lastUsage[route[slot]] = usage[slot];
    this.hasBuyers.fill(0);
    for (let site = 0; site < count; site++) {
      firstSlot[site + 1] = choices[site] === UNBUILT ? firstSlot[site] : this.gatherOwn(site, choices, reach);
    }
    this.budget.spend(2 * count + 8 * firstSlot[count]);
  }

  countOf(owner: number): number {
    return this.firstSlot[owner + 1] - this.firstSlot[owner];
  }

  /** Finds the owner's use of its routes at today's prices. It may be asked again in a round: the last answer counts. */
  fill(owner: number, step: number): void {
    const { prices, partner, margin, usage, nextUsage, shares } = this;
    const { size } = this.sites;
    const first = this.firstSlot[owner];
    const end = this.firstSlot[owner + 1];
    const price = prices[owner];
    const response = RESPONSE / step;
    let load = 0;
    let wavering = 0;
    let earnings = 0;
    for (let slot = first; slot < end; slot++) {
      const units = size[partner[slot]];
      const rate = margin[slot] - prices[partner[slot]] - price;
      const share = clampToUnit(usage[slot] + response * rate);
      nextUsage[slot] = usage[slot] + MEMORY * (share - usage[slot]);
      shares[slot - first] = share;
      load += share * units;
      wavering += wavers(share) * units;
      earnings += (rate + Math.abs(rate)) * units;
    }
    this.load = load / size[owner];
    this.stiffness = (RESPONSE * wavering) / size[owner];
    this.earnings = earnings / 2;
    this.budget.spend(3 * (end - first) + 20);
  }

  /**
   * The last filled owner buys from its partners, as far as it is open. Each partner learns what share of it is bought,
   * and how much of that a rise of one step in its price would shed.
   */
  buy(owner: number, open: number, ownerResponse: number, bought: Float64Array, stiffness: Float64Array): void {
    const { partner, shares } = this;
    const first = this.firstSlot[owner];
    const end = this.firstSlot[owner + 1];
    const routeResponse = RESPONSE * open;
    for (let slot = first; slot < end; slot++) {
      const share = shares[slot - first];
      bought[partner[slot]] += open * share;
      stiffness[partner[slot]] += routeResponse * wavers(share) + ownerResponse * share;
    }
    this.budget.spend(2 * (end - first));
  }

  endRound(): void {
    [this.usage, this.nextUsage] = [this.nextUsage, this.usage];
  }

  /** Returns the first free slot. */
  private gatherOwn(owner: number, choices: Uint8Array, reach: number): number {
    const { prices } = this;
    const { firstRoute, partner, margin } = this.sites;
    const floor = prices[owner] - reach;
    const end = firstRoute[owner + 1];
    let slot = this.firstSlot[owner];
    for (let route = firstRoute[owner]; route < end; route++) {
      const seller = partner[route];
      if (margin[route] - prices[seller] <= floor || choices[seller] === UNBUILT) continue;
      this.hasBuyers[seller] = 1;
      this.route[slot] = route;
      this.partner[slot] = seller;
      this.margin[slot] = margin[route];
      this.usage[slot++] = this.lastUsage[route];
    }
    this.budget.spend(end - firstRoute[owner]);
    return slot;
  }
}

/** Like `wavers`, written without comparisons, whose outcome the processor could not predict in the innermost loop. */
export function clampToUnit(value: number): number {
  return 0.5 * (Math.abs(value) - Math.abs(value - 1) + 1);
}

/** 0 for a share of 0 or 1, and 1 for nearly any between. */
function wavers(share: number): number {
  const doubt = 1e4 * share * (1 - share);
  return 0.5 * (doubt + 1 - Math.abs(doubt - 1));
}
