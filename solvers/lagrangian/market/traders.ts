import type { Budget } from '../../shared/budget.ts';
import { BUILT, UNBUILT } from '../../shared/choice.ts';
import type { Quota } from '../scope.ts';
import type { Side, Sites } from '../sites.ts';
import { clampToUnit, type Routes } from './routes.ts';

/** How strongly sites open, owners reprice and fees move, for a given step. */
const SITE_RESPONSE = 1.1;
const OWNER_RESPONSE = 1.5;
const FEE_RESPONSE = 0.5;
/** The share of a site's opening that lasts to the next round, and of a price's move that is repeated. */
const SITE_MEMORY = 0.2;
const MOMENTUM = 0.5;
/** A whole step is safe while it sheds no more than this many times a site's size. Beyond, the price moves less. */
const SAFE_STIFFNESS = 1.5;
/** An owner whose load is further than this from its size finds a better price before it buys. */
const TOLERATED_MISFIT = 0.25;
const MOST_REPRICINGS = 6;

/** What all traders see, by site. */
export interface Board {
  /** What a unit of the site's size is worth. */
  readonly prices: Float64Array;
  /** How far the site is built, from 0 to 1: an estimate of its value in the linear relaxation. */
  readonly openness: Float64Array;
  /** The share of the site's size that others have bought in this round. */
  readonly bought: Float64Array;
  /** How much of that a rise of one step in its price would shed. */
  readonly stiffness: Float64Array;
}

/**
 * The sites of one side, as they react to prices. Where many routes are tied, a small change of price moves a great
 * many units, so every move is divided by its stiffness, as in Newton's method.
 */
export class Traders {
  /** What the side's quota adds to each site's cost. */
  fee = 0;
  /** Those with routes to fill, and those that only sell. */
  private owners: number[] = [];
  private sellers: number[] = [];
  private readonly drift: Float64Array;
  /** For each owner in this round: how far it is open, its load beyond its size, and the stiffness of that load. */
  private readonly open: Float64Array;
  private readonly overload: Float64Array;
  private readonly ownStiffness: Float64Array;

  constructor(
    private readonly side: Side,
    private readonly sites: Sites,
    private readonly routes: Routes,
    private readonly board: Board,
    private readonly budget: Budget,
  ) {
    this.drift = new Float64Array(side.end);
    this.open = new Float64Array(side.end);
    this.overload = new Float64Array(side.end);
    this.ownStiffness = new Float64Array(side.end);
  }

  resume(fee: number): void {
    this.fee = fee;
    this.drift.fill(0);
  }

  /** Once the routes are gathered, tells owners from sellers. */
  enter(choices: Uint8Array): void {
    this.owners = [];
    this.sellers = [];
    for (let site = this.side.first; site < this.side.end; site++) {
      if (choices[site] === UNBUILT) this.board.openness[site] = 0;
      else if (this.routes.countOf(site) > 0 || !this.sites.isPartner[site]) this.owners.push(site);
      else this.sellers.push(site);
    }
  }

  /** Each owner fills its routes, opens further if that pays, and buys from its partners. */
  buy(choices: Uint8Array, step: number): void {
    const { routes, owners } = this;
    const { prices, openness, bought, stiffness } = this.board;
    const { size, cost } = this.sites;
    for (let index = 0; index < owners.length; index++) {
      const site = owners[index];
      routes.fill(site, step);
      if (this.misfits(site)) this.refit(site, step);
      const gain = prices[site] + (routes.earnings - cost[site] - this.fee) / size[site];
      const aim = openness[site] + (SITE_RESPONSE * gain) / step;
      const open = choices[site] === BUILT ? 1 : Math.min(1, Math.max(0, aim));
      openness[site] += SITE_MEMORY * (open - openness[site]);
      this.open[site] = open;
      this.overload[site] = routes.load - 1;
      this.ownStiffness[site] = routes.stiffness;
      // Twins open and shut all at once, so a site counts as reacting if the next step could make it.
      const reacts = choices[site] !== BUILT && aim > -1 && aim < 2;
      if (open > 0 || reacts) routes.buy(site, open, reacts ? SITE_RESPONSE : 0, bought, stiffness);
    }
  }

  /** Prices rise where a site is oversubscribed, and the fee where too many sites are open. */
  reprice(choices: Uint8Array, quota: Quota, step: number): void {
    const { first, end } = this.side;
    this.repriceOwners(step);
    this.repriceSellers(choices, step);
    if (quota.least > 0 || quota.most < end - first) this.moveFee(quota, step);
  }

  /** An owner may keep room for its buyers, or for nobody once its price is 0. */
  private misfits(site: number): boolean {
    const overload = this.routes.load - 1;
    if (overload > TOLERATED_MISFIT) return true;
    return overload < -TOLERATED_MISFIT && !this.routes.hasBuyers[site] && this.board.prices[site] > 0;
  }

  /** Newton's method on the owner's price, with bisection where that overshoots. */
  private refit(site: number, step: number): void {
    const { routes } = this;
    const { prices } = this.board;
    let low = Number.NEGATIVE_INFINITY;
    let high = Number.POSITIVE_INFINITY;
    for (let tries = 0; tries < MOST_REPRICINGS && this.misfits(site); tries++) {
      const overload = routes.load - 1;
      if (overload > 0) low = prices[site];
      else high = prices[site];
      const guess = prices[site] + (step * overload) / Math.max(routes.stiffness, Math.abs(overload) / 2);
      prices[site] = Math.max(0, guess > low && guess < high ? guess : (low + high) / 2);
      routes.fill(site, step);
    }
    this.drift[site] = 0;
  }

  private repriceOwners(step: number): void {
    const { owners, drift } = this;
    const { prices, bought, stiffness } = this.board;
    for (let index = 0; index < owners.length; index++) {
      const site = owners[index];
      const push = this.routes.hasBuyers[site]
        ? this.sharedPressure(site)
        : (OWNER_RESPONSE * this.overload[site]) / Math.max(1, this.ownStiffness[site]);
      const moved = Math.max(0, prices[site] + step * Math.min(1, push) + MOMENTUM * drift[site]);
      drift[site] = moved - prices[site];
      prices[site] = moved;
      bought[site] = 0;
      stiffness[site] = 0;
    }
    this.budget.spend(20 * owners.length);
  }

  /** On an owner that sells too. It has room to sell only as far as it is open. */
  private sharedPressure(site: number): number {
    const overload = this.overload[site];
    const open = this.open[site];
    const scale = Math.max(open, 0.5);
    const weight = overload > 0 ? scale : open;
    const opening = open < 1 ? SITE_RESPONSE * Math.min(1, overload * overload) : 0;
    const stiffness = weight * this.ownStiffness[site] + this.board.stiffness[site] + opening;
    return (weight * overload + this.board.bought[site]) / Math.max(scale, stiffness / SAFE_STIFFNESS);
  }

  /** Below its break-even a seller would collect nothing, so its price stops there and it opens as far as it sells. */
  private repriceSellers(choices: Uint8Array, step: number): void {
    const { sellers, drift, fee } = this;
    const { prices, openness, bought, stiffness } = this.board;
    const { size, cost } = this.sites;
    for (let index = 0; index < sellers.length; index++) {
      const site = sellers[index];
      const glut = ((bought[site] - 1) * SAFE_STIFFNESS) / larger(SAFE_STIFFNESS, stiffness[site]);
      const moved = prices[site] - step * larger(-1, -glut) + MOMENTUM * drift[site];
      const breakEven = choices[site] === BUILT ? -1 : (cost[site] + fee) / size[site];
      const price = larger(moved, larger(0, breakEven));
      openness[site] = clampToUnit(bought[site] + 1e3 * (price - breakEven));
      drift[site] = price - prices[site];
      prices[site] = price;
      bought[site] = 0;
      stiffness[site] = 0;
    }
    this.budget.spend(5 * sellers.length + 20);
  }

  private moveFee({ least, most }: Quota, step: number): void {
    const { owners, sellers } = this;
    const { size } = this.sites;
    const count = owners.length + sellers.length;
    let built = 0;
    let stiffness = 0;
    let totalSize = 1;
    for (let index = 0; index < count; index++) {
      const isOwner = index < owners.length;
      const site = isOwner ? owners[index] : sellers[index - owners.length];
      const open = isOwner ? this.open[site] : this.board.openness[site];
      built += open;
      totalSize += size[site];
      if (open > 1e-6 && open < 1 - 1e-6) stiffness += SITE_RESPONSE / size[site];
    }
    const response = (FEE_RESPONSE * step) / Math.max(stiffness, (count + 1) / totalSize);
    this.fee = Math.max(0, this.fee + response * (built - most)) + Math.min(0, this.fee + response * (built - least));
    this.budget.spend(3 * count);
  }
}

/** `Math.max` without a comparison to mispredict. */
function larger(a: number, b: number): number {
  return 0.5 * (a + b + Math.abs(a - b));
}
