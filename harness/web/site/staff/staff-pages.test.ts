import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openClass, pdfOf, selling } from '../../../testing/class-server.ts';
import { scratch } from '../../../testing/cli.ts';
import { openBrowser, visit } from '../../../testing/site-visitor.ts';
import { differencesBetween } from './differences.ts';

const MARKUP = '<img src=x onerror=alert(1)>';
const LONG = 'W'.repeat(40);
const STAFF = [
  { id: 'ta', name: 'Example Assistant', role: 'assistant' },
  { id: 'prof', name: '範例教師', role: 'instructor' },
];
const OPTIONS = { staff: STAFF, timezone: 'Asia/Taipei', deadline: '2999-05-08 01:00' };
const SLOW = { timeout: 300_000 };

test('two students form a team while two staff decide about it, by keyboard on phones', SLOW, async (context) => {
  const browser = await openBrowser(context);
  const roster = 'id,name\ns1,Example One\ns2,範例乙\n';
  const served = await openClass({ ...OPTIONS, formTeams: true }, { 'roster.csv': roster });
  const [s1, s2, ta, prof] = await Promise.all(
    [['s1'], ['s2', 'zh-TW'], ['ta'], ['prof', 'zh-TW']].map(([id, locale]) =>
      visit(browser, served.address, served[id], locale),
    ),
  );
  await ta.sees('2 students have no team.');
  await Promise.all([s1.open('team'), s2.open('team')]);
  await s1.type('Team name', MARKUP);
  await s1.press('Make a team');
  const code = await s1.page.locator('.team-code').innerText();
  await s2.type('隊伍代碼', 'wrong');
  await s2.press('加入隊伍');
  await s2.sees('沒有隊伍使用這個代碼');
  await s2.expectAccessible('join-zh');
  await s2.page.getByRole('textbox', { name: '隊伍代碼' }).fill(code);
  await s2.press('加入隊伍');
  await s1.sees('範例乙');
  await s1.expectAccessible('own-team');
  await served.s2.score(selling(3));

  for (const { open } of [ta, prof]) await open(`teams/${encodeURIComponent(MARKUP)}`);
  await ta.type('Penalty', '1');
  await ta.sees("Points out of the leaderboard's 6, which make 75 points of the grade.");
  await prof.type('扣分', '50%');
  await prof.press('儲存', prof.card('個別處理'));
  await prof.sees('−3.00');
  expect(served.classroom.settings.exceptions).toEqual({});
  await prof.expectAccessible('team-preview-zh');
  await prof.press('確定執行');
  await ta.sees('someone else changed this to: 50%');
  await ta.press('Save', ta.card('Exception for this team'));
  await ta.sees('nothing was saved');
  await ta.expectAccessible('team-conflict');
  await ta.press('Use theirs');
  expect(await ta.page.locator(':focus').inputValue()).toBe('50%');
  await ta.card('Exception for this team').getByLabel('Reason').fill('late start');
  await ta.press('Save', ta.card('Exception for this team'));
  await ta.sees('Saved.');
  expect(served.classroom.settings.exceptions).toEqual({ [MARKUP]: { penalty: '50%', reason: 'late start' } });

  await ta.open('log');
  await ta.sees("No team's points changed.");
  expect(await ta.page.locator('.log').innerText()).toMatch(
    /Example Assistant.*範例教師.*50%.*6\.00\s+3\.00.*Joined.*Made/s,
  );
  expect([s1, s2, ta, prof].flatMap(({ faults }) => faults)).toEqual([]);
});

test("every staff's page is accessible in both languages, and long names break nothing", SLOW, async (context) => {
  const browser = await openBrowser(context);
  const roster = `team,member,name\nalpha,a1,Example One\nalpha,a2,範例乙\n${LONG},b1,${LONG}\ngamma,c1,\ndelta,d1,\n`;
  const languages = { Absent: { extensions: ['.absent'], run: 'no-such-interpreter {main}' } };
  const served = await openClass({ ...OPTIONS, languages }, { 'roster.csv': roster });
  await served.a1.score(selling(2));
  await served.a1.score(selling(3, `# ${MARKUP} ${LONG}`));
  await served.b1.score(selling(2, '# b'), LONG);
  await served.c1.score('x', 'main.absent');
  await served.a2.report(pdfOf(2));
  await served.ta.post('staff/roster', { action: 'move', id: 'a1', team: 'delta' });
  await served.ta.post('staff/exceptions', { team: LONG, exception: { penalty: 1, reason: LONG } });
  const [prof, ta] = [
    await visit(browser, served.address, served.prof),
    await visit(browser, served.address, served.ta, 'zh-TW'),
  ];

  const pages = [
    ['', 'no-such-interpreter'],
    ['teams', 'Example One'],
    [`teams/${LONG}`, '1 / 1000'],
    ['uploads', 'main.absent'],
    ['uploads/2/source?against=1', MARKUP],
    ['review', 'gamma'],
    ['similar', /uploads|上傳/],
    ['people', 'Example Assistant'],
    ['people/b1', 'b1'],
    ['settings', 'secret'],
    ['log', 'alpha → delta'],
  ];
  for (const [at, [path, text]] of pages.entries()) {
    for (const [who, language] of [
      [prof, 'en'],
      [ta, 'zh'],
    ]) {
      await who.open(path);
      await who.page.locator('main').getByText(text).filter({ visible: true }).first().waitFor();
      await who.expectAccessible(`${at}-${language}`);
    }
  }

  await prof.open('');
  await prof.page.getByRole('button', { name: 'Gradebook (CSV)' }).click();
  await prof.sees('The scores are provisional.');
  await prof.page.getByText('Count these runs as failed').click();
  await prof.page.getByLabel('Reason').fill('no such language');
  await prof.page.getByRole('button', { name: 'Save the ruling' }).click();
  await prof.card('Runs that could not be judged').waitFor({ state: 'detached' });
  const download = prof.page.waitForEvent('download');
  await prof.page.getByRole('button', { name: 'Gradebook (CSV)' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('alpha');

  await prof.open('grades');
  const total = await prof.page.getByRole('columnheader', { name: /^Total/ }).boundingBox();
  expect(total.x + total.width, 'the totals are in sight on a phone').toBeLessThan(360);

  await prof.open('review');
  await prof.page.getByText('This is as it should be').first().click();
  await prof.page.getByLabel('Reason').first().fill('agreed with both');
  await prof.page.getByRole('button', { name: 'Accept', exact: true }).first().click();
  await prof.sees('Accepted by prof: agreed with both');

  await prof.open('settings');
  await prof.page.getByLabel('Programs are due').fill('2999-06-01T12:30');
  await prof.card('Deadlines').getByRole('button', { name: 'Save' }).click();
  await prof.sees('Saved.');
  expect(served.classroom.settings.deadline).toBe('2999-06-01 12:30');
  expect([...prof.faults, ...ta.faults]).toEqual([]);
});

test('staff upload a roster at the second attempt, while a colleague moves a student', SLOW, async (context) => {
  const browser = await openBrowser(context);
  const served = await openClass(OPTIONS);
  await served.b1.score(selling(3));
  const ta = await visit(browser, served.address, served.ta);
  const upload = async (rows) => {
    const chooser = ta.page.waitForEvent('filechooser');
    await ta.press('Upload the roster');
    await (await chooser).setFiles({ name: 'spring.csv', mimeType: 'text/csv', buffer: Buffer.from(rows) });
  };
  const rows = `team,member,name\nalpha,a1,\nbeta,a2,${MARKUP}\nbeta,b1,\n${LONG},d1,${LONG}\n`;
  await ta.open('people');
  await upload(`${rows}beta,a1,\n`);
  await ta.sees('spring.csv: line 6: "a1" is already on line 2');
  await upload(rows);
  await ta.sees('Students: 1 added, 1 removed, 1 in another team.');
  expect(await ta.page.locator('.question').innerText()).toMatch(/\(a2\)\s+alpha → beta\s+0.00\s+6.00/);
  await served.prof.post('staff/roster', { action: 'move', id: 'a1', team: 'gamma' });
  await ta.press('Go ahead');
  await ta.sees('has changed since this preview');
  await upload(rows);
  await ta.sees('1 added, 1 removed');
  await ta.expectAccessible('roster-preview');
  await ta.press('Go ahead');
  await ta.sees('The roster in use is spring.csv');
  await ta.sees('1 student has no link yet.');
  await ta.expectAccessible('missing-links');
  const [sheet] = await Promise.all([ta.page.waitForEvent('download'), ta.press('Make and download their links')]);
  expect(readFileSync(await sheet.path(), 'utf8')).toMatch(`${served.address}/#token=dj`);
  await ta.sees('Every student has a link.');
  await ta.open('log');
  await ta.sees('Uploaded the roster spring.csv');
  await ta.sees('Made a new sign-in link for d1');
  expect(ta.faults).toEqual([]);
});

test(
  'the baseline has no points and no team, and a box tells of the quota before it refuses',
  SLOW,
  async (context) => {
    const browser = await openBrowser(context);
    const baseline = join(scratch({ naive: selling(2) }), 'naive');
    const served = await openClass({ ...OPTIONS, baseline, uploadQuota: 2 });
    await served.a1.score(selling(3));
    expect(await served.staff.judged(1)).toMatchObject({ isBaseline: true, total: null, counts: false });
    const [ta, a2] = [await visit(browser, served.address, served.ta), await visit(browser, served.address, served.a2)];
    await ta.open('uploads/1');
    await ta.sees('The baseline has no points.');
    expect(await ta.page.locator('main').innerText()).not.toMatch(/Points|\d\.\d\d/);
    expect(await ta.page.locator('main a[href^="#/teams"]').count()).toBe(0);
    await ta.expectAccessible('baseline');

    await a2.sees('Your team can hand in 1 more file');
    await served.a1.report(pdfOf(1));
    for (const [path, box] of [
      ['', 'Hand in'],
      ['report', 'Hand in your report'],
    ]) {
      await a2.open(path);
      await a2.card(box).getByText('handed in 2 files, which is its quota').waitFor();
      await a2.expectAccessible(`quota-${path}`);
    }
    await served.ta.post('staff/settings', { uploadQuota: 100 });
    await a2.page.getByText(/quota/).waitFor({ state: 'detached' });
  },
);

test('differences keep both line numbers, and ignore line ends and the name of a lone file', () => {
  const file = (path, text) => ({ path, hash: text, text });
  expect(differencesBetween([file('a.cpp', 'x\r\ny')], [file('b.cpp', 'x\ny\n')])).toEqual([]);
  expect(differencesBetween([file('a.cpp', 'x\ny\n')], [file('a.cpp', 'w\nx\n'), file('b.h', null)])).toEqual([
    {
      path: 'a.cpp',
      lines: [
        { kind: 'added', text: 'w', after: 1 },
        { kind: 'same', text: 'x', before: 1, after: 2 },
        { kind: 'removed', text: 'y', before: 2 },
      ],
    },
    { path: 'b.h', lines: null },
  ]);
});
