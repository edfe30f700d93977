import { type Instance, margin } from '../../harness/problems/depot/instance.ts';

/**
 * The exact mixed-integer model: maximise the columns' profits while every row's sum is at most 0.
 * The columns are the centres, then the stores, both binary, and then the units on each route with a positive margin.
 */
export interface Model {
  readonly columnNames: readonly string[];
  readonly profits: readonly number[];
  readonly binaryCount: number;
  readonly rows: readonly Row[];
}

/** The units on some routes, less `limit` times a site's column. */
export interface Row {
  readonly routes: readonly number[];
  readonly site: number;
  readonly limit: number;
}

export function buildModel(instance: Instance): Model {
  const { centres, stores } = instance;
  const columnNames = [...centres.map((_, centre) => `y${centre + 1}`), ...stores.map((_, store) => `z${store + 1}`)];
  const profits = [...centres, ...stores].map(({ cost }) => -cost);
  const limits = [...centres.map(({ capacity }) => capacity), ...stores.map(({ demand }) => demand)];
  const siteRows = limits.map((limit, site) => ({ routes: [] as number[], site, limit }));
  // Whole solutions obey these rows anyway, but they make the linear relaxation far tighter.
  const routeRows: Row[] = [];
  for (let store = 0; store < stores.length; store++) {
    for (let centre = 0; centre < centres.length; centre++) {
      const profit = margin(instance, store, centre);
      if (profit <= 0) continue;
      const route = profits.length;
      profits.push(profit);
      columnNames.push(`x${store + 1}_${centre + 1}`);
      siteRows[centre].routes.push(route);
      siteRows[centres.length + store].routes.push(route);
      routeRows.push({ routes: [route], site: centre, limit: Math.min(stores[store].demand, limits[centre]) });
    }
  }
  return { columnNames, profits, binaryCount: limits.length, rows: [...siteRows, ...routeRows] };
}
