/** A continuous knapsack: one centre's capacity, filled with the stores that earn most per unit. */
export class Knapsack {
  /** After `fill`, the first `taken` entries are the chosen stores, their earnings per unit and their units. */
  readonly stores: Int32Array;
  readonly rates: Float64Array;
  readonly units: Int32Array;
  taken = 0;
  /** After `fill`, the rate of the last unit that fitted, or 0 if there was room to spare: the price of capacity. */
  threshold = 0;
  private count = 0;
  offeredUnits = 0;

  constructor(size: number) {
    this.stores = new Int32Array(size);
    this.rates = new Float64Array(size);
    this.units = new Int32Array(size);
  }

  clear(): void {
    this.count = 0;
    this.offeredUnits = 0;
  }

  offer(store: number, rate: number, units: number): void {
    this.stores[this.count] = store;
    this.rates[this.count] = rate;
    this.units[this.count++] = units;
    this.offeredUnits += units;
  }

  /** Chooses among the offers and returns their earnings. Only the last store taken may get less than it asked. */
  fill(capacity: number): number {
    this.taken = this.count;
    this.threshold = 0;
    if (this.offeredUnits > capacity) this.select(capacity);
    let earnings = 0;
    for (let item = 0; item < this.taken; item++) earnings += this.rates[item] * this.units[item];
    return earnings;
  }

  /** Quickselect by weight: finds the item at which capacity runs out in linear time, without sorting. */
  private select(capacity: number): void {
    const { rates, units } = this;
    let room = capacity;
    let low = 0;
    let high = this.count - 1;
    while (low < high) {
      const pivot = rates[(low + high) >> 1];
      let left = low - 1;
      let split = high + 1;
      for (;;) {
        while (rates[++left] > pivot);
        while (rates[--split] < pivot);
        if (left >= split) break;
        this.swap(left, split);
      }
      let better = 0;
      for (let item = low; item <= split; item++) better += units[item];
      if (better >= room) {
        high = split;
      } else {
        room -= better;
        low = split + 1;
      }
    }
    units[low] = room;
    this.taken = low + 1;
    this.threshold = rates[low];
  }

  private swap(a: number, b: number): void {
    const { stores, rates, units } = this;
    const store = stores[a];
    const rate = rates[a];
    const amount = units[a];
    stores[a] = stores[b];
    rates[a] = rates[b];
    units[a] = units[b];
    stores[b] = store;
    rates[b] = rate;
    units[b] = amount;
  }
}
