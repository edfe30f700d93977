import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { depotProblem } from '../../built-in/depot.ts';
import { scoreForReport } from '../../results/results.ts';
import { readState } from '../../store/state.ts';
import { launchChromium } from '../../testing/browser.ts';
import { cli, EXAMPLE_PATH, scratch } from '../../testing/cli.ts';
import { exampleRun, PLANS } from '../../testing/example-run.ts';
import { needs } from '../../testing/tools.ts';
import { printing } from '../../testing/tournament.ts';
import type { PageData } from './page-data.ts';
import { writeRunReport } from './write-report.ts';

const TEAMS = {
  zebra: [PLANS.profit37, { output: PLANS.profit37, stderr: 'zebra-secret', log: 'zebra-warning' }],
  mongoose: [{ output: PLANS.profit22, stderr: 'trying centre 1', log: 'unused variable' }, PLANS.overDemand],
  aardvark: [PLANS.empty, { verdict: 'time-limit', detail: 'aardvark-was-slow' }],
} as const;

let browser: Promise<Browser> | undefined;

beforeEach((context) => needs(context, 'chromium'));
afterAll(async () => (await browser)?.close());

/** Opens a page offline. The test fails on any error, dialog, or request for another file. */
async function open(path: string, options: BrowserContextOptions = {}): Promise<Page> {
  browser ??= launchChromium();
  const page = await (await browser).newPage({ offline: true, ...options });
  const url = pathToFileURL(path).href;
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('dialog', (dialog) => faults.push(dialog.message()));
  page.on('request', (request) => request.url() !== url && faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  return page;
}

async function reportOf(...tournament: Parameters<typeof exampleRun>): Promise<string> {
  return writeRunReport(scoreForReport(readState(await exampleRun(...tournament))), depotProblem(false));
}

function cell(page: Page, run: string): Locator {
  return page.locator('#heat-map').getByLabel(`${run}:`);
}

async function expectText(place: Locator, text: string | RegExp): Promise<void> {
  await expect.poll(() => place.innerText(), { timeout: 30_000 }).toMatch(text);
}

test('run leaves a page with the leaderboard, the limits, a map and three charts', async () => {
  const cwd = scratch({ 'solo.js': printing() });
  const flags = ['--instances', EXAMPLE_PATH, '--time-limit', '5', '--out', 'out'];
  expect((await cli(['run', 'solo.js', ...flags], { cwd })).stderr).toContain('Report: out/report.html');
  const page = await open(join(cwd, 'out/report.html'));
  await expectText(page.locator('#leaderboard'), /solo\s+3\.00/);
  await expectText(page.locator('#rules'), /5 s.*256 MiB.*--floor feasible/s);
  await expectText(page.locator('.parts'), /Revenue\s+97/);
  await page.locator('.chart-row svg').nth(2).waitFor();
  expect(await page.locator('.chart-row svg title').allTextContents()).toEqual([
    'solo\nexample: 65.7%',
    'solo\n2 × 6: 65.7%',
    expect.stringMatching(/^example\n[\d.]+% in /),
  ]);
});

test('the leaderboard sorts by mouse and by keyboard', async () => {
  const page = await open(await reportOf(TEAMS));
  const names = page.locator('#leaderboard tbody');
  await expectText(names, /zebra.*mongoose.*aardvark/s);
  await page.getByRole('button', { name: 'Team' }).click();
  await expectText(names, /aardvark.*mongoose.*zebra/s);
  await page.keyboard.press('Enter');
  await expectText(names, /zebra.*mongoose.*aardvark/s);
  expect(await page.locator('[aria-sort=descending]').innerText()).toBe('Team');
});

test('a click on a cell shows its arithmetic, its output, and its plan beside the best', async () => {
  const page = await open(await reportOf(TEAMS));
  const run = page.locator('#run');
  await cell(page, 'mongoose on case-1').click();
  await expectText(run, '1.5 + 1.5 × (22 − 0) / (37 − 0) = 2.391892');
  await expectText(run, /z1 = 37, set by zebra.*z0 = 0, set by aardvark.*12 ms.*15 ms.*2\.0 MiB/s);
  await expectText(run, /trying centre 1.*unused variable/s);
  await expectText(
    run,
    /This plan.*2 of 6 stores.*Revenue\s+62.*The best plan, by zebra.*3 of 6 stores.*Revenue\s+97/s,
  );
  await cell(page, 'mongoose on case-2').click();
  await expectText(run, /infeasible.*Violations\s+line 3: /s);
});

test('the heat map is one tab stop, moves by arrow keys, and spells out its verdicts', async () => {
  const page = await open(await reportOf(TEAMS));
  expect(await page.locator('#heat-map td button').allInnerTexts()).toEqual(['3', '3', '2.39', 'INF', '1.50', 'TLE']);
  await page.locator('#heat-map button[tabindex="0"]').focus();
  for (const key of ['ArrowDown', 'End', 'ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
  await expectText(page.locator(':focus'), 'TLE');
  await page.keyboard.press('Enter');
  await expectText(page.locator('#run-title:focus'), 'aardvark on case-2');
});

test.each([
  ['light', 'rgb(243, 245, 248)'],
  ['dark', 'rgb(14, 18, 24)'],
] as const)('on a phone in %s mode nothing is wider than the screen', async (colorScheme, background) => {
  const path = await reportOf({ ...TEAMS, ['W'.repeat(90)]: [PLANS.profit37, PLANS.profit37] });
  const page = await open(path, { viewport: { width: 360, height: 700 }, colorScheme });
  await page.locator('.chart-row svg').nth(2).waitFor();
  await page.locator('.map svg').waitFor();
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  expect(await page.evaluate('getComputedStyle(document.body).backgroundColor')).toBe(background);
});

test('hostile names and output stay text, with scripts or without', async () => {
  const name = '</script></noscript><img src=x onerror=alert(1)>';
  const stderr = '<!--<script>alert(2)</script>\x1b[31m$&';
  const path = await reportOf(
    { [name]: [{ verdict: 'crashed', detail: name, stderr, log: name }] },
    { notes: { [name]: [name] } },
  );
  const page = await open(path);
  await expectText(page.locator('#run-title'), `${name} on case-1`);
  expect(await page.locator('pre').allInnerTexts()).toEqual([stderr.replace('\x1b', '\\x1b'), name]);
  await page.locator('.chart-row svg').nth(2).waitFor();
  const plain = await open(path, { javaScriptEnabled: false });
  expect(await plain.locator('td').allInnerTexts()).toEqual(['1', name, '0.00']);
  expect([await page.locator('img').count(), await plain.locator('img').count()]).toEqual([0, 0]);
});

test("a feedback page holds no other team's name, plan or output", async () => {
  const notes = { mongoose: ['converted from Big5'], zebra: ['late'] };
  const folder = await exampleRun(TEAMS, {
    notes,
    bounds: { 'case-1': { upperBound: 108, bestProfit: 108, proven: true } },
  });
  await cli(['report', folder, '--team', 'mongoose']);
  const path = join(folder, 'feedback-mongoose.html');
  expect(readFileSync(path, 'utf8')).not.toMatch(/zebra|aardvark/);
  const page = await open(path);
  const data: PageData = JSON.parse((await page.locator('#data').textContent()) ?? '');
  expect(data.teams.map(({ runs }) => runs.map((run) => run?.plan))).toEqual([[...data.plans.keys()]]);
  await cell(page, 'mongoose on case-1').click();
  await expectText(
    page.locator('main'),
    /2 of 3.*Gap: .* 1 of 2 instances.*converted from Big5.*z1 = 37, set by another team.*trying centre 1/s,
  );
});

test('the rules make way for a wide leaderboard, so that its last column is in sight', async () => {
  const folder = await exampleRun({ 'a team with quite a long name': [PLANS.profit37, PLANS.overDemand] });
  await cli(['report', folder]);
  const page = await open(join(folder, 'report.html'), { viewport: { width: 1130, height: 800 } });
  const table = page.locator('.overview .scroller');
  expect(await table.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});

test('a provisional page says so above everything, and a lost plan costs only its map', async () => {
  const folder = await exampleRun({ alpha: [PLANS.profit37, { verdict: 'judge-error' }, null] });
  rmSync(join(folder, 'plans'), { recursive: true });
  const page = await open(await writeRunReport(scoreForReport(readState(folder)), depotProblem(false)));
  await expectText(page.locator('header'), /Provisional, not grades: 2 runs.*1 run has no map.*missing or altered/s);
  expect(await page.locator('#heat-map td button').allInnerTexts()).toEqual(['3', 'JE', '–']);
});

test('a large run keeps every score, and says which maps and output it left out', async () => {
  const noisy = (at: number) => ({ output: PLANS.profit37, stderr: `start ${at} ${'.'.repeat(20_000)} end` });
  const page = await open(await reportOf({ alpha: Array.from({ length: 220 }, (_, at) => noisy(at + 1)) }));
  await expectText(page.locator('header'), /190 runs have no map.*30 instances.*Output is cut to 4000 characters/s);
  await expectText(page.locator('#leaderboard'), '660.00');
  expect(await page.locator('#heat-map td button').count()).toBe(50);
  await page.getByLabel('Instances').selectOption('200');
  await cell(page, 'alpha on case-220').click();
  await expectText(page.locator('#run'), /tie rule gives 3.*start 220 .*\[…\].* end.*This plan is not in the page/s);
});
