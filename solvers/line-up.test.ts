import { describe, expect, test } from 'vitest';
import { checkPlan } from '../harness/problems/depot/check.ts';
import { FAMILY_NAMES } from '../harness/problems/depot/generator/families.ts';
import { generateInstance } from '../harness/problems/depot/generator/generate.ts';
import type { Instance } from '../harness/problems/depot/instance.ts';
import { formatPlan } from '../harness/problems/depot/plan.ts';
import { packageFile } from '../harness/support/package-files.ts';
import { BUILT_IN_STRATEGIES, LINE_UP } from './line-up.ts';
import type { Deadline, Strategy } from './strategy.ts';

/** A deadline that comes after so many looks at it, whatever the machine's speed. */
function afterLooks(looks: number, limitMs = 1000): Deadline {
  let left = looks;
  return { limitMs, remainingMs: () => (left > 0 ? 600_000 : 0), expired: () => left-- <= 0 };
}

async function play(name: string, instance: Instance, seed = 1, deadline = afterLooks(Infinity)): Promise<string> {
  const strategy: Strategy = (await import(packageFile('solvers', `${name}.ts`))).default;
  return formatPlan(instance, await strategy(instance, { seed, deadline }));
}

describe.each(BUILT_IN_STRATEGIES)('%s', (name) => {
  test('is feasible on every family, and repeats its plan for a seed', async () => {
    for (const family of FAMILY_NAMES) {
      const instance = generateInstance({ family, centres: 6, stores: 25, seed: 41 });
      const plan = await play(name, instance, 7);
      expect(checkPlan(instance, plan).verdict, family).toBe('ok');
      expect(await play(name, instance, 7), family).toBe(plan);
    }
  });

  test('is feasible at full size when the deadline cuts it short', async () => {
    const cuts = name === 'mip' ? [0] : [0, 300];
    for (const [index, family] of FAMILY_NAMES.entries()) {
      const instance = generateInstance({ family, seed: 42 });
      const plan = await play(name, instance, 1, afterLooks(cuts[index % cuts.length]));
      expect(checkPlan(instance, plan).verdict, family).toBe('ok');
    }
  });
});

test('mip returns a feasible plan when HiGHS is stopped in mid-search', async () => {
  const instance = generateInstance({ family: 'store-heavy', seed: 43 });
  const plan = await play('mip', instance, 1, { limitMs: 1000, remainingMs: () => 600, expired: () => false });
  expect(checkPlan(instance, plan).verdict).toBe('ok');
});

test('another seed gives random another plan', async () => {
  const instance = generateInstance({ centres: 10, stores: 100 });
  expect(await play('random', instance, 1)).not.toBe(await play('random', instance, 2));
});

test('each member of the line-up earns more than the one before', async () => {
  const families = ['balanced', 'tight', 'clustered', 'store-heavy'] as const;
  const instances = families.map((family) => generateInstance({ family, centres: 30, stores: 300, seed: 44 }));
  let previous = -1;
  for (const name of LINE_UP) {
    let total = 0;
    for (const instance of instances) total += checkPlan(instance, await play(name, instance)).profit ?? Number.NaN;
    expect(total, name).toBeGreaterThan(previous);
    previous = total;
  }
});

test.each(['split', 'small-centres', 'knapsack', 'grid'])(
  'in a short limit lagrangian keeps up with local search on %s',
  async (family) => {
    const instance = generateInstance({ family, seed: 45 });
    const profitOf = async (name) =>
      checkPlan(instance, await play(name, instance, 1, afterLooks(Infinity, 400))).profit;
    expect(await profitOf('lagrangian')).toBeGreaterThan(0.999 * (await profitOf('local-search')));
  },
);
