import type { Dice } from '../../harness/support/dice.ts';
import type { Budget } from '../shared/budget.ts';
import { Flow } from '../shared/flow.ts';
import { attainable } from '../shared/grid.ts';
import type { Incumbent } from '../shared/incumbent.ts';
import type { Tables } from '../shared/tables.ts';
import { Branching } from './branching.ts';
import { Dominance } from './dominance.ts';
import { Leaves } from './leaves.ts';
import type { Market } from './market/market.ts';
import { PlanPrices } from './plan-prices.ts';
import { Rounding } from './rounding.ts';
import { everyPlan } from './scope.ts';
import { sitesOf } from './sites.ts';
import { Tightening } from './tightening.ts';
import { Tree } from './tree.ts';

/** While the tree still has nodes, the leaves get this share of the work. */
const LEAF_SHARE = 0.25;

/** The exact search, a step at a time: it improves the incumbent and lowers the bound until they meet. */
export class Proof {
  private readonly tree: Tree;
  private readonly leaves: Leaves;
  private readonly market: Market;
  private work = 0;
  private leafWork = 0;

  constructor(
    private readonly tables: Tables,
    private readonly incumbent: Incumbent,
    private readonly budget: Budget,
    dice: Dice,
  ) {
    const sites = sitesOf(tables);
    const flow = Flow.through(incumbent.centres(), tables, budget);
    const tightening = new Tightening(sites, tables, incumbent, new PlanPrices(sites, flow, incumbent), budget);
    this.market = tightening.market;
    this.leaves = new Leaves(flow, incumbent, dice);
    this.tree = new Tree(everyPlan(sites), incumbent, {
      tightening,
      rounding: new Rounding(sites, flow, incumbent, dice),
      leaves: this.leaves,
      branching: new Branching(sites, new Dominance(tables, sites)),
    });
  }

  /** By site, as the last node left them. */
  prices(): Float64Array {
    return this.market.prices.slice();
  }

  /** No plan earns more. It holds wherever a step is cut short. */
  bound(): number {
    return Math.max(
      this.incumbent.profit,
      attainable(Math.max(this.tree.bound(), this.leaves.bound()), this.tables.granule),
    );
  }

  isComplete(): boolean {
    return this.bound() === this.incumbent.profit;
  }

  advance(): void {
    const { tree, leaves, budget } = this;
    const start = budget.spent;
    const leavesTurn =
      leaves.size > 0 && (tree.bound() <= this.incumbent.profit || this.leafWork < this.work * LEAF_SHARE);
    if (leavesTurn) leaves.advance();
    else tree.advance();
    this.work += budget.spent - start;
    if (leavesTurn) this.leafWork += budget.spent - start;
  }
}
