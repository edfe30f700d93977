import { type Instance, margin } from '../../harness/problems/depot/instance.ts';

/**
 * The exact mixed-integer model: maximise the columns' profits while every row's sum is at most 0. The binary columns
 * come first: the centres, the stores and, under single sourcing, the routes' choice. Then come the routes' units.
 */
export interface Model {
  readonly columnNames: readonly string[];
  readonly profits: readonly number[];
  readonly binaryCount: number;
  readonly rows: readonly Row[];
  /** Those with a positive margin, in the order of their columns. */
  readonly routes: readonly Route[];
}

/** The sum of some columns, less `limit` times a binary one. */
export interface Row {
  readonly name: string;
  readonly columns: readonly number[];
  readonly binary: number;
  readonly limit: number;
}

interface Route {
  readonly store: number;
  readonly centre: number;
}

export function buildModel(instance: Instance): Model {
  const { centres, stores } = instance;
  const routes = stores
    .flatMap((_, store) => centres.map((_, centre) => ({ store, centre })))
    .filter(({ store, centre }) => margin(instance, store, centre) > 0);
  const choices = instance.sourcing === 1 ? routes : [];
  const idOf = ({ store, centre }: Route): string => `${store + 1}_${centre + 1}`;
  const siteNames = [...centres.map((_, centre) => `y${centre + 1}`), ...stores.map((_, store) => `z${store + 1}`)];
  const binaryCount = siteNames.length + choices.length;
  const sizes = [...centres.map(({ capacity }) => capacity), ...stores.map(({ demand }) => demand)];
  const siteRows = sizes.map((limit, site) => rowFor(`limit_${siteNames[site]}`, site, limit));
  const sourceRows =
    choices.length === 0 ? [] : stores.map((_, i) => rowFor(`source_z${i + 1}`, centres.length + i, 1));
  const routeRows = routes.flatMap((route, index): Row[] => {
    const [units, choice, store] = [binaryCount + index, siteNames.length + index, centres.length + route.store];
    siteRows[route.centre].columns.push(units);
    siteRows[store].columns.push(units);
    const limit = Math.min(sizes[store], sizes[route.centre]);
    const unitsRow = { name: `limit_x${idOf(route)}`, columns: [units], limit };
    // Whole solutions obey this row anyway, but it makes the linear relaxation far tighter. The smaller end's own row
    // says as much already.
    if (choices.length === 0) return [{ ...unitsRow, binary: limit === sizes[store] ? route.centre : store }];
    sourceRows[route.store].columns.push(choice);
    return [{ ...unitsRow, binary: choice }, rowFor(`limit_w${idOf(route)}`, route.centre, 1, choice)];
  });
  return {
    columnNames: siteNames.concat(
      choices.map((route) => `w${idOf(route)}`),
      routes.map((route) => `x${idOf(route)}`),
    ),
    profits: [...centres, ...stores]
      .map(({ cost }) => -cost)
      .concat(
        choices.map(() => 0),
        routes.map(({ store, centre }) => margin(instance, store, centre)),
      ),
    binaryCount,
    rows: [...siteRows, ...sourceRows, ...routeRows],
    routes,
  };
}

function rowFor(name: string, binary: number, limit: number, ...columns: number[]): Row & { columns: number[] } {
  return { name, columns, binary, limit };
}
