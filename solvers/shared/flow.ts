import type { Shipment } from '../../harness/problems/depot/plan.ts';
import { Allocation } from './allocation.ts';
import { Augmenter } from './augment.ts';
import type { Budget } from './budget.ts';
import { BUILT, type Choice, UNBUILT, UNDECIDED } from './choice.ts';
import { PRICE_CEILING } from './grid.ts';
import { Knapsack } from './knapsack.ts';
import { indices, type Tables } from './tables.ts';

/**
 * The best shipments for a choice of centres and stores: a min-cost flow that is repaired after each change.
 *
 * Each centre has a price per unit of capacity, and every store's demand always sits where margin less price is
 * highest. A change may overfill or underfill centres; `optimise` moves prices and units until all fit.
 * An undecided store pays its cost by the unit sold, which can only overstate the profit.
 */
export class Flow {
  /** 1 for each open centre. */
  readonly open: Uint8Array;
  /** A `Choice` for each store. */
  readonly choices: Uint8Array;
  private readonly prices: Float64Array;
  private readonly allocation: Allocation;
  private readonly augmenter: Augmenter;
  private readonly knapsack: Knapsack;
  /** What to take off the allocation's earnings to get the profit. */
  private charges: number;

  /** The best shipments from these centres, with every store undecided. */
  static through(centres: readonly number[], tables: Tables, budget: Budget): Flow {
    const flow = new Flow(tables, budget);
    flow.setCentres(centres);
    flow.optimise();
    return flow;
  }

  private constructor(
    readonly tables: Tables,
    readonly budget: Budget,
  ) {
    this.open = new Uint8Array(tables.centreCount);
    this.choices = new Uint8Array(tables.storeCount);
    this.prices = new Float64Array(tables.centreCount + 1);
    this.allocation = new Allocation(tables, budget);
    this.augmenter = new Augmenter(this.allocation, this.prices, budget);
    this.knapsack = new Knapsack(Math.max(tables.centreCount, tables.storeCount));
    this.charges = this.allocation.earnings;
  }

  copyFrom(other: Flow): void {
    this.open.set(other.open);
    this.choices.set(other.choices);
    this.prices.set(other.prices);
    this.allocation.copyFrom(other.allocation);
    this.charges = other.charges;
  }

  clone(): Flow {
    const copy = new Flow(this.tables, this.budget);
    copy.copyFrom(this);
    return copy;
  }

  /** The profit once optimised, and an upper bound on it before. */
  value(): number {
    const { nodes, excess, earnings } = this.allocation;
    let value = earnings - this.charges;
    for (let index = 1; index < nodes.length; index++) value -= this.prices[nodes[index]] * excess[nodes[index]];
    return value;
  }

  /** Finds the best shipments and returns true, or gives up as soon as their value cannot exceed `cutoff`. */
  optimise(cutoff: number = Number.NEGATIVE_INFINITY): boolean {
    const { nodes, excess } = this.allocation;
    while (this.value() > cutoff) {
      let fullest = nodes[0];
      for (let index = 1; index < nodes.length; index++) {
        if (excess[nodes[index]] > excess[fullest]) fullest = nodes[index];
      }
      this.budget.spend(6 * nodes.length + 20);
      if (excess[fullest] === 0) return true;
      this.augmenter.relieve(fullest);
    }
    return false;
  }

  toggleCentre(centre: number): void {
    if (this.open[centre]) this.closeCentre(centre);
    else this.openCentre(centre);
  }

  /** Opens exactly these centres. */
  setCentres(centres: readonly number[]): void {
    for (const centre of this.openCentres()) if (!centres.includes(centre)) this.closeCentre(centre);
    for (const centre of centres) if (!this.open[centre]) this.openCentre(centre);
  }

  /** Takes a choice for every centre, and then for every store. Only the centres that are built are opened. */
  setSites(choices: Uint8Array): void {
    const { centreCount, storeCount } = this.tables;
    this.setCentres(indices(centreCount).filter((centre) => choices[centre] === BUILT));
    for (let store = 0; store < storeCount; store++) {
      const choice = choices[centreCount + store] as Choice;
      if (choice !== this.choices[store]) this.setStore(store, choice);
    }
  }

  /** What one more unit of an open centre's capacity would earn. */
  capacityPrice(centre: number): number {
    return this.prices[centre];
  }

  openCentres(): number[] {
    return this.allocation.nodes.slice(1);
  }

  /** A choice sets what the store's unmet demand is worth: nothing if built, more than any sale if unbuilt. */
  setStore(store: number, choice: Choice): void {
    const { allocation, tables } = this;
    const outsideCell = allocation.outside * allocation.stride + store;
    const worth = choice === UNDECIDED ? tables.breakEven[store] : choice === BUILT ? 0 : PRICE_CEILING;
    this.charges += (worth - allocation.gain[outsideCell]) * tables.demand[store];
    if (this.choices[store] === BUILT) this.charges -= tables.storeCost[store];
    if (choice === BUILT) this.charges += tables.storeCost[store];
    this.choices[store] = choice;
    this.lift(store);
    allocation.gain[outsideCell] = worth;
    this.seat(store);
  }

  unitsSold(store: number): number {
    const { units, outside, stride } = this.allocation;
    return this.tables.demand[store] - units[outside * stride + store];
  }

  /** The most that one unit earns at a store after paying for capacity at the current prices. */
  unitWorth(store: number): number {
    const { nodes } = this.allocation;
    let best = 0;
    for (let index = 1; index < nodes.length; index++) best = Math.max(best, this.netGain(store, nodes[index]));
    this.budget.spend(2 * nodes.length);
    return best;
  }

  /** What a store adds at the current prices. Near 0, building it is a close call. */
  surplus(store: number): number {
    const { knapsack } = this;
    const { nodes } = this.allocation;
    const { demand, storeCost, capacity } = this.tables;
    if (this.choices[store] !== UNBUILT) return this.unitWorth(store) * demand[store] - storeCost[store];
    // A new store can take no more from its best centre than that holds.
    knapsack.clear();
    for (let index = 1; index < nodes.length; index++) {
      const rate = this.netGain(store, nodes[index]);
      if (rate > 0) knapsack.offer(nodes[index], rate, capacity[nodes[index]]);
    }
    this.budget.spend(6 * nodes.length);
    return knapsack.fill(demand[store]) - storeCost[store];
  }

  /** By the stores' indices in the tables. Feasible only once optimised. */
  shipments(): Shipment[] {
    const { members, memberCount, units, stride, filler } = this.allocation;
    const shipments: Shipment[] = [];
    for (const centre of this.openCentres()) {
      for (let slot = 0; slot < memberCount[centre]; slot++) {
        const store = members[centre * stride + slot];
        if (store !== filler) shipments.push({ store, centre, units: units[centre * stride + store] });
      }
    }
    this.budget.spend(20 * shipments.length);
    return shipments;
  }

  /** The new centre starts at the price at which the stores that prefer it just fill it. */
  private openCentre(centre: number): void {
    const { allocation, knapsack, tables } = this;
    const margins = tables.margins[centre];
    knapsack.clear();
    for (let store = 0; store < tables.storeCount; store++) {
      const advantage = margins[store] - this.netGain(store, allocation.home[store]);
      if (advantage > 0) knapsack.offer(store, advantage, tables.demand[store]);
    }
    knapsack.fill(tables.capacity[centre]);
    this.budget.spend(6 * tables.storeCount);
    this.open[centre] = 1;
    this.prices[centre] = knapsack.threshold;
    this.charges += tables.centreCost[centre];
    allocation.addNode(centre, tables.capacity[centre]);
    for (let item = 0; item < knapsack.taken; item++) {
      this.lift(knapsack.stores[item]);
      this.seat(knapsack.stores[item]);
    }
  }

  private closeCentre(centre: number): void {
    const { allocation, tables } = this;
    const row = centre * allocation.stride;
    this.open[centre] = 0;
    this.charges -= tables.centreCost[centre];
    allocation.removeNode(centre, tables.capacity[centre]);
    while (allocation.memberCount[centre] > 0) {
      const store = allocation.members[row + allocation.memberCount[centre] - 1];
      const amount = allocation.units[row + store];
      allocation.take(store, centre, amount);
      allocation.put(store, this.bestNode(store), amount);
    }
  }

  private netGain(store: number, node: number): number {
    return this.allocation.gain[node * this.allocation.stride + store] - this.prices[node];
  }

  private bestNode(store: number): number {
    const { nodes } = this.allocation;
    let best = nodes[0];
    let highest = this.netGain(store, best);
    for (let index = 1; index < nodes.length; index++) {
      const gain = this.netGain(store, nodes[index]);
      if (gain > highest) {
        highest = gain;
        best = nodes[index];
      }
    }
    this.budget.spend(3 * nodes.length);
    return best;
  }

  private lift(store: number): void {
    const { nodes, units, stride } = this.allocation;
    for (let index = 0; index < nodes.length; index++) {
      const amount = units[nodes[index] * stride + store];
      if (amount > 0) this.allocation.take(store, nodes[index], amount);
    }
  }

  private seat(store: number): void {
    this.allocation.put(store, this.bestNode(store), this.tables.demand[store]);
  }
}
