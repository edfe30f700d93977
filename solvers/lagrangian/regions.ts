import type { Instance } from '../../harness/problems/depot/instance.ts';
import type { Shipment } from '../../harness/problems/depot/plan.ts';
import type { Dice } from '../../harness/support/dice.ts';
import type { Budget } from '../shared/budget.ts';
import { Incumbent } from '../shared/incumbent.ts';
import { Knapsack } from '../shared/knapsack.ts';
import { indices, type Tables, tabulate } from '../shared/tables.ts';
import { Proof } from './proof.ts';

/** The work that a region may take grows by this factor with each that brings nothing. */
const EFFORT_GROWTH = 1.03;
const FIRST_EFFORT = 1_500_000;
const FIRST_SIZE = 6;
const LEAST_SIZE = 3;
/** Beside the stores that it serves, a region may choose from this many others for each of its centres. */
const NEW_STORES_PER_CENTRE = 3;
/** Regions vary in shape, because each centre seems up to this many times as far from the middle as it is. */
const BLUR = 2;

/**
 * Improves the incumbent a region at a time: a few neighbouring centres and their likeliest stores make a small
 * instance, which the exact search solves while the rest of the plan stands still.
 */
export class Regions {
  /** In centres. It grows while regions are solved within their effort, and shrinks when they are not. */
  private size = FIRST_SIZE;
  private effort = FIRST_EFFORT;
  private readonly knapsack: Knapsack;

  constructor(
    private readonly instance: Instance,
    private readonly tables: Tables,
    /** Of the centres' capacity. They tell which stores are likely. */
    private readonly prices: Float64Array,
    private readonly incumbent: Incumbent,
    private readonly budget: Budget,
    private readonly dice: Dice,
  ) {
    this.knapsack = new Knapsack(tables.centreCount);
  }

  improveOne(): void {
    const { instance, tables, incumbent, budget } = this;
    const centres = this.pickCentres();
    const inside = incumbent.shipments.filter(({ centre }) => centres.includes(centre));
    const outside = incumbent.shipments.filter(({ centre }) => !centres.includes(centre));
    const unmet = tables.demand.slice();
    const unpaid = tables.storeCost.slice();
    for (const { store, units } of outside) {
      unmet[store] -= units;
      unpaid[store] = 0;
    }
    const stores = this.pickStores(centres, inside, unmet, unpaid);
    const part = tabulate({
      shippingCost: instance.shippingCost,
      centres: centres.map((centre) => instance.centres[centre]),
      stores: stores.map((store) => ({
        ...instance.stores[tables.storeIds[store]],
        demand: unmet[store],
        cost: unpaid[store],
      })),
    });
    const kept = part.storeIds.map((store) => stores[store]);
    const best = new Incumbent(part);
    best.offer(
      inside
        .map(({ store, centre, units }) => ({ store: kept.indexOf(store), centre: centres.indexOf(centre), units }))
        .filter(({ store }) => store >= 0),
    );
    const before = best.profit;
    const stopAt = budget.spent + this.effort;
    const proof = new Proof(part, best, budget, this.dice);
    while (!proof.isComplete() && budget.spent < stopAt) proof.advance();
    this.size = Math.max(LEAST_SIZE, Math.min(this.size + (proof.isComplete() ? 0.5 : -0.5), tables.centreCount / 2));
    if (best.profit === before) this.effort *= EFFORT_GROWTH;
    incumbent.offer([
      ...outside,
      ...best.shipments.map(({ store, centre, units }) => ({ store: kept[store], centre: centres[centre], units })),
    ]);
  }

  /** Those near a random one. Centres that share a store come together, or the region could not give that store up. */
  private pickCentres(): number[] {
    const { centres } = this.instance;
    const { shipments } = this.incumbent;
    const middle = this.dice.pick(centres);
    const apart = centres.map(
      ({ x, y }) => (1 + Math.abs(x - middle.x) + Math.abs(y - middle.y)) * BLUR ** this.dice.fraction(),
    );
    const picked = new Set<number>();
    for (const near of indices(centres.length).sort((a, b) => apart[a] - apart[b])) {
      if (picked.size >= this.size) break;
      picked.add(near);
      const served = new Set(shipments.filter(({ centre }) => centre === near).map(({ store }) => store));
      for (const { store, centre } of shipments) if (served.has(store)) picked.add(centre);
    }
    this.budget.spend(10 * picked.size * shipments.length + 5000);
    return [...picked];
  }

  /** Those that the centres serve now, and those that would gain most from them at their prices. */
  private pickStores(
    centres: readonly number[],
    inside: readonly Shipment[],
    unmet: Int32Array,
    unpaid: Float64Array,
  ): number[] {
    const { knapsack, prices } = this;
    const { margins, capacity, storeCount } = this.tables;
    const served = new Set(inside.map(({ store }) => store));
    const others = indices(storeCount).filter((store) => unmet[store] > 0 && !served.has(store));
    const gain = new Float64Array(storeCount);
    for (const store of others) {
      knapsack.clear();
      for (const centre of centres) knapsack.offer(centre, margins[centre][store] - prices[centre], capacity[centre]);
      gain[store] = knapsack.fill(unmet[store]) - unpaid[store];
    }
    this.budget.spend(others.length * (20 * centres.length + 100));
    return [...served, ...others.sort((a, b) => gain[b] - gain[a]).slice(0, NEW_STORES_PER_CENTRE * centres.length)];
  }
}
