import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkPlan } from '../harness/problems/depot/check.ts';
import { FAMILY_NAMES } from '../harness/problems/depot/generator/families.ts';
import { generateInstance } from '../harness/problems/depot/generator/generate.ts';
import { type Instance, margin } from '../harness/problems/depot/instance.ts';
import { formatPlan, type Plan } from '../harness/problems/depot/plan.ts';
import { packageFile } from '../harness/support/package-files.ts';
import { deadlineIn } from './deadline.ts';
import { LINE_UP } from './line-up.ts';
import mip from './mip.ts';
import { search } from './search.ts';
import { optimalShipments } from './shipments.ts';
import type { Strategy, StrategyContext } from './strategy.ts';

/** Work is sized as for one second, but the clock never cuts it short. */
const UNHURRIED: StrategyContext = { seed: 1, deadline: { ...deadlineIn(600_000), limitMs: 1000 } };

function checkedProfit(instance: Instance, plan: Plan): number {
  const { profit, violations } = checkPlan(instance, formatPlan(instance, plan));
  expect(violations).toEqual([]);
  return profit ?? Number.NaN;
}

/** Tries every whole number of units on every route, so it shares no idea with the solvers. */
function bruteForce(instance: Instance): number {
  const { centres, stores } = instance;
  const known = new Map<string, number>();
  const bestFrom = (store: number, centre: number, sold: number, loads: readonly number[]): number => {
    if (store === stores.length) return centres.reduce((sum, { cost }, index) => sum - (loads[index] ? cost : 0), 0);
    if (centre === centres.length) return bestFrom(store + 1, 0, 0, loads) - (sold ? stores[store].cost : 0);
    const key = [store, centre, sold, loads].join();
    const wanted = instance.sourcing === 1 && sold > 0 ? 0 : stores[store].demand - sold;
    const most = Math.min(wanted, centres[centre].capacity - loads[centre]);
    const ship = (units: number): number =>
      units * margin(instance, store, centre) +
      bestFrom(store, centre + 1, sold + units, loads.with(centre, loads[centre] + units));
    const best = known.get(key) ?? Math.max(...Array.from({ length: most + 1 }, (_, units) => ship(units)));
    known.set(key, best);
    return best;
  };
  return bestFrom(0, 0, 0, new Array(centres.length).fill(0));
}

type Span = readonly [min: number, max: number];

const USUAL = { place: [0, 4], demand: [1, 5], capacity: [1, 7], price: [4, 20], cost: [1, 25] } as const;

function tinyInstances(changes: Partial<Record<keyof typeof USUAL, Span>> = {}): fc.Arbitrary<Instance> {
  const spans = { ...USUAL, ...changes };
  const within = ([min, max]: Span): fc.Arbitrary<number> => fc.noBias(fc.integer({ min, max }));
  const site = { x: within(spans.place), y: within(spans.place), cost: within(spans.cost) };
  const centre = fc.record({ ...site, capacity: within(spans.capacity) });
  const store = fc.record({ ...site, demand: within(spans.demand), price: within(spans.price) });
  return fc.record({
    shippingCost: within([1, 2]),
    centres: fc.array(centre, { minLength: 1, maxLength: 3 }),
    stores: fc.array(store, { minLength: 1, maxLength: 6 }),
  });
}

describe('brute force, mip and the proven bound agree, and no strategy does better', () => {
  test.each([
    ['on tiny instances', tinyInstances()],
    ['with capacities below a single demand', tinyInstances({ capacity: [1, 3], demand: [4, 9], cost: [1, 15] })],
    ['with all sites at one place', tinyInstances({ place: [7, 7] })],
    ['with zero margins', tinyInstances({ place: [0, 1], price: [1, 2], cost: [1, 2] })],
    ['with nothing profitable', tinyInstances({ cost: [100, 1_000_000] })],
  ])('%s', async (_, instances) => {
    const strategies: Strategy[] = await Promise.all(
      LINE_UP.map(async (name) => (await import(packageFile('solvers', `${name}.ts`))).default),
    );
    const agree = async (instance: Instance): Promise<void> => {
      const optimum = bruteForce(instance);
      const { upperBound, plan } = search(instance, UNHURRIED);
      expect([upperBound, checkedProfit(instance, plan)]).toEqual([optimum, optimum]);
      for (const strategy of strategies) {
        expect(checkedProfit(instance, await strategy(instance, UNHURRIED))).toBeLessThanOrEqual(optimum);
      }
    };
    await fc.assert(fc.asyncProperty(instances, agree), { numRuns: 80 });
    // Fewer runs, since each one loads HiGHS.
    const mipAgrees = async (instance: Instance): Promise<void> => {
      expect(checkedProfit(instance, await mip(instance, UNHURRIED))).toBe(bruteForce(instance));
    };
    await fc.assert(fc.asyncProperty(instances, mipAgrees), { numRuns: 10 });
  });
});

test('under single sourcing, lagrangian and mip find what brute force does, and the bound holds', async () => {
  const instances = tinyInstances().map((instance): Instance => ({ ...instance, sourcing: 1 }));
  const agree = (instance: Instance): void => {
    const optimum = bruteForce(instance);
    const { upperBound, plan } = search(instance, UNHURRIED, { work: 5e6 });
    expect(checkedProfit(instance, plan)).toBe(optimum);
    expect(upperBound).toBeGreaterThanOrEqual(optimum);
  };
  fc.assert(fc.property(instances, agree), { numRuns: 150, seed: 2021 });
  const mipAgrees = async (instance: Instance): Promise<void> => {
    expect(checkedProfit(instance, await mip(instance, UNHURRIED))).toBe(bruteForce(instance));
  };
  await fc.assert(fc.asyncProperty(instances, mipAgrees), { numRuns: 10, seed: 2021 });
});

describe.each(FAMILY_NAMES)('on 8 × 40 of the %s family', (family) => {
  const instance = generateInstance({ family, centres: 8, stores: 40, seed: 31 });

  test("the search proves HiGHS's optimum, and its bound holds wherever it is stopped", async () => {
    const optimum = checkedProfit(instance, await mip(instance, UNHURRIED));
    const finished = search(instance, UNHURRIED);
    expect([finished.upperBound, checkedProfit(instance, finished.plan)]).toEqual([optimum, optimum]);
    for (let work = 1; work < 3e6; work *= 1.5) {
      const { upperBound, plan } = search(instance, UNHURRIED, { work });
      expect(upperBound).toBeGreaterThanOrEqual(optimum);
      expect(checkedProfit(instance, plan)).toBeGreaterThanOrEqual(0);
    }
  });
});

test('more work closes the gap on a full-size instance', () => {
  const instance = generateInstance({ family: 'store-heavy', seed: 32 });
  const gaps = [2e6, 2e7, 1e8].map((work) => {
    const { upperBound, plan } = search(instance, UNHURRIED, { work });
    return 1 - checkedProfit(instance, plan) / upperBound;
  });
  expect(gaps[1]).toBeLessThan(gaps[0]);
  expect(gaps[2]).toBeLessThan(gaps[1]);
  expect(gaps[2]).toBeLessThan(0.0025);
});

describe('optimalShipments', () => {
  test('earns what brute force does from the same sites', () => {
    const someOf = fc.array(fc.nat(5), { maxLength: 8 });
    const matches = (instance: Instance, centreDraws: number[], storeDraws: number[]): void => {
      const centres = [...new Set(centreDraws.map((draw) => draw % instance.centres.length))];
      const stores = [...new Set(storeDraws.map((draw) => draw % instance.stores.length))];
      const shipments = optimalShipments(instance, { centres, stores });
      const paidFor = {
        ...instance,
        centres: centres.map((centre) => ({ ...instance.centres[centre], cost: 0 })),
        stores: stores.map((store) => ({ ...instance.stores[store], cost: 0 })),
      };
      const costs = checkedProfit(instance, { centres, stores, shipments: [] });
      expect(checkedProfit(instance, { centres, stores, shipments }) - costs).toBe(bruteForce(paidFor));
    };
    fc.assert(fc.property(tinyInstances(), someOf, someOf, matches), { numRuns: 300 });
  });

  test('names a site that does not exist', () => {
    const instance = generateInstance({ centres: 2, stores: 3 });
    expect(() => optimalShipments(instance, { centres: [1, 2], stores: [0] })).toThrow(
      'there is no centre 2; indices run from 0 to 1',
    );
  });
});
