import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { cli, EXAMPLE_PATH, scratch } from '../../../testing/cli.ts';
import { PLANS } from '../../../testing/example-run.ts';

test("check shows the parts of the statement's profit, from standard input", async () => {
  const { exitCode, stdout } = await cli(['check', EXAMPLE_PATH, '-'], { input: PLANS.profit37 });
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/revenue +97\n.*shipping +25\n.*centre cost +20\n.*store cost +15\n.*profit +37\n$/);
});

test.each([
  ['negative', PLANS.loss20, [], 0, -20],
  ['infeasible', PLANS.overDemand, [], 1, null],
  ['ok', PLANS.profit37.replaceAll('\n', ' \r\n'), [], 0, 37],
  ['malformed', PLANS.profit37.replaceAll('\n', ' \r\n'), ['--strict'], 1, null],
])('the verdict %s comes with its exit status', async (verdict, input, flags, status, profit) => {
  const { exitCode, stdout } = await cli(['check', EXAMPLE_PATH, '-', '--json', ...flags], { input });
  expect({ exitCode, ...JSON.parse(stdout) }).toMatchObject({ exitCode: status, verdict, profit });
});

test('--svg draws each centre, store and shipment', async () => {
  const path = join(scratch(), 'maps', 'plan.svg');
  await cli(['check', EXAMPLE_PATH, '-', '--svg', path], { input: PLANS.profit37 });
  const svg = readFileSync(path, 'utf8');
  expect(svg).toMatch(/^<svg xmlns=/);
  expect(svg).toContain('Centre 1: opened, ships 12 of 50');
  expect(svg).toContain('Centre 2: closed');
  expect(svg.match(/Store \d: \w+/g)?.map((title) => title.endsWith('built'))).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
  expect(svg.match(/<g class="shipments">.*/)?.[0].match(/<path/g)).toHaveLength(3);
});

test('--svg draws an infeasible plan, but not a malformed one, and never over an input', async () => {
  const cwd = scratch({ 'over.txt': PLANS.overDemand, 'bad.txt': 'hello' });
  const draw = (plan: string, svg: string) => cli(['check', EXAMPLE_PATH, plan, '--svg', svg], { cwd });
  expect((await draw('over.txt', 'over.svg')).exitCode).toBe(1);
  expect((await draw('bad.txt', 'bad.svg')).stderr).toContain('a malformed plan cannot be drawn');
  expect(['over.svg', 'bad.svg'].map((name) => existsSync(join(cwd, name)))).toEqual([true, false]);
  expect((await draw('over.txt', './over.txt')).exitCode).toBe(2);
  expect(readFileSync(join(cwd, 'over.txt'), 'utf8')).toBe(PLANS.overDemand);
});

test('a missing file is named, with exit status 2', async () => {
  expect(await cli(['check', EXAMPLE_PATH, 'none.txt'], { cwd: scratch() })).toMatchObject({
    exitCode: 2,
    stderr: 'error: none.txt: no such file or folder\n',
  });
});

test('a plan is checked as a run directory stores it, and a damaged one is not called malformed', async () => {
  const packed = gzipSync(PLANS.profit37);
  const cwd = scratch({ 'a.txt.gz': packed, 'torn.txt.gz': packed.subarray(0, 20) });
  const whole = await cli(['check', EXAMPLE_PATH, 'a.txt.gz', '--strict', '--json'], { cwd });
  expect(JSON.parse(whole.stdout)).toMatchObject({ verdict: 'ok', profit: 37 });
  expect(await cli(['check', EXAMPLE_PATH, 'torn.txt.gz'], { cwd })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('torn.txt.gz: a damaged gzip file'),
  });
});
