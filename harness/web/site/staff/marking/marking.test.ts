import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { examplePaper } from '../../../../server/demo/example-paper.ts';
import { launchChromium } from '../../../../testing/browser.ts';
import { openClass, selling } from '../../../../testing/class-server.ts';
import { exampleVariant } from '../../../../testing/cli.ts';
import { visit } from '../../../../testing/site-visitor.ts';
import { needs } from '../../../../testing/tools.ts';

const MARKUP = '<img src=x onerror=alert(1)>';
const OPTIONS = {
  final: ['final-*'],
  deadline: '2999-01-01T00:00:00Z',
  staff: [{ id: 'ta1', name: 'Example Assistant', role: 'assistant' }],
  rubric: [
    { name: 'algorithm', points: 15, description: 'The method.' },
    { name: 'design', points: 10 },
  ],
};

test('two markers mark at once by keyboard and lose nothing, and the student reads the published grade', async (context) => {
  needs(context, 'chromium');
  const { address, a1, b1, ta1, staff } = await openClass(OPTIONS, { 'instances/final-1.txt': exampleVariant(7) });
  await Promise.all([a1.score(selling(3)), b1.score(selling(2))]);
  for (const student of [a1, b1]) await student.report(examplePaper(['An example report', 'It has one line.']));
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const [one, two] = [await visit(browser, address, staff), await visit(browser, address, ta1, 'zh-TW')];
  const typeIn = async ({ page }, label, texts) => {
    await page.getByLabel(label).first().and(page.locator(':focus')).waitFor();
    for (const [at, text] of texts.entries()) {
      if (at > 0) await page.keyboard.press('Tab');
      await page.keyboard.insertText(text);
    }
  };

  await one.open('marking');
  await one.press('Next unmarked report');
  await typeIn(one, 'algorithm, out of 15', ['12', '80', `First. ${MARKUP}`]);
  await one.page.reload();
  await one.sees('not saved yet');
  await one.press('Save');
  await one.sees('“80” is not a mark from 0 to 10');
  await one.page.getByLabel('design, out of 10').first().fill('8,5');

  await two.open('marking');
  await two.sees('正在查看：staff');
  await two.expectAccessible('marking-list');
  await two.press('下一份未批改的報告');
  await two.sees('批改 beta');
  await typeIn(two, 'algorithm（滿分 15）', ['７', '5']);
  await two.page.keyboard.press('Control+Enter');
  await two.sees('沒有其他待批改的報告');
  await two.open('marking/alpha');
  await two.sees('staff 也正在查看');
  await two.page.getByLabel('評語', { exact: true }).fill('Second.');
  await two.press('儲存');
  await two.sees('已儲存。');

  await one.press('Save');
  await one.sees('Example Assistant has since saved: Second.');
  await one.page.getByText('A member’s own marks').click();
  await one.page.getByLabel('design, out of 10').last().fill('2');
  await one.expectAccessible('marking-conflict');
  await one.press('Keep both');
  await one.page.keyboard.press('Control+Enter');
  await one.sees('Saved. No other report');
  expect(await staff.get('marks/alpha')).toMatchObject({
    report: 20.5,
    comment: `Second.\n\nFirst. ${MARKUP}`,
    members: [{ marks: { design: null } }, { marks: { design: 2 } }],
  });

  await one.open('final');
  await one.press('End the time for uploads now');
  await one.press('Go ahead');
  await one.sees('3.00');
  await one.open('grades');
  await one.sees('95.50');
  await one.press('Publish the grades');
  await one.press('Go ahead');
  await one.sees('Published by staff');
  await one.expectAccessible('grades');

  const exported = {
    name: 'site.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('Student,SIS User ID,Midterm\nOne,a1,\n'),
  };
  await one.page.locator('input[type=file]').setInputFiles(exported);
  await one.type('Column to fill', 'Midterm');
  const [download] = await Promise.all([one.page.waitForEvent('download'), one.page.keyboard.press('Enter')]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('One,a1,95.5');

  await staff.ask('PUT', 'marks/alpha', { marks: { algorithm: 13 } });
  const student = await visit(browser, address, a1, 'zh-TW');
  await student.open('grade');
  await student.sees('96.50 / 100');
  await student.sees('有所更動');
  await student.sees(MARKUP);
  await student.expectAccessible('grade');
  await student.open('final');
  await student.sees('final-1');
  await student.expectAccessible('final');
  expect([one, two, student].flatMap(({ faults }) => faults)).toEqual([]);
}, 240_000);
