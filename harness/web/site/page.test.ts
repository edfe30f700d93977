import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../testing/browser.ts';
import { openClass, pdfOf, selling } from '../../testing/class-server.ts';
import { needs } from '../../testing/tools.ts';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const MARKUP = '<img src=x onerror=alert(1)>';

/** A page that notes every error, dialogue, breach of its policy and request to another host. */
async function openPage(address) {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('dialog', (dialog) => faults.push(dialog.message()));
  page.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
  page.on('request', (request) => request.url().includes(address) || faults.push(request.url()));
  return { page, faults };
}

/** In both colour schemes, and on a phone, where nothing may stick out. */
async function expectAccessible(page) {
  await page.evaluate(AXE);
  for (const [colorScheme, width] of [
    ['dark', 360],
    ['light', 1280],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const { violations } = await page.evaluate('axe.run({ preload: false })');
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
  }
}

async function tabTo(page, target) {
  await target.waitFor();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${target}`);
}

async function press(page, name) {
  await tabTo(page, page.getByRole('button', { name, exact: true }));
  await page.keyboard.press('Enter');
}

test('a student signs in, hands in, reads why and takes a worse upload back, by keyboard', async (context) => {
  needs(context, 'chromium');
  const roster = `team,member\nalpha,a1\n${MARKUP},b1\n`;
  const { address, a1, b1 } = await openClass(
    { deadline: '2999-05-08 01:00', timezone: 'Asia/Taipei' },
    { 'roster.csv': roster },
  );
  await b1.score(selling(2));
  const { page, faults } = await openPage(address);
  await page.goto(address);
  await tabTo(page, page.getByLabel('The token or link'));
  await expectAccessible(page);
  await page.keyboard.insertText(a1.token);
  await page.keyboard.press('Enter');

  const handIn = async (label, name, content) => {
    const chooser = page.waitForEvent('filechooser');
    await tabTo(page, page.getByLabel(label));
    await page.keyboard.press('Space');
    await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  };
  await handIn('Drop a source file', MARKUP, selling(3, `echo '${MARKUP}' >&2`));
  await page.getByText('6.00 of 6 points').waitFor();
  await press(page, 'open');
  await page.locator('pre', { hasText: MARKUP }).waitFor();
  await page.waitForFunction(() => document.querySelector('.evidence img')?.naturalWidth > 0);
  await expectAccessible(page);
  expect(await page.getByRole('button', { name: 'secret' }).count()).toBe(0);

  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped'));
    return transfer;
  }, selling(0));
  await page.getByText('Drop a source file').dispatchEvent('drop', { dataTransfer });
  await page.getByText('It is worse than upload 2').waitFor();
  await press(page, 'Hand in upload 2 again');
  await page.getByRole('region', { name: 'Upload 4' }).getByText('6.00 of 6 points').waitFor();

  await handIn('Drop your report', 'report.pdf', pdfOf(9));
  await page.getByText('This report has 9 pages').waitFor();
  await expectAccessible(page);
  expect(await page.locator('main').innerText()).toMatch(/2999-05-08 01:00.*Asia\/Taipei.*<img src=x/s);
  await press(page, 'Sign out');
  await page.getByLabel('The token or link').waitFor();
  await page.reload();
  await page.getByLabel('The token or link').waitFor();
  expect(faults).toEqual([]);
});

test('staff follow their link, change settings, record an exception and see who moved', async (context) => {
  needs(context, 'chromium');
  const { address, a1, staff, classroom } = await openClass({ samples: ['op*'] });
  await a1.score(selling(3), MARKUP);
  const { page, faults } = await openPage(address);
  await page.goto(`${address}/#token=${staff.token}`);
  await page.getByText('No upload yet: beta, gamma').waitFor();
  expect(page.url()).toBe(`${address}/`);

  await page.getByLabel('Seconds between').fill('90');
  await page.getByLabel('hidden').check();
  await press(page, 'Save settings');
  await page.getByText('Saved.').waitFor();
  expect(classroom.settings).toMatchObject({ interval: 90, leaderboard: 'hidden', samples: ['op*'] });

  await page.getByRole('combobox', { name: 'Team' }).selectOption('alpha');
  await page.getByLabel('Penalty').fill('50%');
  await page.getByLabel('Reason').fill(MARKUP);
  await press(page, 'Record exception');
  await page.getByRole('region', { name: 'Who moved' }).getByText('-3.00').waitFor();
  await page.getByRole('button', { name: 'Show upload 1' }).first().click();
  await page.getByText('3.00 of 6 points').waitFor();
  await page.getByText(`penalty of 50% (${MARKUP})`).waitFor();

  const download = page.waitForEvent('download');
  await press(page, 'gradebook.csv');
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('alpha');
  await expectAccessible(page);
  expect(faults).toEqual([]);
});
