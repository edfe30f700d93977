import { type Draw, roundInto } from '../../../support/random.ts';
import type { Range } from '../../../support/range.ts';
import { type Instance, RANGES } from '../instance.ts';

/** Costs are tied to what a site can earn, so that most choices are close calls. */
export interface Market {
  readonly shippingCost: number;
  readonly price: Range;
  /** A store's cost, in thousandths of its full revenue. */
  readonly storeShare: Range;
  /** All centres' costs together, in thousandths of all stores' full revenue. */
  readonly centreShare: number;
  /** All capacity, in thousandths of all demand. */
  readonly supply: number;
  /** Whether stores gather in towns. */
  readonly towns?: boolean;
}

interface Place {
  readonly x: number;
  readonly y: number;
}

export function drawMarket(market: Market, draw: Draw, n: number, m: number): Instance {
  const anywhere = (): Place => ({ x: draw(RANGES.coordinate), y: draw(RANGES.coordinate) });
  const storePlace = market.towns ? townPlaces(draw) : anywhere;
  const stores = Array.from({ length: m }, () => {
    const place = storePlace();
    const demand = draw(RANGES.demand);
    const price = draw(market.price);
    const cost = roundInto(RANGES.storeCost, (demand * price * draw(market.storeShare)) / 1000);
    return { ...place, demand, cost, price };
  });
  const demandPerCentre = stores.reduce((sum, store) => sum + store.demand, 0) / n;
  const revenuePerCentre = stores.reduce((sum, store) => sum + store.demand * store.price, 0) / n;
  // Below the cap on average, so that few centres among many stores do not all cost the same.
  const typicalCost = Math.min((revenuePerCentre * market.centreShare) / 1000, 0.9 * RANGES.centreCost[1]);
  const centres = Array.from({ length: n }, () => {
    const place = anywhere();
    const size = draw([400, 1600]) / 1000;
    const capacity = roundInto(RANGES.capacity, (demandPerCentre * market.supply * size) / 1000);
    // Twice the size costs less than twice as much.
    const cost = roundInto(RANGES.centreCost, (typicalCost * (1 + size) * draw([850, 1150])) / 2000);
    return { ...place, cost, capacity };
  });
  return { shippingCost: market.shippingCost, centres, stores };
}

function townPlaces(draw: Draw): () => Place {
  const towns = Array.from({ length: draw([4, 9]) }, () => ({ x: draw([20, 180]), y: draw([20, 180]) }));
  const near = (middle: number): number => {
    return roundInto(RANGES.coordinate, middle + draw([-12, 12]) + draw([-12, 12]) + draw([-12, 12]));
  };
  return () => {
    const town = towns[draw([0, towns.length - 1])];
    return { x: near(town.x), y: near(town.y) };
  };
}
