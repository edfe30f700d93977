import type { Shipment } from '../../harness/problems/depot/plan.ts';
import type { Tables } from '../shared/tables.ts';

/** Stands for no centre, or for no store. */
export const NONE = -1;

/** Which one centre, if any, serves each store. An overfull centre lets its stores of least margin go short. */
export class Assignment {
  readonly home: Int8Array;
  /** Each centre's stores, by falling margin. */
  readonly members: readonly number[][];
  profit = 0;
  private readonly load: Float64Array;
  /** What each centre's stores would earn after their costs, if it had room for them all. */
  private readonly earnings: Float64Array;
  private readonly profits: Float64Array;

  constructor(private readonly tables: Tables) {
    this.home = new Int8Array(tables.storeCount).fill(NONE);
    this.members = tables.margins.map(() => []);
    this.load = new Float64Array(tables.centreCount);
    this.earnings = new Float64Array(tables.centreCount);
    this.profits = new Float64Array(tables.centreCount);
  }

  /** Gives each store to the centre that sends it most. */
  adopt(shipments: readonly Shipment[]): void {
    for (const store of this.home.keys()) this.move(store, NONE);
    for (const { store, centre } of shipments.toSorted((a, b) => a.units - b.units)) this.move(store, centre);
  }

  move(store: number, to: number): void {
    const from = this.home[store];
    if (from !== NONE) this.update(from, NONE, store);
    if (to !== NONE) this.update(to, store, NONE);
    this.home[store] = to;
  }

  /** What a centre's profit would rise by if one store joined it and another left. Any of the three may be `NONE`. */
  change(centre: number, joining: number, leaving: number): number {
    if (centre === NONE) return 0;
    const { capacity, centreCost } = this.tables;
    if (joining === NONE && leaving !== NONE && this.members[centre].length === 1) return -this.profits[centre];
    const excess = this.load[centre] + this.demandOf(joining) - this.demandOf(leaving) - capacity[centre];
    const earnings = this.earnings[centre] + this.earningsOf(joining, centre) - this.earningsOf(leaving, centre);
    return earnings - this.lostSales(centre, excess, joining, leaving) - centreCost[centre] - this.profits[centre];
  }

  shipments(): Shipment[] {
    const { capacity, demand } = this.tables;
    return this.members.flatMap((stores, centre) => {
      let room = capacity[centre];
      return stores.flatMap((store) => {
        const units = Math.min(room, demand[store]);
        room -= units;
        return units > 0 ? [{ store, centre, units }] : [];
      });
    });
  }

  private update(centre: number, joining: number, leaving: number): void {
    const members = this.members[centre];
    const margins = this.tables.margins[centre];
    const change = this.change(centre, joining, leaving);
    this.profit += change;
    this.profits[centre] += change;
    this.load[centre] += this.demandOf(joining) - this.demandOf(leaving);
    this.earnings[centre] += this.earningsOf(joining, centre) - this.earningsOf(leaving, centre);
    if (leaving !== NONE) members.splice(members.indexOf(leaving), 1);
    else members.splice(members.findLastIndex((store) => margins[store] >= margins[joining]) + 1, 0, joining);
  }

  private lostSales(centre: number, excess: number, joining: number, leaving: number): number {
    const members = this.members[centre];
    const margins = this.tables.margins[centre];
    let lost = 0;
    let newcomer = joining;
    for (let last = members.length - 1, left = excess; left > 0; ) {
      const newcomersTurn = newcomer !== NONE && (last < 0 || margins[newcomer] < margins[members[last]]);
      const store = newcomersTurn ? newcomer : members[last--];
      if (newcomersTurn) newcomer = NONE;
      if (store === leaving) continue;
      const units = Math.min(left, this.tables.demand[store]);
      lost += units * margins[store];
      left -= units;
    }
    return lost;
  }

  private demandOf(store: number): number {
    return store === NONE ? 0 : this.tables.demand[store];
  }

  private earningsOf(store: number, centre: number): number {
    const { margins, demand, storeCost } = this.tables;
    return store === NONE ? 0 : margins[centre][store] * demand[store] - storeCost[store];
  }
}
