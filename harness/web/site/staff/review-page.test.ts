import { expect, test } from 'vitest';
import { openClass, selling } from '../../../testing/class-server.ts';
import { openBrowser, visit } from '../../../testing/site-visitor.ts';

const ODD = 'a/b `c` <i>';
const ROSTER = `id,name,team\na1,,${ODD}\nb1,,beta\nc1,,gamma\ns9,範例丙,\n`;

test('findings and warnings are in the language of the page, and a remedy leads to its control', {
  timeout: 300_000,
}, async (context) => {
  const browser = await openBrowser(context);
  const options = { formTeams: true, deadline: '2999-01-01T00:00Z', samples: ['open', 'typo'], formula: 'z - 100' };
  const { address, staff, a1, b1, c1 } = await openClass(options, { 'roster.csv': ROSTER });
  await b1.score(selling(3));
  await c1.score(selling(3));
  await staff.post('staff/settings', { deadline: new Date().toISOString() });
  await a1.score(selling(2));

  const holdsFindings = ({ page }) =>
    page.evaluate(async () => {
      const scripts = performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js'));
      const texts = await Promise.all(scripts.map(async ({ name }) => (await fetch(name)).text()));
      return texts.some((text) => text.includes('remedy.no-team'));
    });
  expect(await holdsFindings(await visit(browser, address, b1, 'zh-TW'))).toBe(false);
  const ta = await visit(browser, address, staff, 'zh-TW');
  await ta.sees('範例「typo」不是任何一筆測資');
  expect(await holdsFindings(ta)).toBe(true);
  await ta.expectAccessible('overview-zh');
  await ta.open('review');
  await ta.sees('有 1 位學生沒有隊伍，因此程式分數空白，也沒有總分：s9（範例丙）');
  // The site cannot change the formula, so the remedy is a command.
  await ta.page.locator('code', { hasText: "--formula 'max(0, z - 100)'" }).waitFor();
  await ta.expectAccessible('review-zh');
  await ta.page.getByRole('link', { name: `「${ODD}」的隊伍頁面` }).click();
  await ta.sees('勾選「採計遲交的上傳」');
  await ta.page.getByLabel('採計遲交的上傳').waitFor();
  await ta.expectAccessible('team-findings-zh');

  await ta.page.getByRole('combobox', { name: '語言' }).selectOption('en');
  await ta.sees(`tick “Late uploads count” on the page of ${ODD}`);
  await ta.expectAccessible('team-findings-en');
  await ta.open('teams/beta');
  await ta.page.getByText('Overrule the judge').click();
  const ruling = ta.card('Rule on a run');
  await ruling.getByLabel('Instance').selectOption({ label: 'every instance' });
  await ruling.getByLabel('Reason').fill('copied');
  await ta.press('Save the ruling');
  await ta.press('Go ahead');
  await ta.sees('counts as failed on open, secret (copied)');
  await ta.sees('choose “what the judge made of it” for every instance under “Rule on a run”');
  await ta.open('review');
  await ta.sees('1 student has no team');
  await ta.expectAccessible('review-en');
  await ta.page.getByRole('link', { name: 'the People page' }).click();
  await ta.sees('Only students without a team.');
  expect(ta.faults).toEqual([]);
});

test('the overview says why scores are provisional, and the log what was accepted, in either language', {
  timeout: 300_000,
}, async (context) => {
  const browser = await openBrowser(context);
  const { address, staff, a1, b1 } = await openClass({ final: ['secret'] });
  for (const student of [a1, b1]) await student.score(selling(3));
  const { id } = (await staff.get('findings')).findings.find(({ code }) => code === 'identical-uploads');
  await staff.post(`findings/${id}/accept`, { reason: 'the starter' });

  const [zh, en] = await Promise.all(['zh-TW', 'en'].map((locale) => visit(browser, address, staff, locale)));
  await zh.sees('成績來自決選測資，要等到截止時間（尚未設定）');
  await zh.sees('沒有截止時間；要等設定的截止時間過後');
  await zh.expectAccessible('provisional-zh');
  await en.sees('which wait for the deadline (there is none yet)');
  await en.expectAccessible('provisional-en');
  await zh.open('log');
  await zh.sees('alpha、beta 繳交的檔案內容完全相同。');
});
