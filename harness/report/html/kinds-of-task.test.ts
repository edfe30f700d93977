import { join } from 'node:path';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { selling } from '../../testing/class-server.ts';
import { cli, EXAMPLE, exampleVariant, scratch, writeFiles } from '../../testing/cli.ts';
import { cell, closeBrowser, expectText, open } from '../../testing/report-page.ts';
import { needs } from '../../testing/tools.ts';

beforeEach((context) => needs(context, 'chromium'));
afterAll(closeBrowser);

/** Grades the example teams of `init --task`, with these files added. */
async function gradeStarter(task: string, files = {}) {
  const cwd = join(scratch(), task);
  await cli(['init', cwd, '--task', task]);
  writeFiles(cwd, files);
  const { stdout, stderr } = await cli(['run', '--teams', 'teams', '--out', 'out'], { cwd });
  return { printed: stdout + stderr, page: await open(join(cwd, 'out/report.html')) };
}

test('an interactive run shows its transcript, or how to get one, and no limit on output', async () => {
  const { page } = await gradeStarter('interactive');
  await cell(page, 'example-thirds on small').click();
  await expectText(page.locator('#run'), /Transcript\s+< 20\n> \d+\n.*< correct/s);
  await cell(page, 'example-thirds on large').click();
  await expectText(page.locator('#run'), /No transcript was kept.*depot-judge replay/);
  expect(await page.locator('#rules dt').allInnerTexts()).toEqual(['CPU time', 'Memory']);
});

test('a task of answers has no times, memory or programs', async () => {
  const { printed, page } = await gradeStarter('answers', { 'teams/blank/city.out': '' });
  await cell(page, 'blank on city').click();
  await expectText(page.locator('#run'), 'The answer file is empty.');
  expect(printed + (await page.locator('main').innerText())).not.toMatch(/slowest|\btime\b|memory|stored outputs/i);
});

test("a package's groups explain the total, also without scripts, and are not resampled", async () => {
  const cwd = scratch({
    'p/problem.yaml': 'problem_format_version: 2025-09\ntype: scoring\n',
    'p/data/secret/a/test_group.yaml': 'max_score: 100\nscore_aggregation: pass-fail\n',
    ...Object.fromEntries(['1.in', '1.ans', '2.in', '2.ans'].map((name) => [`p/data/secret/a/${name}`, name[0]])),
    'teams/right/main': '#!/bin/sh\ncat\n',
    'teams/half/main': '#!/bin/sh\necho 1\n',
  });
  await cli(['run', '--problem', 'p', '--teams', 'teams', '--out', 'out'], { cwd });
  const page = await open(join(cwd, 'out/report.html'));
  await cell(page, 'half on a-2').click();
  await expectText(page.locator('#run'), /wrong-answer.*secret\/a\s+1 \/ 2\s+0 \/ 100/s);
  expect(await page.locator('#leaderboard').innerText()).not.toContain('Likely rank');
  await cli(['report', 'out', '--team', 'half', '--out', 'half.html'], { cwd });
  const plain = await open(join(cwd, 'half.html'), { javaScriptEnabled: false });
  await expectText(plain.locator('body'), 'secret/a: 0 of 100, with 1 of 2 accepted');
});

test('a feedback page says that its instances are the final ones, and that the median of repeats counts', async () => {
  const cwd = scratch({
    'instances/live.txt': EXAMPLE,
    'instances/final-1.txt': exampleVariant(1),
    'teams/a/main': selling(3),
    'teams/b/main': selling(2),
    'tournament.yaml': 'teams: teams\ninstances: instances\nfinal: [final-*]\nrepeats: 3\n',
  });
  await cli(['run', '--out', 'out'], { cwd });
  await cli(['report', 'out', '--team', 'a', '--out', 'a.html'], { cwd });
  const page = await open(join(cwd, 'a.html'));
  await expectText(page.locator('#rules'), /These are the final instances.*ran 3 times on each instance/s);
  await expectText(page.locator('#run'), 'The median of these repeats counts: 37; 37; 37.');
});
