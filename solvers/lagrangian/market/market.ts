import type { Budget } from '../../shared/budget.ts';
import type { Scope } from '../scope.ts';
import type { Sites } from '../sites.ts';
import { Routes } from './routes.ts';
import { type Board, Traders } from './traders.ts';

/** What the search keeps of a market, to resume from later. */
export interface Quotes {
  readonly prices: ArrayLike<number>;
  readonly openness: ArrayLike<number>;
  /** One for each side. */
  readonly fees: readonly number[];
}

const ROUNDS = 15;
/** A route takes part if it is at most this many steps from being profitable. */
const REACH = 4;

/**
 * Finds good prices by a primal-dual iteration. Routes and sites expand while they are profitable; prices rise where
 * a site is oversubscribed. The resting point solves the linear relaxation.
 * Nothing here needs to be accurate: poor prices give a weak bound, never a wrong one.
 */
export class Market {
  readonly prices: Float64Array;
  readonly openness: Float64Array;
  private readonly routes: Routes;
  private readonly sides: readonly Traders[];

  constructor(
    private readonly sites: Sites,
    budget: Budget,
  ) {
    const bySite = (): Float64Array => new Float64Array(sites.count);
    const board: Board = { prices: bySite(), openness: bySite(), bought: bySite(), stiffness: bySite() };
    this.prices = board.prices;
    this.openness = board.openness;
    this.routes = new Routes(sites, board.prices, budget);
    this.sides = sites.sides.map((side) => new Traders(side, sites, this.routes, board, budget));
  }

  save(): Quotes {
    const fees = this.sides.map(({ fee }) => fee);
    return { prices: new Float32Array(this.prices), openness: new Float32Array(this.openness), fees };
  }

  resume({ prices, openness, fees }: Quotes): void {
    this.prices.set(prices);
    this.openness.set(openness);
    for (const [side, traders] of this.sides.entries()) traders.resume(fees[side]);
  }

  /** Plays some rounds, in each of which a price moves by about `step` at most. */
  trade({ choices, quotas }: Scope, step: number): void {
    const { routes } = this;
    const [centres, stores] = this.sides;
    routes.gather(choices, REACH * step);
    centres.enter(choices);
    stores.enter(choices);
    for (let round = 0; round < ROUNDS; round++) {
      centres.buy(choices, step);
      stores.buy(choices, step);
      centres.reprice(choices, quotas[0], step);
      stores.reprice(choices, quotas[1], step);
      routes.endRound();
    }
  }

  /** About how many units are shipped. */
  volume(): number {
    const { sides, size } = this.sites;
    const openSizes = sides.map(({ first, end }) => {
      let units = 0;
      for (let site = first; site < end; site++) units += this.openness[site] * size[site];
      return units;
    });
    return Math.min(...openSizes);
  }
}
