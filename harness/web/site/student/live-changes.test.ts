import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../../testing/browser.ts';
import { openClass, selling } from '../../../testing/class-server.ts';
import { visit } from '../../../testing/site-visitor.ts';
import { needs } from '../../../testing/tools.ts';

test("a student's open page stays true while staff move them and the deadline", async (context) => {
  needs(context, 'chromium');
  const options = { formTeams: true, timezone: 'UTC', deadline: '2999-05-08 01:00', interval: 3600 };
  const { address, s1, staff } = await openClass(options, { 'roster.csv': 'id\ns1\ns2\n' });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page, open, sees, type, press, faults } = await visit(browser, address, s1);
  // Well before the page would ask for its session by itself.
  page.setDefaultTimeout(30_000);
  await sees('2999-05-08 01:00');

  await open('team');
  await type('Team name', 'alpha');
  await press('Make a team');
  await page.locator('h1:focus', { hasText: 'alpha' }).waitFor();
  await s1.score(selling(3));
  await open('');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'next', mimeType: 'text/plain', buffer: Buffer.from('x') });
  await sees('was not handed in');
  expect(await page.locator('.banner').innerText()).not.toMatch(/\d s\b/);

  await staff.post('staff/leaderboard', { frozen: true });
  await staff.post('staff/settings', { deadline: '2001-01-01T00:00' });
  await sees('The deadline has passed');
  expect(await page.locator('.glance').innerText()).toMatch(/Points of 6\s+0\.00/);

  await staff.post('staff/roster', { action: 'rename', from: 'alpha', team: 'omega' });
  await page.locator('header').getByText('omega').waitFor();
  await staff.post('staff/roster', { action: 'move', id: 's1', team: '' });
  await sees('You are not in a team yet');
  await open('team');
  await sees('would not count');
  expect(faults).toEqual([]);
});
