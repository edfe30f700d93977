import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../testing/browser.ts';
import { selling } from '../../testing/class-server.ts';
import { cli, EXAMPLE, scratch } from '../../testing/cli.ts';
import { needs } from '../../testing/tools.ts';

test("a feedback page follows the browser's language, and its switch", async (context) => {
  needs(context, 'chromium');
  const cwd = scratch({
    'one.txt': EXAMPLE,
    'teams/a/main': selling(2).replace('4 0', '9 0'),
    'teams/a/report.pdf': '',
    'teams/b/main': selling(3),
  });
  await cli(['run', '--teams', 'teams', '--instances', 'one.txt', '--out', 'out'], { cwd });
  await cli(['report', 'out', '--team', 'a', '--out', 'a.html'], { cwd });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ locale: 'zh-TW' });
  await page.goto(pathToFileURL(join(cwd, 'a.html')).href);
  await page.getByText('物流中心 1/2').first().waitFor();
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: join(process.env.SCREENSHOTS, 'feedback.png'), fullPage: true });
  const text = await page.locator('main').innerText();
  expect(text).toMatch(/沒有用到：report.pdf.*零售店 2 收到 9 單位.*執行失敗，得 0 分/s);
  expect(text).not.toMatch(/[a-z]{2} [a-z]{2,} [a-z]{2}/);

  await page.getByLabel('語言').selectOption('en');
  await page.getByText('store 2 receives 9, its demand is 4').first().waitFor();
  expect(await page.locator('html').getAttribute('lang')).toBe('en');
});
