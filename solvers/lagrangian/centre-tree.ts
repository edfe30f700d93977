import TinyQueue from 'tinyqueue';
import type { Budget } from '../shared/budget.ts';
import { BUILT, UNBUILT, UNDECIDED } from '../shared/choice.ts';
import type { Incumbent } from '../shared/incumbent.ts';
import { indices, type Tables } from '../shared/tables.ts';
import type { Leaves } from './leaves.ts';
import { Market, type Quotes } from './market.ts';
import { Relaxation } from './relaxation.ts';
import type { Rounding } from './rounding.ts';

/** The plans that respect some choices of centres. */
interface Node {
  readonly choices: Uint8Array;
  /** None of them earns more. */
  bound: number;
  readonly quotes: Quotes;
  readonly isRoot: boolean;
}

/** With this many nodes waiting, at up to 9 KB each, new ones are searched depth first instead. */
const MOST_WAITING = 5000;
/** The market's first step, as a share of the typical price. */
const ROOT_STEP = 0.05;
const NODE_STEP = 0.01;
const STEP_DECAY = 0.75;
const ROOT_SESSIONS = 12;
const MOST_SESSIONS = 30;
const NODE_SESSIONS = 2;
/** A node is split unless this many more sessions like the last would discard it. */
const PATIENCE = 2;

/** Best-first branch and bound on the centres, with bounds from the Lagrangian relaxation. */
export class CentreTree {
  private readonly waiting = new TinyQueue<Node>([], (a, b) => b.bound - a.bound);
  private readonly stack: Node[] = [];
  private current: Node | undefined;
  private readonly market: Market;
  private readonly relaxation: Relaxation;
  private readonly typicalPrice: number;

  constructor(
    private readonly tables: Tables,
    budget: Budget,
    private readonly incumbent: Incumbent,
    private readonly rounding: Rounding,
    private readonly leaves: Leaves,
    quotes: Quotes,
  ) {
    this.market = new Market(tables, budget);
    this.relaxation = new Relaxation(tables, budget);
    this.typicalPrice = 1 + quotes.multipliers.reduce((sum, price) => sum + price, 0) / (tables.storeCount || 1);
    const choices = new Uint8Array(tables.centreCount);
    this.waiting.push({ choices, bound: Number.POSITIVE_INFINITY, quotes, isRoot: true });
  }

  /** No plan that is still in this tree earns more. */
  bound(): number {
    return Math.max(...[this.current, this.waiting.peek(), ...this.stack].map((node) => node?.bound ?? 0));
  }

  /** Settles one node: discards it, hands it to the leaves, or splits it in two. */
  advance(): void {
    const node = this.stack.pop() ?? this.waiting.pop();
    if (node === undefined) return;
    this.current = node;
    if (this.isPromising(node)) this.tighten(node);
    if (this.isPromising(node)) this.rounding.round(this.market.openness);
    if (this.isPromising(node)) this.branch(node);
    this.current = undefined;
  }

  private isPromising(node: Node): boolean {
    return node.bound > this.incumbent.profit;
  }

  /** Lowers the node's bound for as long as that is likely to discard it. */
  private tighten(node: Node): void {
    const { market, relaxation } = this;
    market.resume(node.quotes);
    let step = this.typicalPrice * (node.isRoot ? ROOT_STEP : NODE_STEP);
    let previous = Number.POSITIVE_INFINITY;
    for (let session = 1; session <= MOST_SESSIONS; session++, step *= STEP_DECAY) {
      market.trade(node.choices, step);
      const bound = relaxation.evaluate(node.choices, market.multipliers, market.capacityPrices);
      node.bound = Math.min(node.bound, Math.floor(bound));
      if (!this.isPromising(node)) return;
      this.fixObviousCentres(node, bound);
      const stalled = PATIENCE * (previous - bound) < bound - this.incumbent.profit;
      if (stalled && session >= (node.isRoot ? ROOT_SESSIONS : NODE_SESSIONS)) return;
      previous = bound;
    }
  }

  /** Going against the relaxation costs a centre's gain. Where that alone loses to the incumbent, the choice is made. */
  private fixObviousCentres({ choices }: Node, bound: number): void {
    for (const [centre, gain] of this.relaxation.centreGain.entries()) {
      const hopeless = Math.floor(bound - Math.abs(gain)) <= this.incumbent.profit;
      if (choices[centre] === UNDECIDED && hopeless) choices[centre] = gain > 0 ? BUILT : UNBUILT;
    }
  }

  private branch({ choices, bound }: Node): void {
    const centres = indices(choices.length);
    const undecided = centres.filter((centre) => choices[centre] === UNDECIDED);
    if (undecided.length === 0) {
      this.leaves.add(centres.filter((centre) => choices[centre] === BUILT));
      return;
    }
    const centre = undecided.reduce((a, b) => (this.doubt(a) >= this.doubt(b) ? a : b));
    const quotes = this.market.save();
    for (const choice of [UNBUILT, BUILT]) {
      const child = { choices: choices.with(centre, choice), bound, quotes, isRoot: false };
      if (this.stack.length === 0 && this.waiting.length < MOST_WAITING) this.waiting.push(child);
      else this.stack.push(child);
    }
  }

  /** Highest for a large centre that is half open. */
  private doubt(centre: number): number {
    const open = this.market.openness[centre];
    return open * (1 - open) * this.tables.centreCost[centre];
  }
}
