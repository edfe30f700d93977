import type { Budget } from '../shared/budget.ts';
import { BUILT, UNBUILT } from '../shared/choice.ts';
import type { Tables } from '../shared/tables.ts';

/** What the search keeps of a market, to resume from later. */
export interface Quotes {
  /** The price of each store's demand. */
  readonly multipliers: Float64Array;
  readonly capacityPrices: Float64Array;
  /** How far each centre is open, from 0 to 1: an estimate of its value in the linear relaxation. */
  readonly openness: Float64Array;
}

const ROUNDS = 20;
/** A route takes part if it is at most this many steps from being profitable. */
const REACH = 8;
/** How strongly routes, centres and capacity prices react, for a given step. */
const ROUTE_RESPONSE = 0.75;
const CENTRE_RESPONSE = 1.1;
const CAPACITY_RESPONSE = 1.5;
/** The share of a reaction that lasts to the next round. Damping keeps prices and quantities from oscillating. */
const ROUTE_MEMORY = 0.33;
const CENTRE_MEMORY = 0.2;
const MOMENTUM = 0.5;

/**
 * Finds good multipliers by a primal-dual iteration. Routes and centres expand while they are profitable; prices rise
 * where demand or capacity is oversubscribed. The resting point solves the linear relaxation.
 * Nothing here needs to be accurate: poor multipliers give a weak bound, never a wrong one.
 */
export class Market implements Quotes {
  readonly multipliers: Float64Array;
  readonly capacityPrices: Float64Array;
  readonly openness: Float64Array;
  /** `usage[centre][store]` is the share of that route that the centre would use if it were open. */
  private readonly usage: readonly Float64Array[];
  /** For each centre, the stores within reach. */
  private readonly routes: readonly Int32Array[];
  private readonly routeCount: Int32Array;
  private readonly wanted: Float64Array;
  private readonly delivered: Float64Array;
  private readonly multiplierDrift: Float64Array;
  private readonly capacityDrift: Float64Array;

  constructor(
    private readonly tables: Tables,
    private readonly budget: Budget,
  ) {
    const { centreCount, storeCount, margins } = tables;
    this.multipliers = new Float64Array(storeCount);
    this.capacityPrices = new Float64Array(centreCount);
    this.openness = new Float64Array(centreCount);
    this.usage = margins.map(() => new Float64Array(storeCount));
    this.routes = margins.map(() => new Int32Array(storeCount));
    this.routeCount = new Int32Array(centreCount);
    this.wanted = new Float64Array(storeCount);
    this.delivered = new Float64Array(storeCount);
    this.multiplierDrift = new Float64Array(storeCount);
    this.capacityDrift = new Float64Array(centreCount);
  }

  save(): Quotes {
    const { multipliers, capacityPrices, openness } = this;
    return { multipliers: multipliers.slice(), capacityPrices: capacityPrices.slice(), openness: openness.slice() };
  }

  resume({ multipliers, capacityPrices, openness }: Quotes): void {
    this.multipliers.set(multipliers);
    this.capacityPrices.set(capacityPrices);
    this.openness.set(openness);
    this.multiplierDrift.fill(0);
    this.capacityDrift.fill(0);
  }

  /** Plays some rounds, in each of which a price moves by about `step` at most. */
  trade(choices: Uint8Array, step: number): void {
    const { centreCount } = this.tables;
    for (let centre = 0; centre < centreCount; centre++) {
      if (choices[centre] === UNBUILT) this.openness[centre] = 0;
      else this.findRoutes(centre, REACH * step);
    }
    for (let round = 0; round < ROUNDS; round++) {
      for (let centre = 0; centre < centreCount; centre++) {
        if (choices[centre] !== UNBUILT) this.react(centre, choices[centre] === BUILT, step);
      }
      this.moveMultipliers(step);
    }
  }

  private findRoutes(centre: number, reach: number): void {
    const { multipliers } = this;
    const margins = this.tables.margins[centre];
    const routes = this.routes[centre];
    const floor = this.capacityPrices[centre] - reach;
    let count = 0;
    for (let store = 0; store < margins.length; store++) {
      if (margins[store] - multipliers[store] > floor) routes[count++] = store;
    }
    this.routeCount[centre] = count;
    this.budget.spend(margins.length + 4 * count);
  }

  private react(centre: number, forcedOpen: boolean, step: number): void {
    const { multipliers, wanted, delivered, tables } = this;
    const { demand } = tables;
    const margins = tables.margins[centre];
    const capacity = tables.capacity[centre];
    const usage = this.usage[centre];
    const routes = this.routes[centre];
    const count = this.routeCount[centre];
    const price = this.capacityPrices[centre];
    const response = ROUTE_RESPONSE / step;
    let gain = capacity * price - tables.centreCost[centre];
    let load = 0;
    for (let route = 0; route < count; route++) {
      const store = routes[route];
      const size = Math.min(demand[store], capacity);
      const rate = margins[store] - multipliers[store] - price;
      const share = clampToUnit(usage[store] + response * rate);
      usage[store] += ROUTE_MEMORY * (share - usage[store]);
      wanted[route] = share * size;
      load += share * size;
      gain += 0.5 * (rate + Math.abs(rate)) * size;
    }
    const open = forcedOpen ? 1 : clampToUnit(this.openness[centre] + (CENTRE_RESPONSE * gain) / (step * capacity));
    this.openness[centre] += CENTRE_MEMORY * (open - this.openness[centre]);
    if (open > 0) for (let route = 0; route < count; route++) delivered[routes[route]] += open * wanted[route];
    const overload = Math.min(1, load / capacity - 1);
    const moved = Math.max(0, price + step * CAPACITY_RESPONSE * overload + MOMENTUM * this.capacityDrift[centre]);
    this.capacityDrift[centre] = moved - price;
    this.capacityPrices[centre] = moved;
    this.budget.spend(3 * count + 20);
  }

  private moveMultipliers(step: number): void {
    const { multipliers, multiplierDrift, delivered } = this;
    const { demand, breakEven } = this.tables;
    for (let store = 0; store < multipliers.length; store++) {
      const glut = delivered[store] / demand[store] - 1;
      const moved = multipliers[store] + step * Math.min(glut, 1) + MOMENTUM * multiplierDrift[store];
      // Below its break-even a store collects nothing, so a lower multiplier would only loosen the bound.
      const kept = Math.max(moved, breakEven[store]);
      multiplierDrift[store] = kept - multipliers[store];
      multipliers[store] = kept;
      delivered[store] = 0;
    }
    this.budget.spend(3 * multipliers.length + 20);
  }
}

/** Written without comparisons, whose outcome the processor could not predict in the innermost loop. */
function clampToUnit(value: number): number {
  return 0.5 * (Math.abs(value) - Math.abs(value - 1) + 1);
}
