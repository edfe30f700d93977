import type { Tables } from '../shared/tables.ts';

/** The centres or the stores: the sites from `first` up to, but not including, `end`. */
export interface Side {
  readonly first: number;
  readonly end: number;
}

/**
 * The problem is the same seen from either end of a route, so here centres and stores are alike: sites with a size
 * (capacity or demand) and a cost, numbered centres first. Each route belongs to its larger end, and can carry as much
 * as its smaller end, the partner, holds.
 */
export interface Sites {
  readonly count: number;
  readonly sides: readonly [centres: Side, stores: Side];
  readonly size: Float64Array;
  readonly cost: Float64Array;
  /** A site owns the routes from `firstRoute[site]` up to `firstRoute[site + 1]`. Only those with a margin are here. */
  readonly firstRoute: Int32Array;
  readonly partner: Int16Array;
  readonly margin: Float64Array;
  /** 1 for each site that is some route's partner. */
  readonly isPartner: Uint8Array;
}

export function sitesOf({ centreCount, storeCount, margins, demand, capacity, centreCost, storeCost }: Tables): Sites {
  const count = centreCount + storeCount;
  const firstRoute = new Int32Array(count + 1);
  const partner = new Int16Array(centreCount * storeCount);
  const margin = new Float64Array(partner.length);
  const isPartner = new Uint8Array(count);
  let routes = 0;
  const addRoute = (site: number, earned: number): void => {
    if (earned <= 0) return;
    isPartner[site] = 1;
    partner[routes] = site;
    margin[routes++] = earned;
  };
  for (let centre = 0; centre < centreCount; centre++) {
    for (let store = 0; store < storeCount; store++) {
      if (demand[store] <= capacity[centre]) addRoute(centreCount + store, margins[centre][store]);
    }
    firstRoute[centre + 1] = routes;
  }
  for (let store = 0; store < storeCount; store++) {
    for (let centre = 0; centre < centreCount; centre++) {
      if (demand[store] > capacity[centre]) addRoute(centre, margins[centre][store]);
    }
    firstRoute[centreCount + store + 1] = routes;
  }
  return {
    count,
    sides: [
      { first: 0, end: centreCount },
      { first: centreCount, end: count },
    ],
    size: Float64Array.of(...capacity, ...demand),
    cost: Float64Array.of(...centreCost, ...storeCost),
    firstRoute,
    partner,
    margin,
    isPartner,
  };
}

/** 0 for a centre and 1 for a store. */
export function sideOf({ sides }: Sites, site: number): number {
  return site < sides[0].end ? 0 : 1;
}

export function ownsRoutes({ firstRoute }: Sites, site: number): boolean {
  return firstRoute[site + 1] > firstRoute[site];
}
