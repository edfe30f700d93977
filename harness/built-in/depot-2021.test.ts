import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { deadlineIn } from '../../solvers/deadline.ts';
import { SINGLE_SOURCING_STRATEGIES } from '../../solvers/line-up.ts';
import { search } from '../../solvers/search.ts';
import { checkPlan } from '../problems/depot/check.ts';
import { parseInstance2021 } from '../problems/depot/edition-2021/instance-text.ts';
import { FAMILY_NAMES } from '../problems/depot/generator/families.ts';
import { generateInstance } from '../problems/depot/generator/generate.ts';
import { formatInstance, parseInstance } from '../problems/depot/instance-text.ts';
import { formatPlan } from '../problems/depot/plan.ts';
import { packageFile } from '../support/package-files.ts';
import { cli, EXAMPLE, scratch } from '../testing/cli.ts';

/** Two centres of 6 units, and a store that wants 10: both may serve it for 100 − 3, or one for 60 − 2. */
const twoCentres = (sourcing: number): string => `2 1 1 ${sourcing}\n0 0 0 0\n0 0\n10\n1\n10\n1 1\n6 6\n`;
const FROM_BOTH = '2 1 2\n1 1\n6 4\n';
const PROBLEM = ['--problem', 'depot-2021'];

test('a store may have two suppliers only where s is 2, and may always be served in part', () => {
  const [single, free] = [1, 2].map((sourcing) => parseInstance2021(twoCentres(sourcing)));
  expect(checkPlan(free, FROM_BOTH).profit).toBe(97);
  expect(checkPlan(single, FROM_BOTH)).toMatchObject({
    verdict: 'infeasible',
    violations: [{ rule: 'several-sources', message: expect.stringMatching(/^line 3: store 1 .* centres 1, 2/) }],
  });
  expect(checkPlan(single, '2 1 2\n1 1\n0 6\n').profit).toBe(57);
});

test("a file keeps its sourcing, and a centre's cost goes up to 10,000,000", () => {
  const dear = twoCentres(1).replace('\n1 1\n', '\n1 10000000\n');
  expect(formatInstance(parseInstance2021(dear))).toBe(dear);
  expect(() => parseInstance2021(dear.replace('10000000', '10000001'))).toThrow(/line 7: .*centre 2/);
  expect(() => parseInstance2021(twoCentres(3))).toThrow('line 1: the sourcing s is "3", outside 1 to 2');
});

test("each edition's reader points to the other's problem", () => {
  expect(() => parseInstance(twoCentres(1))).toThrow(/line 1: .*--problem depot-2021$/);
  expect(() => parseInstance2021(EXAMPLE)).toThrow(/line 1: .*--problem depot$/);
});

test.each(SINGLE_SOURCING_STRATEGIES.all)('%s keeps to one centre a store on every family', async (name) => {
  const strategy = (await import(packageFile('solvers', `${name}.ts`))).default;
  for (const family of FAMILY_NAMES) {
    const instance = { ...generateInstance({ family, centres: 4, stores: 12, seed: 71 }), sourcing: 1 as const };
    const plan = await strategy(instance, { seed: 1, deadline: { ...deadlineIn(600_000), limitMs: 50 } });
    expect(checkPlan(instance, formatPlan(instance, plan)).verdict, family).toBe('ok');
  }
});

test('at full size the search comes within 0.1% of its bound', () => {
  const instance = parseInstance2021(readFileSync(packageFile('instances/corpus-2021/balanced-50x1000-18.txt')));
  const { upperBound, plan } = search(instance, { seed: 1, deadline: deadlineIn(600_000) }, { work: 1.5e8 });
  expect(instance.sourcing).toBe(1);
  expect(checkPlan(instance, formatPlan(instance, plan)).profit / upperBound).toBeGreaterThan(0.999);
});

test('run, solve, bound, lp and check all follow the sourcing', async () => {
  const cwd = scratch({ 'i/single.txt': twoCentres(1), 'i/free.txt': twoCentres(2), 'both.txt': FROM_BOTH });
  const say = async (...args: string[]) => (await cli([...args, ...PROBLEM], { cwd })).stdout;
  const { runs } = JSON.parse(await say('run', 'lagrangian', '--instances', 'i', '--time-limit', '15', '--json'));
  expect(runs).toMatchObject([
    { instance: 'free', profit: 97 },
    { instance: 'single', profit: 58 },
  ]);
  expect(await say('solve', 'lagrangian', 'i/single.txt', '--time-limit', '15')).toMatch(/^1 \d\n1 1\n(6 0|0 6)\n$/);
  const bound = JSON.parse(await say('bound', 'i/single.txt', '--time-limit', '15', '--json'));
  expect(bound).toEqual({ upperBound: 58, bestProfit: 58, proven: true });
  expect(await say('lp', 'i/single.txt')).toMatch(/source_z1: \+ w1_1 \+ w1_2 - 1 z1 <= 0/);
  expect(await say('check', 'i/single.txt', 'both.txt', '--svg', 'map.svg')).toContain('only one may serve it');
  expect(readFileSync(join(cwd, 'map.svg'), 'utf8')).toContain('<svg');
});

test('a strategy that ignores the sourcing is not offered', async () => {
  const { exitCode, stderr } = await cli(['solve', 'annealing', ...PROBLEM], { input: twoCentres(1) });
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining('no such strategy for depot-2021')]);
});

test('the manifest rebuilds the shipped corpus, byte for byte', async () => {
  const out = scratch();
  await cli(['generate', ...PROBLEM, '--manifest', packageFile('instances/manifest-2021.yaml'), '--out', out]);
  const contents = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
  expect(contents(out)).toEqual(contents(packageFile('instances/corpus-2021')));
});
