import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { packageFile } from '../../../support/package-files.ts';
import { launchChromium } from '../../../testing/browser.ts';
import { openClass } from '../../../testing/class-server.ts';
import { needs } from '../../../testing/tools.ts';

/** Serves one of the starters, and signs a student in. */
async function siteOf(context, kind) {
  needs(context, 'chromium');
  const problem = packageFile('task-starters', kind);
  const { a1, address } = await openClass({ problem, instances: join(problem, 'instances'), samples: undefined });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ locale: 'en' });
  const visit = async (path, awaited) => {
    await page.goto(`${address}/#token=${a1.token}`);
    await page.getByRole('heading', { level: 2 }).first().waitFor();
    await page.goto(`${address}/#/${path}`);
    await page.getByText(awaited).first().waitFor();
  };
  return { a1, page, visit };
}

test('the home page shows the answer that counts on each instance, and which are missing', async (context) => {
  const { a1, page, visit } = await siteOf(context, 'answers');
  await a1.score('1 2 3 4 5 6 7 8\n', 'village.out');
  await a1.score('1 2\n', 'town.out');
  await visit('', '1 missing');
  const rows = page.getByRole('region', { name: "Your team's answers" }).getByRole('row');
  const texts = (await rows.allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
  expect(texts.slice(1)).toEqual([
    'city no-answer – 0.00',
    'town malformed – 0.00 2',
    'expected 20 whole numbers',
    'village ok 442 3.00 1',
  ]);
});

test("a sample's page shows the transcript", async (context) => {
  const { a1, page, visit } = await siteOf(context, 'interactive');
  const { id } = await a1.score('#!/bin/sh\nread n; echo 3; read reply; echo 17; read reply\n');
  await visit(`uploads/${id}/runs/small`, 'marks what the program printed');
  expect(await page.locator('pre').allInnerTexts()).toContain('< 20\n> 3\n< higher\n> 17\n< correct\n');
});

test("a sample's page shows the first difference", async (context) => {
  const { a1, page, visit } = await siteOf(context, 'tokens');
  await a1.score('#!/bin/sh\necho 3\n');
  await visit('uploads/1/runs/sample-2', 'Download the input');
  expect(await page.getByText('line 1: expected "2.5", found "3"').count()).toBe(1);
});
