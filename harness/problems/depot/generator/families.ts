import type { Draw } from '../../../support/random.ts';
import type { Range } from '../../../support/range.ts';
import { type Instance, RANGES } from '../instance.ts';
import { drawMarket, type Market } from './market.ts';
import { drawGrid, drawKnapsack, drawSmallCentres, drawSplit, drawTwins } from './shapes.ts';

interface Family {
  readonly summary: string;
  readonly create: (draw: Draw, centres: number, stores: number) => Instance;
}

const BALANCED: Market = { shippingCost: 2, price: [100, 500], storeShare: [20, 380], centreShare: 300, supply: 3000 };

function market(summary: string, changes: Partial<Market>): Family {
  return { summary, create: (draw, n, m) => drawMarket({ ...BALANCED, ...changes }, draw, n, m) };
}

export function drawEveryField(
  draw: Draw,
  n: number,
  m: number,
  ranges: Record<keyof typeof RANGES, Range> = RANGES,
): Instance {
  return {
    shippingCost: draw(ranges.shippingCost),
    centres: Array.from({ length: n }, () => ({
      x: draw(ranges.coordinate),
      y: draw(ranges.coordinate),
      cost: draw(ranges.centreCost),
      capacity: draw(ranges.capacity),
    })),
    stores: Array.from({ length: m }, () => ({
      x: draw(ranges.coordinate),
      y: draw(ranges.coordinate),
      demand: draw(ranges.demand),
      cost: draw(ranges.storeCost),
      price: draw(ranges.price),
    })),
  };
}

/** A family's output for a seed is frozen: a change of recipe needs a new name. */
export const FAMILIES = {
  uniform: { summary: 'every field uniform over its whole range; few stores pay', create: drawEveryField },
  loose: market('capacity is 7 times demand', { shippingCost: 3, storeShare: [20, 280], supply: 7000 }),
  balanced: market('capacity is 3 times demand', {}),
  tight: market('capacity is 0.6 times demand', { storeShare: [30, 550], centreShare: 210, supply: 600 }),
  clustered: market('stores gather in towns and shipping is dear', { shippingCost: 4, supply: 2000, towns: true }),
  'store-heavy': market('stores cost most of what they earn', {
    shippingCost: 1,
    storeShare: [300, 980],
    centreShare: 170,
    supply: 1500,
  }),
  flat: market('near-equal margins, so small differences decide', {
    shippingCost: 1,
    price: [400, 500],
    storeShare: [10, 90],
    centreShare: 110,
    supply: 4000,
  }),
  single: market('one centre and one store', { shippingCost: 1, price: [450, 500], centreShare: 50 }),
  extreme: {
    summary: 'every value at one end of its range',
    create: (draw, n, m) => drawEveryField((range) => range[draw([0, 1])], n, m),
  },
  unprofitable: market('no store can cover its cost, so the optimum is 0', { storeShare: [1000, 1500] }),
  knapsack: { summary: 'all sites at one place, and costs follow size', create: drawKnapsack },
  twins: { summary: 'all centres are identical', create: drawTwins },
  split: { summary: 'no centre can fill a store', create: drawSplit },
  'small-centres': { summary: 'a centre fills about two stores', create: drawSmallCentres },
  grid: { summary: 'equal sites on a grid, so distances tie', create: drawGrid },
} as const satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;

export const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[];
