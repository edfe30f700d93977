import type { Budget } from './budget.ts';
import type { Tables } from './tables.ts';

const UNKNOWN = -1;

/**
 * Where every unit of demand is served, and the cheapest way to shift one between any two nodes.
 *
 * The nodes are the open centres and `outside`, which holds unmet demand. One extra store, `filler`, earns nothing
 * anywhere and takes up idle capacity. So all demand is always placed and a centre should be exactly full.
 * Tables by node and store are indexed `node * stride + store`; those by two nodes, `from * width + to`.
 */
export class Allocation {
  readonly outside: number;
  readonly filler: number;
  readonly stride: number;
  readonly width: number;
  /** The nodes in use, `outside` first. */
  nodes: number[];
  /** What a unit of a store's demand earns at a node. */
  readonly gain: Float64Array;
  readonly units: Int32Array;
  /** Each node's row starts with the `memberCount[node]` stores that have units there. */
  readonly members: Int16Array;
  readonly memberCount: Int32Array;
  /** One node at which each store has units. */
  readonly home: Int8Array;
  /** Units at a node beyond its capacity; negative where some are missing. */
  readonly excess: Int32Array;
  /** The least that is lost by shifting a unit between two nodes; only a lower bound until `cheapestShift` is asked. */
  readonly loss: Float64Array;
  /** The sum of all units' gains. */
  earnings = 0;
  private readonly mover: Int16Array;

  /** Starts with no centre open and all demand outside. */
  constructor(
    tables: Tables,
    private readonly budget: Budget,
  ) {
    this.outside = tables.centreCount;
    this.filler = tables.storeCount;
    this.width = tables.centreCount + 1;
    this.stride = tables.storeCount + 1;
    this.nodes = [this.outside];
    this.gain = new Float64Array(this.width * this.stride);
    this.units = new Int32Array(this.width * this.stride);
    this.members = new Int16Array(this.width * this.stride);
    this.memberCount = new Int32Array(this.width);
    this.home = new Int8Array(this.stride);
    this.excess = new Int32Array(this.width);
    this.loss = new Float64Array(this.width * this.width);
    this.mover = new Int16Array(this.width * this.width);
    for (const [centre, row] of tables.margins.entries()) this.gain.set(row, centre * this.stride);
    this.gain.set(tables.breakEven, this.outside * this.stride);
    for (const [store, demand] of tables.demand.entries()) this.put(store, this.outside, demand);
    // One unit more than all capacity, so that some filler is always outside.
    const fillerUnits = tables.capacity.reduce((sum, capacity) => sum + capacity, 1);
    this.put(this.filler, this.outside, fillerUnits);
    this.excess[this.outside] = 0;
  }

  copyFrom(other: Allocation): void {
    const outsideRow = this.outside * this.stride;
    this.nodes = other.nodes;
    this.gain.set(other.gain.subarray(outsideRow), outsideRow);
    this.units.set(other.units);
    this.members.set(other.members);
    this.memberCount.set(other.memberCount);
    this.home.set(other.home);
    this.excess.set(other.excess);
    this.loss.set(other.loss);
    this.mover.set(other.mover);
    this.earnings = other.earnings;
    this.budget.spend(200 + (this.units.length >> 3));
  }

  addNode(centre: number, capacity: number): void {
    this.nodes = [...this.nodes, centre];
    this.excess[centre] -= capacity;
    this.excess[this.outside] += capacity;
    for (const node of this.nodes) {
      this.forget(node * this.width + centre);
      this.forget(centre * this.width + node);
    }
  }

  /** The caller moves the centre's members elsewhere. */
  removeNode(centre: number, capacity: number): void {
    this.nodes = this.nodes.filter((node) => node !== centre);
    this.excess[centre] += capacity;
    this.excess[this.outside] -= capacity;
  }

  put(store: number, node: number, amount: number): void {
    const cell = node * this.stride + store;
    if (this.units[cell] === 0) this.join(store, node);
    this.units[cell] += amount;
    this.excess[node] += amount;
    this.earnings += amount * this.gain[cell];
    this.home[store] = node;
  }

  take(store: number, node: number, amount: number): void {
    const cell = node * this.stride + store;
    this.units[cell] -= amount;
    this.excess[node] -= amount;
    this.earnings -= amount * this.gain[cell];
    if (this.units[cell] === 0) this.leave(store, node);
  }

  /** The store that loses least by shifting a unit between the two nodes. `from` must have members. */
  cheapestShift(from: number, to: number): number {
    const pair = from * this.width + to;
    if (this.mover[pair] !== UNKNOWN) return this.mover[pair];
    const { gain, members } = this;
    const fromRow = from * this.stride;
    const toRow = to * this.stride;
    const count = this.memberCount[from];
    let least = Number.POSITIVE_INFINITY;
    let cheapest = UNKNOWN;
    for (let slot = 0; slot < count; slot++) {
      const store = members[fromRow + slot];
      const loss = gain[fromRow + store] - gain[toRow + store];
      if (loss < least) {
        least = loss;
        cheapest = store;
      }
    }
    this.budget.spend(count);
    this.loss[pair] = least;
    this.mover[pair] = cheapest;
    return cheapest;
  }

  private forget(pair: number): void {
    this.loss[pair] = Number.NEGATIVE_INFINITY;
    this.mover[pair] = UNKNOWN;
  }

  private join(store: number, node: number): void {
    const { gain, nodes, stride } = this;
    this.members[node * stride + this.memberCount[node]++] = store;
    const here = gain[node * stride + store];
    for (let index = 0; index < nodes.length; index++) {
      const pair = node * this.width + nodes[index];
      const loss = here - gain[nodes[index] * stride + store];
      if (loss <= this.loss[pair]) {
        this.loss[pair] = loss;
        this.mover[pair] = store;
      }
    }
    this.budget.spend(3 * nodes.length + 30);
  }

  private leave(store: number, node: number): void {
    const { members, mover, nodes } = this;
    const row = node * this.stride;
    const last = row + --this.memberCount[node];
    let slot = last;
    while (members[slot] !== store) slot--;
    members[slot] = members[last];
    for (let index = 0; index < nodes.length; index++) {
      const pair = node * this.width + nodes[index];
      if (mover[pair] === store) mover[pair] = UNKNOWN;
    }
    this.budget.spend(nodes.length + ((last - slot) >> 1));
  }
}
