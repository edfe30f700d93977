import { expect, test } from 'vitest';
import { checkPlan } from '../../../problems/depot/check.ts';
import { parseInstance } from '../../../problems/depot/instance-text.ts';
import { packageFile } from '../../../support/package-files.ts';
import { cli, EXAMPLE, EXAMPLE_PATH, scratch } from '../../../testing/cli.ts';

const AMPLE_TIME = ['--time-limit', '15'];

function profitOn(plan: string): number | null {
  return checkPlan(parseInstance(EXAMPLE), plan, { strict: true }).profit;
}

test.each(['lagrangian', 'mip'])("solve %s prints the example's optimal plan", async (name) => {
  const { stdout, stderr } = await cli(['solve', name, ...AMPLE_TIME], { input: EXAMPLE });
  expect([profitOn(stdout), stderr]).toEqual([108, '']);
});

test('mip finds its WebAssembly when it plays as a team', async () => {
  const args = ['run', 'mip', '--instances', EXAMPLE_PATH, '--json', ...AMPLE_TIME];
  const { stdout } = await cli(args, { cwd: scratch() });
  expect(JSON.parse(stdout).runs).toMatchObject([{ team: 'mip', verdict: 'ok', profit: 108 }]);
});

test('solve plays the example plug-in', async () => {
  const { stdout } = await cli(['solve', packageFile('solvers/examples/one-centre.ts'), EXAMPLE_PATH, ...AMPLE_TIME]);
  expect(profitOn(stdout)).toBe(99);
});

test('a plug-in gets the seed and the time limit, and its log stays out of the plan', async () => {
  const cwd = scratch({
    'mine.js': `export default (_, { seed, deadline }) => {
      console.log('seed ' + seed + ', limit ' + deadline.limitMs);
      return { centres: [], stores: [], shipments: [] };
    };`,
  });
  const { stdout, stderr } = await cli(['solve', 'mine.js', EXAMPLE_PATH, '--seed', '9', ...AMPLE_TIME], { cwd });
  expect([profitOn(stdout), stderr]).toEqual([0, 'seed 9, limit 15000\n']);
});

test.each([
  ['lagrangean', EXAMPLE, /no such strategy.*lagrangian/],
  ['greedy', '2 6 1\n', /standard input: .*line/],
])('solve %s is refused with the reason', async (name, input, reason) => {
  const result = await cli(['solve', name], { input });
  expect(result).toMatchObject({ exitCode: 2, stdout: '', stderr: expect.stringMatching(reason) });
});
