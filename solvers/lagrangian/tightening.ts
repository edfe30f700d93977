import type { Budget } from '../shared/budget.ts';
import { BUILT, UNBUILT, UNDECIDED } from '../shared/choice.ts';
import { attainable } from '../shared/grid.ts';
import type { Incumbent } from '../shared/incumbent.ts';
import type { Tables } from '../shared/tables.ts';
import { Market, type Quotes } from './market/market.ts';
import type { PlanPrices } from './plan-prices.ts';
import { Relaxation } from './relaxation.ts';
import { rentalPrices } from './rental-prices.ts';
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
/** A bound that rises more often is swinging because of the step itself. */
const MOST_RISES = 1;
/** A node is split unless this many more sessions like the last would discard it. */
const PATIENCE = 2;
/** A gap of less than this share of the profit may be only the market's inaccuracy. */
const FINE_GAP = 1e-4;
/** A wider one at the root may mean that the market is stuck far from its resting point. */
const WIDE_GAP = 0.002;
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
    private readonly tables: Tables,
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
    const { market, incumbent } = this;
    market.resume(node.quotes ?? this.opening);
    this.trade(node, isRoot(node) ? ROOT : BELOW_ROOT, meanwhile);
    if (node.bound <= incumbent.profit) return;
    if (isRoot(node) || this.isWithin(node, FINE_GAP)) this.tryPrices(node, this.planPrices.current());
  }

  /** For a root whose market may be stuck: tightens it again from the rental prices, and returns true, if they are better. */
  restart(node: Node, meanwhile: () => void): boolean {
    const { market } = this;
    if (!isRoot(node) || this.isWithin(node, WIDE_GAP)) return false;
    const { bound } = node;
    const prices = rentalPrices(this.tables, this.budget);
    if (this.tryPrices(node, prices) >= bound) return false;
    market.resume({ ...market.save(), prices });
    this.trade(node, BELOW_ROOT, meanwhile);
    return true;
  }

  private isWithin({ bound }: Node, gap: number): boolean {
    return bound < (1 + gap) * this.incumbent.profit;
  }

  private trade(node: Node, pace: typeof ROOT, meanwhile: () => void): void {
    const { market, incumbent, typicalPrice } = this;
    let step = typicalPrice * pace.step;
    let pausedAt = this.budget.spent;
    let previous = Number.POSITIVE_INFINITY;
    for (let session = 1, calmSessions = 0, rises = 0; session <= MOST_SESSIONS; session++) {
      market.trade(node.scope, step);
      const bound = this.tryPrices(node, market.prices);
      if (node.bound <= incumbent.profit) return;
      if (bound > previous) rises++;
      const calm =
        session === 1 || rises > MOST_RISES || Math.abs(previous - bound) <= RESTLESS * step * market.volume();
      step = calm ? step * STEP_DECAY : Math.min(step / STEP_DECAY, typicalPrice * LARGEST_STEP);
      if (calm) calmSessions++;
      if (calmSessions >= pace.sessions && PATIENCE * (previous - bound) < bound - incumbent.profit) break;
      previous = bound;
      if (this.budget.spent - pausedAt < WORK_BETWEEN_PAUSES) continue;
      meanwhile();
      pausedAt = this.budget.spent;
    }
  }

  /** Returns the bound at these prices. */
  private tryPrices(node: Node, prices: Float64Array): number {
    const { choices } = node.scope;
    const { gain } = this.relaxation;
    const bound = this.relaxation.evaluate(node.scope, prices);
    node.bound = Math.min(node.bound, attainable(bound, this.tables.granule));
    // Going against the relaxation costs a site's gain. Where that alone loses to the incumbent, the choice is made.
    for (let site = 0; site < choices.length; site++) {
      const hopeless = attainable(bound - Math.abs(gain[site]), this.tables.granule) <= this.incumbent.profit;
      if (hopeless && choices[site] === UNDECIDED) choices[site] = gain[site] > 0 ? BUILT : UNBUILT;
    }
    return bound;
  }
}

function isRoot({ quotes }: Node): boolean {
  return quotes === undefined;
}
