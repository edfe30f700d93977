// Instances of the kind that people type by hand: full of ties, or with sites of unusual proportions.
import { type Draw, roundInto } from '../../../support/random.ts';
import { type Centre, type Instance, RANGES, type Store } from '../instance.ts';

type Place = Pick<Centre, 'x' | 'y'>;

function anywhere(draw: Draw): Place {
  return { x: draw(RANGES.coordinate), y: draw(RANGES.coordinate) };
}

function instanceOf(shippingCost: number, n: number, centre: () => Centre, m: number, store: () => Store): Instance {
  return { shippingCost, centres: Array.from({ length: n }, centre), stores: Array.from({ length: m }, store) };
}

export function drawKnapsack(draw: Draw, n: number, m: number): Instance {
  const centre = (): Centre => {
    const capacity = draw([500, 5000]);
    return { x: 0, y: 0, cost: 100 * capacity + 5000, capacity };
  };
  const store = (): Store => {
    const demand = draw([100, 1000]);
    return { x: 0, y: 0, demand, cost: 300 * demand - 2000, price: 500 };
  };
  return instanceOf(1, n, centre, m, store);
}

export function drawTwins(draw: Draw, n: number, m: number): Instance {
  const capacity = roundInto([10_000, RANGES.capacity[1]], (1000 * m) / n);
  const twin = { ...anywhere(draw), cost: RANGES.centreCost[1], capacity };
  const store = (): Store => {
    return { ...anywhere(draw), demand: draw(RANGES.demand), cost: draw([1, 40_000]), price: draw([200, 500]) };
  };
  return instanceOf(1, n, () => ({ ...twin }), m, store);
}

export function drawSplit(draw: Draw, n: number, m: number): Instance {
  const centre = (): Centre => ({ ...anywhere(draw), cost: draw([1000, 20_000]), capacity: draw([100, 400]) });
  const store = (): Store => {
    return { ...anywhere(draw), demand: draw([700, 1000]), cost: draw([100_000, 250_000]), price: draw([400, 500]) };
  };
  return instanceOf(1, n, centre, m, store);
}

export function drawSmallCentres(draw: Draw, n: number, m: number): Instance {
  const centre = (): Centre => ({ ...anywhere(draw), cost: draw([20_000, 90_000]), capacity: draw([800, 1800]) });
  const store = (): Store => {
    const demand = draw([200, 1000]);
    return { ...anywhere(draw), demand, cost: demand * draw([80, 200]), price: draw([300, 500]) };
  };
  return instanceOf(2, n, centre, m, store);
}

export function drawGrid(draw: Draw, n: number, m: number): Instance {
  const onGrid = (spacing: number): Place => {
    const line = (): number => spacing * draw([0, RANGES.coordinate[1] / spacing]);
    return { x: line(), y: line() };
  };
  const centre = (): Centre => ({ ...onGrid(20), cost: 80_000, capacity: 4000 });
  return instanceOf(1, n, centre, m, () => ({ ...onGrid(10), demand: 100, cost: 1000, price: 100 }));
}
