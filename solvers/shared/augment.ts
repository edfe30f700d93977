import type { Allocation } from './allocation.ts';
import type { Budget } from './budget.ts';

/**
 * One step of successive shortest paths. The graph has a node per centre, not per store: an arc stands for the
 * cheapest shift of demand between two nodes. Prices keep arc lengths non-negative, so Dijkstra's method applies.
 */
export class Augmenter {
  private readonly distance: Float64Array;
  private readonly previous: Int32Array;
  /** The store whose units enter each node on the path. */
  private readonly via: Int32Array;
  private readonly unsettled: Int32Array;

  constructor(
    private readonly allocation: Allocation,
    private readonly prices: Float64Array,
    private readonly budget: Budget,
  ) {
    this.distance = new Float64Array(allocation.width);
    this.previous = new Int32Array(allocation.width);
    this.via = new Int32Array(allocation.width);
    this.unsettled = new Int32Array(allocation.width);
  }

  /** Shifts units from an overfull node to the nearest one with units missing. */
  relieve(source: number): void {
    const sink = this.findNearestShortfall(source);
    this.raisePrices(this.distance[sink]);
    this.shiftAlongPath(source, sink);
  }

  private findNearestShortfall(source: number): number {
    const { allocation, distance, prices, unsettled } = this;
    const { nodes, loss, excess, width } = allocation;
    let count = 0;
    for (let index = 0; index < nodes.length; index++) {
      distance[nodes[index]] = Number.POSITIVE_INFINITY;
      if (nodes[index] !== source) unsettled[count++] = nodes[index];
    }
    distance[source] = 0;
    let from = source;
    while (excess[from] >= 0) {
      const base = distance[from] - prices[from];
      let nearest = 0;
      let least = Number.POSITIVE_INFINITY;
      for (let slot = 0; slot < count; slot++) {
        const to = unsettled[slot];
        // The stored loss is a lower bound, so most arcs are ruled out without looking for their store.
        if (base + loss[from * width + to] + prices[to] < distance[to]) this.relax(from, to);
        if (distance[to] < least || (distance[to] === least && excess[to] < 0)) {
          least = distance[to];
          nearest = slot;
        }
      }
      this.budget.spend(4 * count + 10);
      from = unsettled[nearest];
      unsettled[nearest] = unsettled[--count];
    }
    return from;
  }

  private relax(from: number, to: number): void {
    const { allocation, distance, prices } = this;
    const store = allocation.cheapestShift(from, to);
    const length = distance[from] - prices[from] + allocation.loss[from * allocation.width + to] + prices[to];
    if (length >= distance[to]) return;
    distance[to] = length;
    this.previous[to] = from;
    this.via[to] = store;
  }

  /** Makes the path's arcs free and leaves no arc negative. The price outside stays 0. */
  private raisePrices(pathLength: number): void {
    const { nodes, outside } = this.allocation;
    const outsideRise = Math.max(0, pathLength - this.distance[outside]);
    for (let index = 0; index < nodes.length; index++) {
      this.prices[nodes[index]] += Math.max(0, pathLength - this.distance[nodes[index]]) - outsideRise;
    }
  }

  private shiftAlongPath(source: number, sink: number): void {
    const { allocation, previous, via } = this;
    let amount = Math.min(allocation.excess[source], -allocation.excess[sink]);
    for (let to = sink; to !== source; to = previous[to]) {
      amount = Math.min(amount, allocation.units[previous[to] * allocation.stride + via[to]]);
    }
    for (let to = sink; to !== source; to = previous[to]) {
      allocation.take(via[to], previous[to], amount);
      allocation.put(via[to], to, amount);
    }
  }
}
