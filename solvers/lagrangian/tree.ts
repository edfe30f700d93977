import TinyQueue from 'tinyqueue';
import type { Incumbent } from '../shared/incumbent.ts';
import type { Branching, Part } from './branching.ts';
import type { Leaves } from './leaves.ts';
import type { Rounding } from './rounding.ts';
import type { Scope } from './scope.ts';
import type { Node, Tightening } from './tightening.ts';

/** With this many nodes waiting, at up to 10 KB each, new ones are searched depth first instead. */
const MOST_WAITING = 5000;

/** What the tree does with a node, in order. */
interface Steps {
  readonly tightening: Tightening;
  readonly rounding: Rounding;
  readonly leaves: Leaves;
  readonly branching: Branching;
}

/** Best-first branch and bound on the sites. */
export class Tree {
  private readonly waiting = new TinyQueue<Node & Part>([], (a, b) => b.bound - a.bound);
  private readonly stack: Array<Node & Part> = [];
  private current: Node | undefined;

  constructor(
    scope: Scope,
    private readonly incumbent: Incumbent,
    private readonly steps: Steps,
  ) {
    this.waiting.push({ scope, bound: Number.POSITIVE_INFINITY });
  }

  /** No plan that is still in this tree earns more. */
  bound(): number {
    return Math.max(...[this.current, this.waiting.peek(), ...this.stack].map((node) => node?.bound ?? 0));
  }

  /** Settles one node: discards it, hands it to the leaves, or splits it in two. */
  advance(): void {
    const { tightening, rounding } = this.steps;
    const node = this.stack.pop() ?? this.waiting.pop();
    if (node === undefined || !this.isPromising(node)) return;
    this.current = node;
    const before = node.bound;
    const round = (): void => {
      if (this.isPromising(node)) rounding.round(tightening.market.openness, node.bound);
    };
    tightening.tighten(node, round);
    // A part with no plan at all must not count as an endless loss.
    node.learn?.(Math.min(before - node.bound, 2 * Math.max(0, before - this.incumbent.profit)));
    round();
    if (tightening.restart(node, round)) round();
    if (this.isPromising(node)) this.branch(node);
    this.current = undefined;
  }

  private isPromising(node: Node): boolean {
    return node.bound > this.incumbent.profit;
  }

  private branch({ scope, bound }: Node): void {
    const { tightening, leaves, branching } = this.steps;
    if (!branching.canSplit(scope) || leaves.suit(scope, bound)) {
      leaves.add(scope, bound);
      return;
    }
    const quotes = tightening.market.save();
    for (const part of branching.split(scope, tightening.market.openness)) {
      const child = { ...part, bound, quotes };
      if (this.stack.length === 0 && this.waiting.length < MOST_WAITING) this.waiting.push(child);
      else this.stack.push(child);
    }
  }
}
