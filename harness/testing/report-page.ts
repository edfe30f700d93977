import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { launchChromium } from './browser.ts';

let browser: Promise<Browser> | undefined;

/** For `afterAll`: the tests of one file share a browser. */
export async function closeBrowser(): Promise<void> {
  await (await browser)?.close();
  browser = undefined;
}

/** Opens a page offline. The test fails on any error, dialog, or request for another file. */
export async function open(path: string, options: BrowserContextOptions = {}): Promise<Page> {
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

export function cell(page: Page, run: string): Locator {
  return page.locator('#heat-map').getByLabel(`${run}:`);
}

export async function expectText(place: Locator, text: string | RegExp): Promise<void> {
  await expect.poll(() => place.innerText(), { timeout: 30_000 }).toMatch(text);
}
