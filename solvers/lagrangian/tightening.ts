import type { Budget } from '../shared/budget.ts';
import { BUILT, UNBUILT, UNDECIDED } from '../shared/choice.ts';
import { attainable } from '../shared/grid.ts';
import type { Incumbent } from '../shared/incumbent.ts';
import { Market, type Quotes } from './market/market.ts';
import type { PlanPrices } from './plan-prices.ts';
import { Relaxation } from './relaxation.ts';
import type { Scope } from './scope.ts';
import type { Sites } from './sites.ts';

/** A scope in the tree. */
export interface Node {
  readonly scope: Scope;
  /** No plan in the scope that beats the incumbent earns more. */
  bound: number;
  /** Where its parent's market stood. The root has none. */
  readonly quotes?: Quotes;
}

/** The market's first step as a share of the typical price, and how many calm sessions it gets at least. */
const ROOT = { step: 0.05, sessions: 12 };
const BELOW_ROOT = { step: 0.01, sessions: 2 };
const LARGEST_STEP = 0.1;
const STEP_DECAY = 0.75;
const MOST_SESSIONS = 30;
/** Prices are still far off while a session moves the bound by more than this many steps on every unit shipped. */
const RESTLESS = 0.7;
/** A node is split unless this many more sessions like the last would discard it. */
const PATIENCE = 2;
/** A gap of less than this share of the profit may be only the market's inaccuracy. */
const FINE_GAP = 1e-4;
const WORK_BETWEEN_PAUSES = 25_000_000;

/** Lowers a node's bound for as long as that is likely to discard it, and makes the choices that have become obvious. */
export class Tightening {
  /** It stands where the last node left it. */
  readonly market: Market;
  private readonly relaxation: Relaxation;
  private readonly opening: Quotes;
  private readonly typicalPrice: number;

  constructor(
    sites: Sites,
    private readonly granule: number,
    private readonly incumbent: Incumbent,
    private readonly planPrices: PlanPrices,
    private readonly budget: Budget,
  ) {
    this.market = new Market(sites, budget);
    this.relaxation = new Relaxation(sites, budget);
    const prices = planPrices.current();
    const storePrices = prices.subarray(sites.sides[1].first);
    this.typicalPrice = 1 + storePrices.reduce((sum, price) => sum + price, 0) / (storePrices.length || 1);
    const openness = new Float64Array(sites.count);
    for (const centre of incumbent.centres()) openness[centre] = 1;
    // From 0, all of an owner's routes are within reach at first.
    this.opening = { prices: prices.map((price, site) => price * sites.isPartner[site]), openness, fees: [0, 0] };
  }

  /** Calls `meanwhile` now and then if it takes long, in case the time ends first. */
  tighten(node: Node, meanwhile: () => void): void {
    const { market, incumbent, typicalPrice } = this;
    const pace = node.quotes ? BELOW_ROOT : ROOT;
    market.resume(node.quotes ?? this.opening);
    let step = typicalPrice * pace.step;
    let pausedAt = this.budget.spent;
    let previous = Number.POSITIVE_INFINITY;
    for (let session = 1, calmSessions = 0; session <= MOST_SESSIONS; session++) {
      market.trade(node.scope, step);
      const bound = this.tryPrices(node, market.prices);
      if (node.bound <= incumbent.profit) return;
      const calm = session === 1 || Math.abs(previous - bound) <= RESTLESS * step * market.volume();
      step = calm ? step * STEP_DECAY : Math.min(step / STEP_DECAY, typicalPrice * LARGEST_STEP);
      if (calm) calmSessions++;
      if (calmSessions >= pace.sessions && PATIENCE * (previous - bound) < bound - incumbent.profit) break;
      previous = bound;
      if (this.budget.spent - pausedAt < WORK_BETWEEN_PAUSES) continue;
      meanwhile();
      pausedAt = this.budget.spent;
    }
    if (node.bound < (1 + FINE_GAP) * incumbent.profit) this.tryPrices(node, this.planPrices.current());
  }

  /** Returns the bound at these prices. */
  private tryPrices(node: Node, prices: Float64Array): number {
    const { choices } = node.scope;
    const { gain } = this.relaxation;
    const bound = this.relaxation.evaluate(node.scope, prices);
    node.bound = Math.min(node.bound, attainable(bound, this.granule));
    // Going against the relaxation costs a site's gain. Where that alone loses to the incumbent, the choice is made.
    for (let site = 0; site < choices.length; site++) {
      const hopeless = attainable(bound - Math.abs(gain[site]), this.granule) <= this.incumbent.profit;
      if (hopeless && choices[site] === UNDECIDED) choices[site] = gain[site] > 0 ? BUILT : UNBUILT;
    }
    return bound;
  }
}
