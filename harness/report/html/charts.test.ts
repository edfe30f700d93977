import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../testing/browser.ts';
import { cli, scratch } from '../../testing/cli.ts';
import { COST_GAME, costing } from '../../testing/cost-game.ts';
import { needs } from '../../testing/tools.ts';

test('the charts show gaps to the best ever, grouped and filtered by a feature, with the history', async (context) => {
  needs(context, 'python3', 'chromium');
  const cwd = scratch({ ...COST_GAME, 'mine.py': costing('n') });
  await cli(['run', 'mine.py', '--out', 'out', '--no-report', '--label', '<b>first</b>'], { cwd });
  const reportsKind = `print('[DATA] kind =', 'easy' if n == 10 else 'hard', file=sys.stderr)`;
  writeFileSync(join(cwd, 'mine.py'), costing('5 if n == 10 else 1250', reportsKind));
  await cli(['run', 'mine.py', '--out', 'out'], { cwd });

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  await page.goto(pathToFileURL(join(cwd, 'out/report.html')).href);
  const titlesIn = (place) => expect.poll(() => place.locator('svg title').allTextContents(), { timeout: 30_000 });
  const groups = page.locator('.chart-row figure').first();

  await titlesIn(groups).toEqual(['mine\nlarge: 25.0%', expect.stringMatching(/^mine\nsmall: 0/)]);
  await titlesIn(page.locator('#history')).toEqual(
    expect.arrayContaining(['#1 mine (<b>first</b>)\n25.0%', '#2 mine\n10.0%']),
  );
  expect(await page.locator('#worst').innerText()).toMatch(/large-1\s+1,250\s+1,000\s+25\.0%/);

  await page.getByLabel('Group by').selectOption('kind');
  await page.getByLabel('Count').selectOption({ label: 'only n 10' });
  await titlesIn(groups).toEqual([expect.stringMatching(/^mine\neasy: 0/)]);
  expect(await page.locator('#worst').count()).toBe(0);
});
