import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { openClass, pdfOf, selling } from '../../testing/class-server.ts';
import { cli } from '../../testing/cli.ts';
import { needs } from '../../testing/tools.ts';

const RUBRIC = [
  { name: 'algorithm', points: 15 },
  { name: 'design', points: 10 },
];
const STAFF = [{ id: 'ta1', name: 'Example Assistant', role: 'assistant' }];
const put = (who, team, body) => who.ask('PUT', `marks/${encodeURIComponent(team)}`, body);

/** Alpha earns 75 program points, and beta 37.5. */
async function judgedClass(options = {}) {
  const site = await openClass({ rubric: RUBRIC, staff: STAFF, ...options });
  await Promise.all([site.a1.score(selling(3)), site.b1.score(selling(2))]);
  return site;
}

test('only an instructor publishes, not while a finding is open, and then each student sees only their own', async () => {
  const { a1, a2, b1, ta1, staff, out } = await judgedClass({ exceptions: { beta: { penalty: 0.1, bonus: 5 } } });
  await put(ta1, 'alpha', { marks: { algorithm: 12, design: 8 }, comment: 'Clear.' });
  await put(ta1, 'alpha', { student: 'a2', marks: { design: 2 }, comment: 'Absent.' });
  await put(ta1, 'beta', { marks: { algorithm: 0, design: 1 } });
  expect((await staff.post('publish')).body.error).toContain('a finding is left to decide');
  expect((await cli(['publish', out])).exitCode).toBe(1);
  expect((await a1.ask('GET', 'grade')).status).toBe(403);
  expect((await a1.ask('GET', 'team')).text).not.toContain('Clear.');

  await staff.post('staff/exceptions', { team: 'beta', exception: { bonus: 5 } });
  expect([(await ta1.post('publish')).status, (await staff.post('publish')).status]).toEqual([403, 200]);
  const own = await a1.ask('GET', 'grade?student=a2&team=beta');
  expect(own.body).toMatchObject({
    program: 75,
    report: 20,
    total: 95,
    comment: 'Clear.',
    working: { raw: 6, outOf: 6 },
  });
  expect(own.text).not.toMatch(/beta|a2|Absent/);
  expect(await a2.get('grade')).toMatchObject({
    report: 14,
    total: 89,
    marks: { algorithm: 12, design: 2 },
    ownComment: 'Absent.',
  });
  expect(await b1.get('grade')).toMatchObject({ program: 37.5, report: 1, bonus: 5, total: 43.5 });
  expect((await b1.get('standings')).standings[1].total).toBe(3);

  const book = (await staff.ask('GET', 'staff/gradebook.csv')).text;
  expect(book).toMatch(/a2,,alpha,6,75,12,2,14,0,89,.*,Clear. Absent./);
  expect(book.trim()).toBe((await cli(['report', out, '--gradebook'])).stdout.trim());

  expect([(await ta1.ask('DELETE', 'publish')).status, (await staff.ask('DELETE', 'publish')).status]).toEqual([
    403, 200,
  ]);
  expect((await a1.ask('GET', 'grade')).status).toBe(403);
});

test('a change after publishing, on the site or the command line, shows in the log and to the student', async () => {
  const site = await judgedClass();
  const { staff, out } = site;
  await put(staff, 'alpha', { marks: { algorithm: 12, design: 8 } });
  expect((await cli(['publish', out])).exitCode).toBe(0);
  expect((await cli(['mark', out, 'alpha', '--give', 'Design=9', '--by', 'ta1'])).stderr).toContain(
    '2 published grades',
  );
  await staff.post('staff/exceptions', { team: 'alpha', exception: { penalty: '20%' } });
  const { a1, b1, staff: later } = await site.again();
  expect((await a1.get('grade')).history.map(({ total }) => total)).toEqual([95, 96, 81]);
  expect((await b1.get('grade')).history).toHaveLength(1);
  const changes = (await later.get('log')).log.filter(({ kind }) => kind === 'grade-change');
  expect(changes.map(({ grades: [{ totalBefore, total }] }) => [totalBefore, total])).toEqual([
    [95, 96],
    [96, 81],
  ]);
});

test('two markers at once keep both their marks, and one cannot write over the other unseen', async () => {
  const { ta1, staff } = await openClass({ rubric: RUBRIC, staff: STAFF });
  await Promise.all([
    put(ta1, 'alpha', { marks: { algorithm: 12 }, comment: 'Mine.' }),
    put(staff, 'ALPHA', { marks: { design: 8 } }),
  ]);
  expect((await put(staff, 'alpha', { comment: 'No, mine.', expected: { comment: '' } })).status).toBe(409);
  expect(
    (await put(staff, 'alpha', { marks: { algorithm: 3 }, expected: { marks: { algorithm: null } } })).status,
  ).toBe(409);
  for (const [team, body, status] of [
    ['alpha', { marks: { design: 10.5, algorithm: 1 } }, 422],
    ['alpha', { marks: { design: -1 } }, 422],
    ['alpha', { marks: { desing: 1 } }, 422],
    ['alpha', { marks: { design: '1' } }, 400],
    ['alpha', { marks: { design: 1 }, student: 'b1' }, 422],
    ['nobody', { marks: { design: 1 } }, 404],
  ])
    expect.soft((await put(ta1, team, body)).status, JSON.stringify(body)).toBe(status);
  expect(await ta1.get('marks/alpha')).toMatchObject({ report: 20, comment: 'Mine.' });
  const next = async (who, window) => (await who.post(`marking/next?window=${window}`)).body.team;
  expect([await next(ta1, 1), await next(staff, 2), await next(staff, 3)]).toEqual(['beta', 'gamma', null]);
});

test('a report that is replaced after marking, or a rubric that changes, stops publishing', async () => {
  const site = await judgedClass();
  const { a1, staff } = site;
  const codes = async (who) =>
    (await who.get('findings')).findings.filter(({ level }) => level === 'decide').map(({ code }) => code);
  await a1.report(pdfOf(1));
  await put(staff, 'alpha', { marks: { algorithm: 12, design: 8 } });
  await a1.report(pdfOf(2));
  expect(await codes(staff)).toEqual(['report-replaced']);
  await put(staff, 'alpha', { marks: {} });
  expect(await codes(staff)).toEqual([]);
  const changed = await site.again({ rubric: [{ name: 'algorithm', points: 10 }, RUBRIC[1]] });
  expect(await codes(changed.staff)).toEqual(['rubric-changed']);
});

test('a mark that is now out of more points is asked about, until it is given again', async () => {
  const site = await judgedClass();
  await put(site.staff, 'alpha', { marks: { algorithm: 12, design: 8 } });
  const { staff } = await site.again({ rubric: [{ name: 'algorithm', points: 30 }, RUBRIC[1]] });
  const codes = async () => (await staff.get('findings')).findings.map(({ code }) => code);
  await put(staff, 'alpha', { marks: { design: 9 } });
  expect(await codes()).toContain('rubric-changed');
  await put(staff, 'alpha', { marks: { algorithm: 24 } });
  expect(await codes()).not.toContain('rubric-changed');
});

test('the gradebook flags a report that came late, but not one within its extension', async () => {
  const exceptions = { beta: { 'report-deadline': '2999-01-01T00:00Z' } };
  const { a1, b1, staff } = await judgedClass({ reportDeadline: '2020-01-01T00:00Z', exceptions });
  await Promise.all([a1.report(pdfOf(1)), b1.report(pdfOf(1))]);
  const rows = (await staff.ask('GET', 'staff/gradebook.csv')).text.split('\n');
  expect(rows.filter((row) => row.includes('late report')).map((row) => row.split(',')[0])).toEqual(['a1', 'a2']);
});

test("the site fills a course site's export as --fill does", async () => {
  const { staff, out, cwd } = await judgedClass();
  await put(staff, 'alpha', { marks: { algorithm: 12, design: 8 } });
  const exported = 'Student,SIS User ID,Midterm (9)\r\nOne,a1,\r\nTwo,b1,\r\n';
  const form = new FormData();
  form.set('file', new Blob([exported]), 'canvas.csv');
  const { body } = await staff.ask('POST', 'staff/fill?column=Midterm', form);
  const filled = Buffer.from(body.base64, 'base64').toString();
  expect(filled).toBe(exported.replace('a1,', 'a1,95'));
  expect(body.warnings.join()).toContain('no grade yet');
  writeFileSync(join(cwd, 'canvas.csv'), exported);
  const { stdout } = await cli(['report', out, '--fill', 'canvas.csv', '--column', 'Midterm', '--out', '-'], { cwd });
  expect(stdout.trim()).toBe(filled.trim());
});

test("feedback pages carry marks and comments, and a member's own reach no team-mate", async () => {
  const { out, cwd } = await judgedClass();
  writeFileSync(join(cwd, '1.csv'), 'team,algorithm,design,comment\nalpha,12,8,ForAlpha\nbeta,1,1,ForBeta\n');
  writeFileSync(join(cwd, '2.csv'), 'student,design,comment\na2,2,ForOne\n');
  const commentsOn = async (name, ...flags) => {
    const { stdout } = await cli(['report', out, '--team', name, '--out', '-', ...flags], { cwd });
    return [...new Set(stdout.match(/For(Alpha|Beta|One)/g))];
  };
  expect(await commentsOn('alpha', '--marks', '1.csv', '2.csv')).toEqual(['ForAlpha']);
  expect(await commentsOn('a2', '--marks', '1.csv', '--marks', '2.csv')).toEqual(['ForAlpha', 'ForOne']);
  expect((await cli(['mark', out, '--marks', '1.csv', '2.csv'], { cwd })).stderr).toContain('Stored 3 changes');
  expect([await commentsOn('a1'), await commentsOn('a2')]).toEqual([['ForAlpha'], ['ForAlpha', 'ForOne']]);
});

test('the page limit is a setting, an extension covers a report, and unzip reads Chinese names', async (context) => {
  needs(context, 'unzip');
  const exceptions = { 第一組: { 'report-deadline': '2999-01-01T00:00:00Z' } };
  const { a1, b1, staff, cwd } = await openClass(
    { reportPages: 10, reportDeadline: '2020-01-01T00:00:00Z', exceptions },
    { 'roster.csv': 'team,member\n第一組,a1\nbeta,b1\n' },
  );
  expect((await a1.report(pdfOf(11))).status).toBe(422);
  expect([(await a1.report(pdfOf(10))).body.late, (await b1.report(pdfOf(1))).body.late]).toEqual([false, true]);
  writeFileSync(join(cwd, 'reports.zip'), (await staff.ask('GET', 'staff/reports.zip')).bytes);
  const { stdout } = await execa('unzip', ['-Z1', 'reports.zip'], { cwd, env: { LC_ALL: 'C.UTF-8' } });
  expect(stdout.split('\n')).toEqual(['第一組.pdf', 'late/beta.pdf']);
});
