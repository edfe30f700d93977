import { expect, test } from 'vitest';
import type { Results } from '../../../results/api.ts';
import { cli, scratch } from '../../../testing/cli.ts';
import { exampleRun, PLANS } from '../../../testing/example-run.ts';

const TEAMS = {
  alpha: [PLANS.profit37, PLANS.profit22],
  beta: [PLANS.profit22, PLANS.overDemand],
  gamma: [PLANS.loss20, { verdict: 'time-limit', detail: 'too slow' }],
} as const;

async function totals(...args: string[]): Promise<number[]> {
  const { standings }: Results = JSON.parse((await cli(['score', '--json', ...args])).stdout);
  return standings.map(({ total }) => total);
}

test('a run directory and a table of its profits score alike, under either floor rule', async () => {
  const table = `${scratch({ 't.csv': 'team,one,two\nalpha,37,22\nbeta,22,\ngamma,-20,\n' })}/t.csv`;
  for (const source of [await exampleRun(TEAMS), table]) {
    expect(await totals(source)).toEqual([6, expect.closeTo(1.5 + (1.5 * 42) / 57, 12), 0]);
    expect(await totals(source, '--floor', 'nonnegative', '--tie', '0.5')).toEqual([3.5, 1.5, 0]);
  }
});

test('--explain shows every step, who set each end, and the scaling', async () => {
  const { stdout } = await cli(['score', await exampleRun(TEAMS), '--explain', 'beta']);
  expect(stdout).toContain(
    'case-1: ok\n  z0 = -20 (gamma), z1 = 37 (alpha)\n  1.5 + 1.5 × (22 − (-20)) / (37 − (-20)) = 2.605263\n',
  );
  expect(stdout).toMatch(/case-2: infeasible, line 3: .*\n.*\n {2}the run failed, so the score is 0/);
  expect(stdout).toContain('Total: 2.605263 of 2 × 3 = 6, summed before rounding; rank 2 of 3');
  expect(stdout).toContain('Scaled to 75: 2.605263 × 75 / 6 = 32.565789');
});

test('--explain names the tie rule, and suggests a team for a typo', async () => {
  const folder = await exampleRun(TEAMS);
  const { instances } = JSON.parse((await cli(['score', folder, '--explain', 'alpha', '--json'])).stdout);
  expect(instances[1]).toMatchObject({ score: 3, arithmetic: 'z = z0 = z1 = 22, so the tie rule gives 3' });
  expect(await cli(['score', folder, '--explain', 'alfa'])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('there is no team "alfa"; did you mean "alpha"?'),
  });
});

test('--intervals adds the likely ranks', async () => {
  const { stdout } = await cli(['score', await exampleRun(TEAMS), '--intervals']);
  expect(stdout).toMatch(/Likely rank/);
  expect(stdout).toMatch(/gamma .* 2–3 │/);
});

test('every form of a provisional score says so', async () => {
  const folder = await exampleRun({ alpha: [PLANS.profit22, null], beta: [{ verdict: 'judge-error' }, PLANS.empty] });
  expect((await cli(['score', folder])).stdout).toContain('PROVISIONAL, not grades: 2 runs are missing');
  expect((await cli(['score', folder, '--explain', 'alpha'])).stdout).toMatch(/^PROVISIONAL/);
  const { stdout, stderr } = await cli(['score', folder, '--json']);
  expect([JSON.parse(stdout).unfinished, stderr]).toEqual([2, expect.stringContaining('provisional')]);
});

test("a table is scored with its assignment's weights, as a run is", async () => {
  const cwd = scratch({
    'hw/assignment.yaml': 'checker: tokens\nformula: 10 * z / best\nweights: { big: 3 }\n',
    'values.csv': 'team,small,big\nann,2,1\nbob,1,2\n',
  });
  const { stdout } = await cli(['score', 'values.csv', '--problem', 'hw', '--json'], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({ outOf: 40, standings: [{ team: 'bob', total: 35 }, { total: 25 }] });
});
