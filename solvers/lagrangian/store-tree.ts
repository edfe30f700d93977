import { BUILT, type Choice, UNBUILT, UNDECIDED } from '../shared/choice.ts';
import type { Flow } from '../shared/flow.ts';
import { cutoffFor } from '../shared/grid.ts';
import type { Incumbent } from '../shared/incumbent.ts';

interface Branching {
  readonly store: number;
  /** The more promising one first. */
  readonly choices: readonly Choice[];
}

/**
 * Branch and bound on the stores, for fixed centres. The flow is the relaxation here: it is too hopeful only about
 * undecided stores that are partly served, since those pay only part of their cost.
 */
export class StoreTree {
  /** `target` is the profit to rule out; the search gives up once the budget has spent `stopAt`. */
  constructor(
    private readonly flow: Flow,
    private readonly incumbent: Incumbent,
    private readonly target: number,
    private readonly stopAt: number,
  ) {}

  /** True if no plan here beats both the target and the incumbent. Leaves the stores' choices as they were. */
  exhaust(): boolean {
    const { flow } = this;
    if (!flow.optimise(this.cutoff())) return true;
    if (flow.budget.spent > this.stopAt) return false;
    const partlyServed = this.partlyServedStores();
    if (partlyServed.length === 0) {
      this.incumbent.consider(flow);
      return true;
    }
    const { store, choices } = this.hardestOf(partlyServed);
    const exhausted = choices.every((choice) => {
      flow.setStore(store, choice);
      return this.exhaust();
    });
    flow.setStore(store, UNDECIDED);
    return exhausted;
  }

  private cutoff(): number {
    return cutoffFor(Math.max(this.target, this.incumbent.profit), this.flow.tables.granule);
  }

  private partlyServedStores(): number[] {
    const { flow } = this;
    const { demand } = flow.tables;
    const stores: number[] = [];
    for (let store = 0; store < demand.length; store++) {
      const sold = flow.unitsSold(store);
      if (sold > 0 && sold < demand[store] && flow.choices[store] === UNDECIDED) stores.push(store);
    }
    flow.budget.spend(2 * demand.length + 50);
    return stores;
  }

  /** Strong branching: tries both choices for each store, and picks the one where both lose most. */
  private hardestOf(stores: readonly number[]): Branching {
    const { flow } = this;
    const value = flow.value();
    let hardest: Branching = { store: stores[0], choices: [BUILT, UNBUILT] };
    let highest = 0;
    for (const store of stores) {
      const ifBuilt = this.lossFrom(store, BUILT, value);
      const ifUnbuilt = this.lossFrom(store, UNBUILT, value);
      flow.setStore(store, UNDECIDED);
      if (ifBuilt * ifUnbuilt <= highest) continue;
      highest = ifBuilt * ifUnbuilt;
      hardest = { store, choices: ifBuilt < ifUnbuilt ? [BUILT, UNBUILT] : [UNBUILT, BUILT] };
      if (highest === Number.POSITIVE_INFINITY) break;
    }
    return hardest;
  }

  /** Positive, and infinite if the choice ends the branch. */
  private lossFrom(store: number, choice: Choice, value: number): number {
    this.flow.setStore(store, choice);
    return this.flow.optimise(this.cutoff()) ? value - this.flow.value() + 1 : Number.POSITIVE_INFINITY;
  }
}
