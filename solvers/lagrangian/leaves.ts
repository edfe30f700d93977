import TinyQueue from 'tinyqueue';
import type { Dice } from '../../harness/support/dice.ts';
import { UNDECIDED } from '../shared/choice.ts';
import type { Flow } from '../shared/flow.ts';
import { cutoffFor } from '../shared/grid.ts';
import type { Incumbent } from '../shared/incumbent.ts';
import { annealStores } from '../shared/store-annealing.ts';
import type { Scope } from './scope.ts';
import { StoreTree } from './store-tree.ts';

/** A scope with its centres decided, whose best choice of stores may still beat the incumbent. */
interface Leaf {
  /** A `Choice` for each site. */
  readonly choices: Uint8Array;
  bound: number;
  /** The share of its gap to the incumbent that the next visit tries to close. */
  ambition: number;
  /** The work that the next visit may take. */
  effort: number;
}

/** The flow searches much faster than the tree, which makes up for a gap this many times as wide. */
const LOOSENESS = 1.3;
const FIRST_EFFORT = 1_000_000;

/**
 * The ends of the tree. A leaf's tree over stores can be far too large to keep or to finish, so each visit
 * searches it afresh, depth first, down to a target that it can afford. That lowers the bound and takes no memory.
 */
export class Leaves {
  private readonly queue = new TinyQueue<Leaf>([], (a, b) => b.bound - a.bound);

  constructor(
    private readonly flow: Flow,
    private readonly incumbent: Incumbent,
    private readonly dice: Dice,
  ) {}

  get size(): number {
    return this.queue.length;
  }

  bound(): number {
    return this.queue.peek()?.bound ?? 0;
  }

  /** Whether the scope's centres are decided, and the flow's bound on it is not far above the tree's. */
  suit({ choices }: Scope, bound: number): boolean {
    const { flow, incumbent } = this;
    if (choices.subarray(0, flow.tables.centreCount).includes(UNDECIDED)) return false;
    flow.setSites(choices);
    return !flow.optimise(incumbent.profit + LOOSENESS * (bound - incumbent.profit));
  }

  /** The scope's centres must be decided. Its quotas are dropped, which only adds plans. */
  add({ choices }: Scope, bound: number): void {
    const { flow } = this;
    flow.setSites(choices);
    if (!flow.optimise(cutoffFor(this.incumbent.profit, flow.tables.granule))) return;
    this.queue.push({ choices, bound: Math.min(bound, Math.floor(flow.value())), ambition: 1, effort: FIRST_EFFORT });
  }

  /** Works on the leaf with the highest bound. It stays in the queue meanwhile, in case the budget ends. */
  advance(): void {
    const leaf = this.queue.peek();
    if (leaf === undefined) return;
    if (leaf.bound > this.incumbent.profit) this.visit(leaf);
    this.queue.pop();
    if (leaf.bound > this.incumbent.profit) this.queue.push(leaf);
  }

  private visit(leaf: Leaf): void {
    const { flow, incumbent } = this;
    flow.setSites(leaf.choices);
    flow.optimise();
    const target = leaf.bound - Math.ceil(leaf.ambition * (leaf.bound - incumbent.profit));
    const stopAt = flow.budget.spent + leaf.effort;
    if (new StoreTree(flow.clone(), incumbent, target, stopAt).exhaust()) {
      leaf.bound = target;
      leaf.ambition = Math.min(1, 1.5 * leaf.ambition);
      return;
    }
    annealStores(flow, this.dice, leaf.effort, incumbent);
    leaf.ambition /= 2;
    leaf.effort *= 2;
  }
}
