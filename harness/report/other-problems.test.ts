import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readSheet } from 'read-excel-file/node';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../testing/browser.ts';
import { cli, scratch } from '../testing/cli.ts';
import { exampleRun, PLANS } from '../testing/example-run.ts';
import { GUESSING_GAME, guessing } from '../testing/guessing-game.ts';
import { needs } from '../testing/tools.ts';

const FORMULA = '3 * (baseline - z) / (baseline - best)';
const TEAMS = { 'low.c': guessing('-0.125 * n'), 'high.c': guessing('0.25 * n') };

async function played(baseline: string) {
  const cwd = scratch({ ...GUESSING_GAME, ...TEAMS, 'naive.c': baseline });
  const flags = ['--problem', 'game', '--baseline', 'naive.c', '--formula', FORMULA, '--out', 'out'];
  const run = await cli(['run', 'low.c', 'high.c', ...flags], { cwd });
  return { cwd, run, ask: (...args) => cli(args, { cwd }) };
}

test("tables, sheets and --explain use the problem's words, direction, formula and baseline", async (context) => {
  needs(context, 'g++');
  const { cwd, run, ask } = await played(guessing('n'));
  expect(run.stdout).toMatch(
    /Mean risk.* 1 │ low +│ +6\.00 │ +2 │ +-0\.1875 .* 2 │ high +│ +4\.00 .*│ +│ baseline +│ +│ +│ +1\.5 /s,
  );
  const explained = (await ask('score', 'out', '--explain', 'high')).stdout;
  expect(explained).toContain('worst = 0.25 (high), best = -0.125 (low), baseline = 1');
  expect(explained).toContain('3 * (1 - 0.25) / (1 - (-0.125)) = 2.000000');
  const tried = JSON.parse((await ask('score', 'out', '--formula', '2 - (rank - 1) / (count - 1)', '--json')).stdout);
  expect(tried).toMatchObject({ outOf: 4, standings: [{ total: 4 }, { total: 2 }], baseline: { meanValue: 1.5 } });
  expect((await ask('score', 'out', '--formula', 'none')).stdout).toContain('\nThe lowest risk is best.');
  const sheet = (await ask('report', 'out', '--format', 'md', '--formula', '10 - z')).stdout;
  expect(sheet).toContain('20.38');
  await ask('report', 'out', '--out', 'all.xlsx');
  expect(await readSheet(join(cwd, 'all.xlsx'), 'Values')).toEqual([
    ['team', 'one', 'two'],
    ['low', -0.125, -0.25],
    ['high', 0.25, 0.5],
    ['baseline', 1, 2],
  ]);
  const compared = (await ask('compare', 'out', 'high', 'baseline')).stdout;
  expect(compared).toMatch(/2 wins.*in risk: +-1\.125/s);
  expect(run.stdout + explained + sheet + compared).not.toMatch(/profit|money|z0|centre/i);
});

test('a failed baseline makes its instance provisional everywhere', async (context) => {
  needs(context, 'g++');
  const { run, ask } = await played(guessing('n', 'n == 2'));
  expect(run.exitCode).not.toBe(0);
  expect(run.stdout).toMatch(/PROVISIONAL, not grades: the baseline has no value on two \(crashed/);
  expect(JSON.parse((await ask('score', 'out', '--json')).stdout)).toMatchObject({
    unfinished: 1,
    provisional: ['two'],
  });
  expect((await ask('score', 'out', '--explain', 'low')).stdout).toContain('the baseline has no value here');
  expect((await ask('report', 'out', '--format', 'csv')).stdout).toContain('PROVISIONAL');
  expect(JSON.parse((await ask('score', 'out', '--formula', 'none', '--json')).stdout).unfinished).toBe(0);
});

test("the page shows the baseline unranked, and a drawing's scripts never run", async (context) => {
  needs(context, 'g++');
  needs(context, 'chromium');
  const { cwd, ask } = await played(guessing('n'));
  await ask('report', 'out');
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const faults: string[] = [];
  page.on('dialog', (dialog) => faults.push(dialog.message()));
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(pathToFileURL(join(cwd, 'out/report.html')).href);
  await page.locator('#heat-map').getByLabel('high on one:').click();
  await page.locator('.chart-row svg').nth(1).waitFor();
  const text = await page.locator('main').innerText();
  expect(text).toMatch(
    /Mean risk.*baseline\s+1\.5.*3 \* \(1 - 0\.25\) \/ \(1 - \(-0\.125\)\) = 2\.000000.*The best answer, by low/s,
  );
  expect(text).not.toMatch(/profit|plan\b|centre|store/i);
  await expect.poll(() => page.evaluate('[...document.images].map((image) => image.naturalWidth)')).toEqual([40, 40]);
  expect(faults).toEqual([]);
});

test('a table of real values is scored in either direction, against its baseline row', async () => {
  const cwd = scratch({ 't.csv': 'team;instance;risk\nnaive;i;0,4\na;i;0,1\nb;i;0,3\nc;i;0,25\nd;i;\n' });
  const score = (...flags) => cli(['score', 't.csv', ...flags], { cwd });
  const { stdout } = await score('--objective', 'min', '--formula', FORMULA, '--baseline', 'naive', '--json');
  expect(JSON.parse(stdout).standings.map(({ team, total }) => `${team} ${total}`)).toEqual([
    'a 3',
    'c 1.5',
    'b 1',
    'd 0',
  ]);
  expect((await score('--objective', 'max')).stdout).toMatch(/ 1 │ naive/);
  expect((await score('--formula', FORMULA)).stderr).toContain('name its row with --baseline');
  expect((await score('--formula', '3 * zz')).stderr).toMatch(/--formula.*at character 5/);
});

test('a bound that is not tight gives the gap as a range, which a better team narrows', async () => {
  const bounds = { 'case-1': { upperBound: 100, bestProfit: 30 } };
  const folder = await exampleRun({ a: [PLANS.profit37], b: [PLANS.profit22] }, { bounds });
  expect((await cli(['score', folder])).stdout).toMatch(/ 0% to 63\.0% .* 40\.5% to 78\.0% /s);
  expect(JSON.parse((await cli(['score', folder, '--json'])).stdout).standings[1]).toMatchObject({
    gap: 0.78,
    gapToBest: 15 / 37,
  });
  expect((await cli(['report', folder, '--format', 'csv'])).stdout).toContain('gap %,gap to best known %');
});

test('a penalty moves nobody else, and a disqualified team is not scored even if it has a penalty too', async () => {
  const exceptions = { a: { disqualified: true, penalty: 1 }, b: { penalty: '10%', reason: 'late' } };
  const folder = await exampleRun(
    { a: [PLANS.profit37], b: [PLANS.profit22], c: [PLANS.empty] },
    { settings: { exceptions } },
  );
  expect((await cli(['score', folder])).stdout).toMatch(
    /b +│ +2\.70 .*c +│ +1\.50 .*a +│ +0\.00 .*a: disqualified.*took 0\.3 off/s,
  );
  expect((await cli(['score', folder, '--explain', 'b'])).stdout).toMatch(
    /\(late\).*Total: 3\.000000 − 0\.300000 = 2\.700000/s,
  );
});
