import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../../testing/browser.ts';
import { openClass, pdfOf, selling } from '../../../testing/class-server.ts';
import { EXAMPLE } from '../../../testing/cli.ts';
import { visit } from '../../../testing/site-visitor.ts';
import { needs } from '../../../testing/tools.ts';

const MARKUP = '<img src=x onerror=alert(1)>';
const UPLOADS = '**/api/submissions';

async function openBrowser() {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  return browser;
}

const fileOf = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
const choose = (page, name, content) => page.locator('input[type=file]').setInputFiles(fileOf(name, content));
const filesOf = async (caller) => (await caller.get('team')).submissions.map(({ file }) => file);

/** Keeps the next upload in transit. `held` resolves to its request, for the test to let through. */
async function holdNextUpload(page) {
  let hold = null;
  const held = new Promise((resolve) => {
    hold = resolve;
  });
  await page.route(UPLOADS, (route) => hold(route), { times: 1 });
  return { held };
}

async function downloaded(page, name) {
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name }).click();
  return readFileSync(await (await download).path(), 'utf8');
}

test('two students play at once: one in English by keyboard, and one in Chinese on a phone', async (context) => {
  needs(context, 'chromium');
  const roster = `team,member,name\nalpha,a1,Example One\n${MARKUP},b1,範例同學\n`;
  const { address, a1, b1 } = await openClass(
    { deadline: '2999-05-08 01:00', timezone: 'Asia/Taipei' },
    { 'roster.csv': roster },
  );
  const browser = await openBrowser();
  const one = await visit(browser, address, a1);
  const other = await visit(browser, address, b1, 'zh-TW');

  const english = async ({ page, tabTo, expectAccessible }) => {
    const follow = async (name) => {
      await tabTo(page.getByRole('link', { name, exact: true }).first());
      await page.keyboard.press('Enter');
    };
    await follow('Read the task');
    await page.locator('.statement math').first().waitFor();
    await page.waitForFunction(() => document.querySelector('.statement img').naturalWidth > 0);
    expect(await downloaded(page, 'open.txt')).toBe(EXAMPLE);
    await follow('Overview');
    const chooser = page.waitForEvent('filechooser');
    await tabTo(page.getByLabel('Choose a source file'));
    await page.keyboard.press('Space');
    await (await chooser).setFiles(fileOf(MARKUP, selling(3, `echo '${MARKUP}' >&2`)));
    await page.getByText('6.00 of 6 points').waitFor();
    await follow('Every result');
    await follow('open');
    await page.reload();
    await page.locator('pre', { hasText: MARKUP }).waitFor();
    await page.waitForFunction(() => document.querySelector('.evidence img')?.naturalWidth > 0);
    await expectAccessible('student-run');
    await follow('Overview');
    await choose(page, 'broken', '#!/bin/sh\necho Enter n:\n');
    await page.getByText('It is worse than upload').waitFor();
    await expectAccessible('student-overview');
    await tabTo(page.getByRole('button', { name: /Hand in upload \d+ again/ }));
    await page.keyboard.press('Enter');
    await page.getByText('6.00 of 6 points').waitFor();
    await page.getByRole('link', { name: '1 of 2' }).waitFor();
  };
  const chinese = async ({ page, expectAccessible }) => {
    await choose(page, 'greedy', selling(2).replace('4 0', '9 0'));
    await page.getByText('零售店 2 收到 9 單位，但需求量只有 4').waitFor();
    await page.getByRole('link', { name: '完整結果' }).click();
    await page.getByText('答案違反了題目的規則：有零售店收到的數量超過需求量').waitFor();
    await expectAccessible('student-upload');
    await page.getByRole('link', { name: '試跑', exact: true }).click();
    await page.getByText('選擇要試跑的檔案').waitFor();
    await choose(page, 'idea', selling(3));
    await page.getByRole('link', { name: '下載輸出' }).waitFor();
    await expectAccessible('student-trial');
    await page.getByRole('link', { name: '報告', exact: true }).click();
    await page.getByText('選擇報告檔案').waitFor();
    await choose(page, '報告.pdf', pdfOf(2));
    expect(await downloaded(page, '報告.pdf')).toBe(pdfOf(2));
    await expectAccessible('student-report');
    await page.getByRole('link', { name: '題目' }).click();
    await page.getByRole('heading', { name: '物流中心與零售店的選址' }).waitFor();
    await expectAccessible('student-task');
    await page.getByLabel('語言', { exact: true }).selectOption('en');
    await page.getByRole('heading', { name: 'Where to build' }).waitFor();
    await page.reload();
    await page.getByRole('link', { name: 'Leaderboard' }).click();
    await page.getByRole('rowheader', { name: MARKUP }).waitFor();
    await expectAccessible('student-leaderboard');
  };
  await Promise.all([english(one), chinese(other)]);
  expect(await filesOf(b1)).toEqual(['greedy']);
  expect([...one.faults, ...other.faults]).toEqual([]);
});

test('no file is dropped or doubled, and a lost answer is looked into', async (context) => {
  needs(context, 'chromium');
  const { address, a1, b1 } = await openClass();
  await b1.score(selling(2));
  const { page, faults } = await visit(await openBrowser(), address, a1);

  const first = await holdNextUpload(page);
  await choose(page, 'first', selling(3));
  await choose(page, 'second', selling(0));
  await choose(page, 'second', selling(0));
  await page.getByText('second waits for the file before it').waitFor();
  await (await first.held).continue();
  await page.getByRole('button', { name: 'Hand in upload 2 again' }).dblclick();
  await page.getByText('was received as upload 4').waitFor();

  await page.route(UPLOADS, (route) => a1.upload(selling(2), 'unanswered').then(() => route.abort()), { times: 1 });
  await choose(page, 'unanswered', selling(2));
  await page.getByText('unanswered was received as upload 5').waitFor();

  await page.route(UPLOADS, (route) => route.abort(), { times: 1 });
  await choose(page, 'lost', selling(3));
  await page.getByRole('link', { name: 'Leaderboard' }).click();
  await page.getByText('the server does not have it so far').waitFor();
  await page.getByRole('button', { name: 'Send it again' }).click();
  await page.getByRole('link', { name: 'Overview' }).click();
  await page.getByText('lost was received as upload 6').waitFor();
  expect(await filesOf(a1)).toEqual(['lost', 'unanswered', 'first', 'second', 'first']);
  expect(faults).toEqual([]);
});

test('a damaged zip is called unreadable, and not a compile-error', async (context) => {
  needs(context, 'chromium');
  const { address, a1 } = await openClass();
  await a1.score('PK\x03\x04 broken'.repeat(9), 'work.zip');
  const { page } = await visit(await openBrowser(), address, a1);
  await page
    .locator('.badge', { hasText: /^unreadable upload$/ })
    .first()
    .waitFor();
  expect(await page.locator('main').innerText()).not.toContain('compile-error');
});

test('a file that waits while another student signs in is not sent in their name', async (context) => {
  needs(context, 'chromium');
  const { address, a1, b1 } = await openClass();
  const { page } = await visit(await openBrowser(), address, a1);
  const first = await holdNextUpload(page);
  await choose(page, 'first', selling(3));
  await choose(page, 'second', selling(2));
  await page.getByText('second waits').waitFor();
  await page.goto(`${address}/#token=${b1.token}`);
  await page.getByRole('banner').getByText('beta').waitFor();
  await (await first.held).fulfill({ status: 202, json: { id: 1, late: false } });
  await choose(page, 'own', selling(0));
  await page.getByText('own was received').waitFor();
  expect(await filesOf(b1)).toEqual(['own']);
});

test('the boxes say what an upload would do now, and a refusal is in sight on a phone', async (context) => {
  needs(context, 'chromium');
  const first = await openClass();
  await first.a1.score(selling(3));
  await first.a1.score(selling(0));
  await first.b1.score(selling(2));
  await first.a1.report(pdfOf(1));
  const browser = await openBrowser();
  const hint = async ({ address, a1 }, path = '') => {
    const { page } = await visit(browser, address, a1);
    await page.setViewportSize({ width: 360, height: 480 });
    await page.goto(`${address}/#/${path}`);
    return { page, text: await page.locator('.drop').innerText() };
  };

  const spaced = await hint(await first.again({ interval: 3600 }));
  expect(spaced.text).toContain('The last upload by any member counts');
  await spaced.page.getByText(/next upload is allowed at \w+ \d{4}-/).waitFor();
  await spaced.page.getByRole('button', { name: 'Hand in upload 1 again' }).click();
  const refusal = spaced.page.getByText('came too soon');
  await expect.poll(async () => (await refusal.boundingBox()).y, { timeout: 20_000 }).toBeGreaterThanOrEqual(-1);
  expect((await refusal.boundingBox()).y).toBeLessThan(480);

  const pinned = await first.again({ exceptions: { alpha: { upload: 'upload-1' } } });
  expect((await hint(pinned)).text).toContain('Staff have chosen which of your uploads counts');

  const now = `${new Date().toISOString().slice(0, 19)}Z`;
  const closed = await first.again({ exceptions: {}, deadline: now, reportDeadline: now });
  const late = await hint(closed);
  expect(late.text).toContain('is judged and kept, but does not count');
  await late.page.getByText('It is worse than upload 1').waitFor();
  expect(await late.page.getByRole('button', { name: /again/ }).count()).toBe(0);
  const { page } = await hint(closed, 'report');
  await page.getByText('does not replace the one that came on time').waitFor();
});

test.for(['en', 'zh-TW'])("a student's first screen in %s loads at most 150 KB", async (locale, context) => {
  needs(context, 'chromium');
  const { address, a1 } = await openClass();
  await a1.score(selling(3));
  const { page } = await visit(await openBrowser(), address, a1, locale);
  await page.locator('.headline').waitFor();
  const sizes = await page.evaluate(() => performance.getEntries().map(({ transferSize = 0 }) => transferSize));
  const bytes = sizes.reduce((sum, size) => sum + size);
  expect(bytes).toBeGreaterThan(20_000);
  expect(bytes).toBeLessThanOrEqual(150_000);
});
