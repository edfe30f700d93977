import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { launchChromium } from './browser.ts';
import { needs } from './tools.ts';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Chromium, for as long as the test runs. */
export async function openBrowser(context) {
  needs(context, 'chromium');
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  return browser;
}

/** One person's own browser window on a phone, signed in by their link. `faults` notes whatever should never happen. */
export async function visit(browser, address, { token }, locale = 'en-GB') {
  const page = await (await browser.newContext({ locale, viewport: { width: 360, height: 740 } })).newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('dialog', (dialog) => faults.push(dialog.message()));
  page.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
  await page.goto(`${address}/#token=${token}`);
  await page.getByRole('navigation').waitFor();

  /** Reaches a control by Tab alone. */
  const tabTo = async (target) => {
    await target.waitFor();
    for (let presses = 0; presses < 100; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press('Tab');
    }
    throw new Error(`Tab never reaches ${target}`);
  };
  return {
    page,
    faults,
    tabTo,
    open: (path) => page.evaluate((hash) => location.assign(hash), `#/${path}`),
    sees: (text) => page.getByText(text).first().waitFor(),
    card: (name) => page.getByRole('region', { name, exact: true }),
    press: async (name, within = page) => {
      await tabTo(within.getByRole('button', { name, exact: true }));
      await page.keyboard.press('Enter');
    },
    type: async (label, text) => {
      await tabTo(page.getByLabel(label, { exact: true }).and(page.locator('input')));
      await page.keyboard.insertText(text);
    },
    expectAccessible: (name) => expectAccessible(page, name),
  };
}

/** Wide and light, then narrow and dark. With SCREENSHOTS set to a folder, it saves both for a person to look at. */
export async function expectAccessible(page, name) {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(AXE);
  for (const [colorScheme, width] of [
    ['light', 1200],
    ['dark', 360],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 740 });
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}-${width}.png`), fullPage: true });
    const { violations } = await page.evaluate('axe.run({ preload: false })');
    expect
      .soft(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        name,
      )
      .toEqual([]);
    expect.soft(await page.evaluate('document.documentElement.scrollWidth'), name).toBeLessThanOrEqual(width);
  }
}
