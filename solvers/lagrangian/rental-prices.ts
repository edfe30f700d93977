import type { Budget } from '../shared/budget.ts';
import { Flow } from '../shared/flow.ts';
import { floorToGrid } from '../shared/grid.ts';
import { indices, type Tables } from '../shared/tables.ts';

/**
 * By site, the exact prices if every centre were rented by the unit, at its cost spread over its capacity.
 * They are nearly the best where so many routes tie that the market hardly moves.
 */
export function rentalPrices(tables: Tables, budget: Budget): Float64Array {
  const rents = tables.centreCost.map((cost, centre) => floorToGrid(cost / tables.capacity[centre]));
  const margins = tables.margins.map((row, centre) => row.map((margin) => margin - rents[centre]));
  const flow = Flow.through(indices(tables.centreCount), { ...tables, margins }, budget);
  return Float64Array.of(
    ...rents.map((rent, centre) => rent + flow.capacityPrice(centre)),
    ...tables.breakEven.map((breakEven, store) => Math.max(breakEven, flow.unitWorth(store))),
  );
}
