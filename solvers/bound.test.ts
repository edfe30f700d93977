import { createRequire } from 'node:module';
import fc from 'fast-check';
import type { Highs } from 'highs';
import { expect, test } from 'vitest';
import { checkPlan } from '../harness/problems/depot/check.ts';
import { generateInstance } from '../harness/problems/depot/generator/generate.ts';
import { type Instance, RANGES } from '../harness/problems/depot/instance.ts';
import { formatPlan } from '../harness/problems/depot/plan.ts';
import { deadlineIn } from './deadline.ts';
import { searchThenHighs } from './hand-over.ts';
import { formatLp } from './mip/lp-text.ts';
import { buildModel } from './mip/model.ts';
import { search } from './search.ts';

const highs: Highs = await createRequire(import.meta.url)('highs')();

function optimumOf(instance: Instance): number {
  const options = { mip_rel_gap: 0, mip_abs_gap: 0.01, mip_feasibility_tolerance: 1e-9 };
  return Math.round(highs.solve(formatLp(buildModel(instance)), options).ObjectiveValue) + 0;
}

function searched(instance: Instance, work: number): { upperBound: number; profit: number } {
  const { upperBound, plan } = search(instance, { seed: 1, deadline: deadlineIn(600_000) }, { work });
  const { profit, violations } = checkPlan(instance, formatPlan(instance, plan));
  expect(violations).toEqual([]);
  return { upperBound, profit };
}

/** Mostly from the usual span, in round numbers that tie, and now and then at an end of the range. */
function field(range, [least, most], unit): fc.Arbitrary<number> {
  return fc.oneof(
    { weight: 5, arbitrary: fc.noBias(fc.integer({ min: least / unit, max: most / unit })).map((n) => n * unit) },
    { weight: 2, arbitrary: fc.noBias(fc.integer({ min: least, max: most })) },
    { weight: 1, arbitrary: fc.constantFrom(...range) },
  );
}

/** A few different sites, each repeated. */
function withTwins<Site>(site: fc.Arbitrary<Site>, kinds: number, copies: number): fc.Arbitrary<Site[]> {
  return fc
    .array(fc.tuple(site, fc.integer({ min: 1, max: copies })), { minLength: 1, maxLength: kinds, size: 'max' })
    .map((groups) => groups.flatMap(([twin, count]) => Array(count).fill(twin)));
}

function instances(capacity, centreCost): fc.Arbitrary<Instance> {
  const place = { x: field(RANGES.coordinate, [0, 60], 20), y: field(RANGES.coordinate, [0, 60], 20) };
  const centre = fc.record({
    ...place,
    capacity: field(RANGES.capacity, capacity, 100),
    cost: field(RANGES.centreCost, centreCost, 10_000),
  });
  const store = fc.record({
    ...place,
    demand: field(RANGES.demand, [200, 1000], 200),
    cost: field(RANGES.storeCost, [20_000, 120_000], 20_000),
    price: field(RANGES.price, [300, 500], 100),
  });
  return fc.record({
    shippingCost: field(RANGES.shippingCost, [1, 3], 1),
    centres: withTwins(centre, 6, 3),
    stores: withTwins(store, 10, 3),
  });
}

test.each([
  ['larger than stores', instances([1000, 4000], [100_000, 400_000])],
  ['as large as stores', instances([300, 1200], [10_000, 80_000])],
  ['smaller than stores', instances([100, 400], [10_000, 30_000])],
])("with centres %s, the bound is never below HiGHS's optimum and ends on it", (_, arbitrary) => {
  const holds = (instance: Instance): void => {
    const optimum = optimumOf(instance);
    for (const work of [1e4, 1e5, 4e5, 1.5e6])
      expect(searched(instance, work).upperBound).toBeGreaterThanOrEqual(optimum);
    expect(searched(instance, 1e9)).toEqual({ upperBound: optimum, profit: optimum });
  };
  fc.assert(fc.property(arbitrary, holds), { numRuns: 40, seed: 15, endOnFailure: true });
});

test.each(['knapsack', 'twins', 'split', 'small-centres', 'grid'] as const)(
  'on a full-size %s instance, plan and bound come within 1% of each other',
  (family) => {
    const { upperBound, profit } = searched(generateInstance({ family, seed: 61 }), 2e8);
    expect(profit / upperBound).toBeGreaterThan(0.99);
  },
);

test('prices that oscillate still converge', () => {
  const { upperBound, profit } = searched(generateInstance({ family: 'knapsack', seed: 9003 }), 3e8);
  expect(profit / upperBound).toBeGreaterThan(0.9975);
});

test('the bound is close where all stores are equal and a centre costs the same by the unit', () => {
  const centres = Array.from({ length: 50 }, (_, at) => 5000 + ((at * 2741) % 5000)).map((capacity) => ({
    x: 0,
    y: 0,
    capacity,
    cost: 40 * capacity,
  }));
  const stores = Array(1000).fill({ x: 0, y: 0, demand: 300, cost: 20_000, price: 400 });
  const { upperBound, profit } = searched({ shippingCost: 1, centres, stores }, 3e8);
  expect(upperBound / (1000 * (300 * (400 - 40) - 20_000))).toBeCloseTo(1, 4);
  expect(profit / upperBound).toBeGreaterThan(0.9975);
});

test.each(['extreme', 'tight'] as const)('the optimum of %s at 50 × 100 is proven', (family) => {
  const { upperBound, profit } = searched(generateInstance({ family, centres: 50, stores: 100, seed: 2 }), 5e8);
  expect(profit).toBe(upperBound);
});

test('HiGHS proves what the search cannot see, such as the cost of single sourcing', async () => {
  const instance = { ...generateInstance({ family: 'split', centres: 5, stores: 12, seed: 3 }), sourcing: 1 as const };
  const optimum = optimumOf(instance);
  expect(searched(instance, 1e7).upperBound).toBeGreaterThan(optimum);
  const { upperBound, plan } = await searchThenHighs(instance, { seed: 1, deadline: deadlineIn(15_000) });
  expect([upperBound, checkPlan(instance, formatPlan(instance, plan)).profit]).toEqual([optimum, optimum]);
});
