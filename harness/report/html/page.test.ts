import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { depotProblem } from '../../built-in/depot.ts';
import { scoreForReport } from '../../results/score-state.ts';
import { readState } from '../../store/state.ts';
import { selling } from '../../testing/class-server.ts';
import { cli, EXAMPLE, EXAMPLE_PATH, scratch } from '../../testing/cli.ts';
import { exampleRun, PLANS } from '../../testing/example-run.ts';
import { cell, closeBrowser, expectText, open } from '../../testing/report-page.ts';
import { expectAccessible } from '../../testing/site-visitor.ts';
import { needs } from '../../testing/tools.ts';
import { printing } from '../../testing/tournament.ts';
import type { PageData } from './page-data.ts';
import { renderPage, writeRunReport } from './write-report.ts';

const TEAMS = {
  zebra: [PLANS.profit37, { output: PLANS.profit37, stderr: 'zebra-secret', log: 'zebra-warning' }],
  mongoose: [{ output: PLANS.profit22, stderr: 'trying centre 1', log: 'unused variable' }, PLANS.overDemand],
  aardvark: [PLANS.empty, { verdict: 'time-limit', detail: 'aardvark-was-slow' }],
} as const;

beforeEach((context) => needs(context, 'chromium'));
afterAll(closeBrowser);

async function reportOf(...tournament: Parameters<typeof exampleRun>): Promise<string> {
  return writeRunReport(scoreForReport(readState(await exampleRun(...tournament))), depotProblem(false));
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
  expect(await plain.locator('td').allInnerTexts()).toEqual(['1', name, '0.00', '1 crashed']);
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
    /converted from Big5.*2 of 3.*Gap: .* 1 of 2 instances.*z1 = 37, set by another team.*trying centre 1/s,
  );
});

const PAIR = [
  { id: 'm1', name: 'Example Mongoose', team: 'mongoose' },
  { id: 'z1', name: 'Example Zebra', team: 'zebra' },
];

test('a run shows what the program printed, and who is in the team', async () => {
  const teams = { zebra: [PLANS.profit37, ''], mongoose: ['Enter n: <b>\x1b', PLANS.profit22] };
  const page = await open(await reportOf(teams, { roster: PAIR }));
  await expectText(page.locator('#leaderboard'), 'Example Zebra (z1)');
  await cell(page, 'mongoose on case-1').click();
  await expectText(page.locator('#run'), /Example Mongoose \(m1\).*malformed.*printed\s+Enter n: <b>\\x1b.*plans\//s);
  await cell(page, 'zebra on case-2').click();
  await expectText(page.locator('#run'), 'The program printed nothing.');
});

test('the report breaks no rule of accessibility', async () => {
  const page = await open(await reportOf(TEAMS, { roster: PAIR }));
  await page.locator('.chart-row svg').nth(2).waitFor();
  await expectAccessible(page, 'report');
});

test('a run has a link, which outlasts a reload, and Back returns to the run before', async () => {
  const page = await open(await reportOf({ ...TEAMS, '第 1 組 #&%+': [PLANS.empty, PLANS.empty] }));
  const title = page.locator('#run-title');
  await cell(page, 'mongoose on case-2').click();
  await cell(page, '第 1 組 #&%+ on case-1').click();
  await page.reload();
  await expectText(title, '第 1 組 #&%+ on case-1');
  expect(await page.getByRole('link', { name: 'Link to this run' }).evaluate((link) => link.href)).toBe(page.url());
  await page.goBack();
  await expectText(title, 'mongoose on case-2');
  await page.evaluate('location.hash = "team=gone"');
  await expectText(page.getByRole('alert'), 'not in this page');
});

test('with thirty long names on a phone, no row, figure, name or focused cell is hidden', async () => {
  const names = Array.from({ length: 30 }, (_, at) => `作業研究期中專題 operations research team ${at}`);
  const teams = Object.fromEntries(names.map((name) => [name, Array(12).fill({ verdict: 'time-limit' })]));
  const page = await open(await reportOf(teams), { viewport: { width: 360, height: 700 } });
  await expectText(page.locator('#leaderboard tbody tr').last(), /Wins: 0.*Failures: 12 time-limit/);
  const clipped = await page
    .locator('#leaderboard .scroller, .name')
    .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth + 1).length);
  expect([clipped, await page.locator('[data-more~=below]').count()]).toEqual([0, 0]);
  await page.locator('#heat-map button[tabindex="0"]').focus();
  for (const key of ['End', ...Array(11).fill('ArrowLeft')]) {
    await page.keyboard.press(key);
    const isOnTop = await page.locator(':focus').evaluate((focused) => {
      const { left, top } = focused.getBoundingClientRect();
      return document.elementFromPoint(left + 3, top + 5) === focused;
    });
    expect(isOnTop, key).toBe(true);
  }
});

test("the instances' names stay in sight above their own columns, and never cover the focused cell", async () => {
  const teams = Array.from({ length: 40 }, (_, at) => [`team ${at}`, Array(12).fill({ verdict: 'time-limit' })]);
  const page = await open(await reportOf(Object.fromEntries(teams)), { viewport: { width: 360, height: 500 } });
  await page.locator('#heat-map button[tabindex="0"]').focus();
  for (const key of [...Array(39).fill('ArrowDown'), 'End', ...Array(20).fill('ArrowUp')])
    await page.keyboard.press(key);
  const heading = page.locator('#heat-map').getByText('case-12', { exact: true });
  const isAboveFocus = async () => {
    const [name, focused] = [await heading.boundingBox(), await page.locator(':focus').boundingBox()];
    return name.y >= 0 && name.y + name.height <= focused.y && Math.abs(name.x - focused.x) <= 2;
  };
  await expect.poll(isAboveFocus, { timeout: 30_000 }).toBe(true);
});

test("an instance's very long name stays within its column", async () => {
  const instances = { [`${'a-long-name-'.repeat(9)}1`]: EXAMPLE };
  const page = await open(await reportOf({ alpha: [PLANS.profit37] }, { instances }));
  const textWidth = await page.locator('#heat-map .headings span').evaluate((heading) => {
    const range = document.createRange();
    range.selectNodeContents(heading);
    return range.getBoundingClientRect().width;
  });
  expect(textWidth).toBeLessThan(45);
});

test("the review's many notes start folded, and a finding to decide never does", async () => {
  const copies = [1, 2, 3].flatMap((units) => ['a', 'b'].map((team) => [`teams/${team}${units}/main`, selling(units)]));
  const cwd = scratch({ ...Object.fromEntries(copies), 'teams/c/work.zip': 'PK\x03\x04 broken'.repeat(9) });
  await cli(['run', '--teams', 'teams', '--instances', EXAMPLE_PATH, '--out', 'out'], { cwd });
  const review = (await open(join(cwd, 'out/report.html'))).locator('#review');
  await expectText(review, /work\.zip.*\d notes$/s);
  await review.locator('summary').press('Enter');
  await expectText(review, 'the same files');
});

test("the team's picker shows a long name whole where there is room", async () => {
  const name = 'The Operations Research Midterm Project Team';
  const page = await open(await reportOf({ [`${name} 1`]: [PLANS.profit37], [`${name} 2`]: [PLANS.profit22] }));
  const widthOf = async (selector) => (await page.locator(selector).first().boundingBox()).width;
  expect(await widthOf('#run select')).toBeGreaterThan(0.7 * (await widthOf('#run-title bdi')));
});

test('a feedback page without scripts says why runs failed', async () => {
  const folder = await exampleRun(TEAMS);
  await cli(['report', folder, '--team', 'aardvark']);
  const page = await open(join(folder, 'feedback-aardvark.html'), { javaScriptEnabled: false });
  await expectText(page.locator('body'), 'time-limit on case-2: aardvark-was-slow');
});

test("the staff's rules are in Chinese too", async () => {
  const teams = {
    a: [PLANS.profit37, PLANS.profit37],
    b: [PLANS.empty, PLANS.profit22],
    c: [PLANS.loss20, PLANS.empty],
    d: [PLANS.profit22, PLANS.empty],
  };
  const options = {
    settings: { exceptions: { a: { penalty: '10%' } } },
    bounds: { 'case-1': { upperBound: 108, bestProfit: 108, proven: true } },
  };
  const page = await open(await reportOf(teams, options), { locale: 'zh-TW' });
  await expectText(page.locator('#rules'), '改用 --floor nonnegative');
  expect(await page.locator('#rules').innerText()).not.toMatch(/[a-z]{2} [a-z]{2,} [a-z]{2}/);
});

test('the working shows the branch that was taken, and says when the baseline was not beaten', async () => {
  const folder = await exampleRun({ zebra: [PLANS.profit37], mongoose: [PLANS.profit22], naive: [PLANS.profit22] });
  const rules = ['--formula', 'z > baseline ? 3 * (z - baseline) / (best - baseline) : 0', '--baseline', 'naive'];
  const explain = async (team) => (await cli(['score', folder, ...rules, '--explain', team])).stdout;
  expect(await explain('zebra')).toContain('  37 > 22 is true, so 3 * (37 - 22) / (37 - 22) = 3.000000');
  expect(await explain('mongoose')).toContain(
    "z = 22 does not beat the baseline's 22; 22 > 22 is false, so the score is 0",
  );
});

test('an upload with no program and a damaged one are told from one that does not compile', async () => {
  const cwd = scratch({
    'teams/a/report.pdf': '%PDF-1.4\n',
    'teams/b/work.zip': 'PK\x03\x04 broken'.repeat(9),
    'teams/c/main.js': 'let (',
  });
  await cli(['run', '--teams', 'teams', '--instances', EXAMPLE_PATH, '--out', 'out'], { cwd });
  const page = await open(join(cwd, 'out/report.html'));
  await expectText(page.locator('#leaderboard'), /no program in the upload.*unreadable upload.*1 compile-error/s);
  expect(await page.locator('#heat-map td button').allInnerTexts()).toEqual(['NOP', 'FILE', 'CE']);
  await cell(page, 'b on example').click();
  await expectText(page.locator('#run .badge'), 'unreadable upload');
});

test.each([true, false])(
  'a feedback page gives a penalty or disqualification first; scripts: %s',
  async (javaScriptEnabled) => {
    const exceptions = { mongoose: { penalty: '10%', reason: 'two hours late' }, zebra: { disqualified: true } };
    const folder = await exampleRun(TEAMS, { settings: { exceptions } });
    for (const [team, text] of [
      ['mongoose', /10%.* took .* off the total.*two hours late.*Total/s],
      ['zebra', /Disqualified, so it scores 0.*Total/s],
    ]) {
      await cli(['report', folder, '--team', team]);
      await expectText(
        (await open(join(folder, `feedback-${team}.html`), { javaScriptEnabled })).locator('body'),
        text,
      );
    }
  },
);

test("a feedback page holds only the team's own members, and its output and features on samples only", async () => {
  const teams = { zebra: ['zebra-sample', 'zebra-secret'], mongoose: [`${PLANS.profit22}\n`, PLANS.profit37] };
  const scored = scoreForReport(
    readState(await exampleRun(teams, { roster: PAIR, settings: { samples: ['case-1'] } })),
  );
  for (const instance of scored.state.instances) instance.features = { first: `value-of-${instance.name}` };
  const html = await renderPage(scored, scored.board.teams.indexOf('mongoose'));
  expect(html.match(/zebra|Example \w+|value-of-[\w-]+/gi)).toEqual([
    'Example Mongoose',
    'Example Mongoose',
    'value-of-case-1',
  ]);
  const data: PageData = JSON.parse(html.match(/id="data">(.*?)<\/script>/)[1]);
  const outputs = data.outputs.map((packed) => JSON.parse(inflateRawSync(Buffer.from(packed, 'base64')).toString()));
  expect(outputs).toEqual([`${PLANS.profit22}\n`]);
  expect(data.teams[0].runs.map(({ output }) => output)).toEqual([0, 'secret']);
});

test('the rules move below a wide leaderboard, so that its last column is visible', async () => {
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
