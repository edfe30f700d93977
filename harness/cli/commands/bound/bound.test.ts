import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generateInstance } from '../../../problems/depot/generator/generate.ts';
import { formatInstance } from '../../../problems/depot/instance-text.ts';
import { packageFile } from '../../../support/package-files.ts';
import { cli, EXAMPLE, EXAMPLE_PATH, scratch } from '../../../testing/cli.ts';

test("bound proves the example's optimum, in words or as JSON", async () => {
  const inWords = await cli(['bound', EXAMPLE_PATH, '--time-limit', '60']);
  expect(inWords.stdout).toBe('Upper bound  108\nBest profit  108\nThey meet: this is the optimum.\n');
  const asJson = await cli(['bound', '-', '--json', '--time-limit', '60'], { input: EXAMPLE });
  expect(JSON.parse(asJson.stdout)).toEqual({ upperBound: 108, bestProfit: 108, proven: true });
});

test('a bound from a short search is valid, and the leaderboard keeps the tighter one', async () => {
  const cwd = scratch({ 'i.txt': formatInstance(generateInstance({ family: 'clustered', seed: 51 })) });
  const options = { cwd, env: { DEPOT_JUDGE_CACHE: join(cwd, 'cache') } };
  const boundIn = async (seconds: string) =>
    JSON.parse((await cli(['bound', 'i.txt', '--json', '--time-limit', seconds], options)).stdout);
  const patient = await boundIn('100');
  const hurried = await boundIn('0.01');
  expect(patient.proven).toBe(true);
  expect(hurried.upperBound).toBeGreaterThanOrEqual(patient.upperBound);
  expect(hurried.bestProfit).toBeLessThanOrEqual(patient.bestProfit);
  expect((await cli(['run', 'empty', '--instances', 'i.txt'], options)).stdout).toContain('Gap to optimum');
});

test.each([
  [['missing.txt'], /missing\.txt: no such file/],
  [['short.txt'], /short\.txt: .*line/],
  [[EXAMPLE_PATH, '--time-limit', '0'], /Expected a number from 0\.01/],
])('bound %j is refused with the reason', async (args, reason) => {
  const result = await cli(['bound', ...args], { cwd: scratch({ 'short.txt': '2 6 1\n2 2 4 5\n' }) });
  expect(result).toMatchObject({ exitCode: 2, stdout: '', stderr: expect.stringMatching(reason) });
});

test.each([
  [['bound'], /has no way to compute a bound/],
  [['lp'], /has no exact model/],
  [['solve', 'greedy'], /has no strategies/],
])('%j says that an assignment lacks the part', async (command, reason) => {
  const result = await cli([...command, EXAMPLE_PATH, '--problem', packageFile('starter')]);
  expect(result).toMatchObject({ exitCode: 2, stdout: '', stderr: expect.stringMatching(reason) });
});
