import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { MIB } from '../support/sizes.ts';
import { openClass, pdfOf, selling } from '../testing/class-server.ts';
import { cli, exampleVariant, writeFiles } from '../testing/cli.ts';
import { until } from '../testing/tournament.ts';

const totalsFor = async (who) =>
  Object.fromEntries((await who.get('standings')).standings.map(({ team, total }) => [team, total]));

test('a frozen leaderboard, and the points computed from it, tell nothing of later uploads', async () => {
  const { a1, b1, staff } = await openClass();
  await a1.score(selling(2));
  await staff.post('staff/settings', { leaderboard: 'frozen' });
  await b1.score(selling(3));
  await staff.post('staff/settings', { leaderboard: 'frozen', interval: 1 });
  expect(await totalsFor(a1)).toEqual({ alpha: 6, beta: 0, gamma: 0 });
  expect((await a1.judged(1)).total).toBe(6);
  expect(await totalsFor(staff)).toEqual({ alpha: 3, beta: 6, gamma: 0 });
  await staff.post('staff/settings', { leaderboard: 'hidden' });
  expect((await a1.ask('GET', 'standings')).status).toBe(403);
  await staff.post('staff/settings', { leaderboard: 'shown' });
  expect(await totalsFor(a1)).toEqual(await totalsFor(staff));
});

test('a frozen leaderboard keeps apart two instances with the same text', async () => {
  const { a1, b1, staff } = await openClass({}, { 'instances/twin.txt': exampleVariant(1) });
  await a1.score(selling(2));
  await b1.score(selling(3));
  const ruling = { team: 'beta', instances: ['twin'], as: 'failed', reason: 'an example' };
  expect((await staff.post('rulings', ruling)).status).toBe(200);
  const { total } = await a1.judged(1);
  await staff.post('staff/settings', { leaderboard: 'frozen' });
  expect((await a1.judged(1)).total).toBe(total);
});

test('saving one field of an exception keeps its bonus and its deadline for the report', async () => {
  const alpha = { bonus: 5, 'report-deadline': '2030-05-10T01:00:00+08:00' };
  const { staff, classroom } = await openClass({ exceptions: { alpha } });
  await staff.post('staff/exceptions', { team: 'alpha', changes: { penalty: '2' }, expected: { penalty: null } });
  expect(classroom.settings.exceptions).toEqual({ alpha: { ...alpha, penalty: '2' } });
});

test('judging again on changed instances says who moved, and judges superseded uploads too', async () => {
  const { a1, b1, staff, cwd } = await openClass();
  await a1.score(selling(0));
  await a1.score(selling(3));
  await b1.score(selling(2));
  writeFileSync(join(cwd, 'instances/third.txt'), exampleVariant(2));
  expect((await staff.post('staff/judge-again', { readInstances: true })).status).toBe(200);
  expect(await until(async () => (await staff.get('staff')).changes)).toEqual([
    { team: 'alpha', before: 6, after: 9 },
    { team: 'beta', before: 3, after: 4.5 },
  ]);
  expect((await a1.judged(1)).runs).toHaveLength(3);
  expect((await staff.get('staff')).teams.find(({ uploads }) => uploads === 0).team).toBe('gamma');
});

test('a change on the page stays after a restart with the old flag, and ends with a new value', async () => {
  const { staff, again } = await openClass({ timeLimit: 1, interval: 5 });
  await staff.post('staff/judge-again', { timeLimit: 2 });
  await staff.post('staff/settings', { interval: 60 });
  expect((await again()).classroom.settings).toMatchObject({ timeLimit: 2, interval: 60 });
  expect((await again({ timeLimit: 3 })).classroom.settings).toMatchObject({ timeLimit: 3, interval: 60 });
  expect((await again()).classroom.settings).toMatchObject({ timeLimit: 1, interval: 60 });
});

test("staff's mistakes are explained and change nothing", async () => {
  const { a1, staff, out, cwd } = await openClass();
  await a1.score(selling(3));
  writeFileSync(join(cwd, 'instances/broken.txt'), '1 2');
  const before = readFileSync(join(out, 'settings.jsonl'), 'utf8');
  const mistakes = [
    ['exceptions', { team: 'alpah', exception: { late: 'allowed' } }, /no team "alpah"/],
    ['exceptions', { team: 'alpha', exception: { deadline: 'tomorrow' } }, /"tomorrow" is not a date/],
    ['exceptions', { team: 'alpha', exception: { deadline: '2030-01-01 01:00' } }, /time zone/],
    ['exceptions', { team: 'beta', exception: { upload: '1' } }, /is of alpha/],
    ['exceptions', { team: 'alpha', exception: { penalty: 'half' } }, /penalty: expected points/],
    ['settings', { interval: -1 }, /interval/],
    ['judge-again', { readInstances: true }, /broken\.txt/],
  ];
  for (const [route, body, cause] of mistakes)
    expect((await staff.post(`staff/${route}`, body)).body.error).toMatch(cause);
  expect(readFileSync(join(out, 'settings.jsonl'), 'utf8')).toBe(before);
});

test('staff can choose the upload that counts, and download the gradebook that `report` writes', async () => {
  const { a1, b1, staff, out } = await openClass();
  await a1.score(selling(3));
  await a1.score(selling(0));
  await b1.score(selling(2));
  await staff.post('staff/exceptions', { team: 'alpha', exception: { upload: '1' } });
  expect(await totalsFor(staff)).toEqual({ alpha: 6, beta: 3, gamma: 0 });
  const written = await cli(['report', out, '--gradebook', '--format', 'csv', '--out', '-']);
  expect((await staff.ask('GET', 'staff/gradebook.csv')).text.trim()).toBe(written.stdout.trim());
  expect((await staff.ask('GET', 'staff/gradebook.xlsx')).text).toMatch(/^PK/);
  await staff.post('staff/exceptions', { team: 'alpha', exception: {} });
  expect(await totalsFor(staff)).toEqual({ alpha: 3, beta: 6, gamma: 0 });
});

test("a judge-error is shown to staff, blocks the gradebook, and is not called the team's fault", async () => {
  const languages = { Absent: { extensions: ['.absent'], run: 'no-such-interpreter {main}' } };
  const { a1, staff } = await openClass({ languages });
  expect((await a1.score('x', 'main.absent')).runs[0]).toMatchObject({
    verdict: 'judge-error',
    detail: expect.stringMatching(/not your/),
  });
  expect((await staff.get('staff')).judgeErrors).toMatchObject([
    { id: 1, team: 'alpha', detail: expect.stringContaining('no-such-interpreter') },
  ]);
  expect((await staff.ask('GET', 'staff/gradebook.csv')).status).toBe(409);
});

test('a report is refused with the reason, or kept under the name of its team', async () => {
  const roster = 'team,member\n../a,a1\nbeta,b1\n';
  const { a1, b1, again } = await openClass({ reportDeadline: '2999-01-01T00:00Z' }, { 'roster.csv': roster });
  const lock = `/ID [<00> <00>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <${'11'.repeat(32)}> /U <${'22'.repeat(32)}> >>`;
  const refusals = [
    ['PK a document', /not a PDF/],
    [pdfOf(9), /9 pages, and the limit is 8/],
    ['%PDF-1.4 and no more', /damaged/],
    [pdfOf(1, undefined, lock), /password/],
  ];
  for (const [content, reason] of refusals)
    expect(await a1.report(content)).toMatchObject({ status: 422, body: { error: expect.stringMatching(reason) } });
  expect(await a1.report(pdfOf(8, [842, 595]))).toMatchObject({
    status: 201,
    body: { pages: 8, late: false, notes: [] },
  });
  expect((await b1.report(pdfOf(2, [612, 792]))).body.notes).toEqual([expect.stringMatching(/not A4.*216 × 279 mm/)]);

  const later = await again({ reportDeadline: new Date().toISOString() });
  expect((await later.b1.report(pdfOf(3))).body.late).toBe(true);
  const files = unzipSync((await later.staff.ask('GET', 'staff/reports.zip')).bytes);
  expect(Object.keys(files)).toEqual([expect.stringMatching(/^___a-\w+\.pdf$/), 'beta.pdf', 'late/beta.pdf']);
  expect(Buffer.from(files['beta.pdf']).toString()).toBe(pdfOf(2, [612, 792]));
});

test('a report follows its team under a new name, as the program does', async () => {
  const { a1, cwd, again } = await openClass();
  await a1.score(selling(3));
  await a1.report(pdfOf(1));
  writeFiles(cwd, { 'roster.csv': 'team,member\nomega,a1\nomega,a2\n' });
  const { a2, staff } = await again();
  expect(await a2.get('team')).toMatchObject({ submissions: [{ counts: true }], reports: [{ member: 'a1' }] });
  expect(Object.keys(unzipSync((await staff.ask('GET', 'staff/reports.zip')).bytes))).toEqual(['omega.pdf']);
});

test('a PDF that unpacks to a flood is refused, while the server answers', async () => {
  const { a1 } = await openClass();
  const flood = deflateSync(deflateSync(Buffer.alloc(400 * MIB), { level: 1 }));
  const table = `1 0 obj\n<< /Type /XRef /Size 200000000 /W [1 1 0] /Root 1 0 R /Filter [/FlateDecode /FlateDecode] /Length ${flood.length} >>\nstream\n`;
  const answer = a1.report(
    Buffer.concat([
      Buffer.from(`%PDF-1.5\n${table}`),
      flood,
      Buffer.from('\nendstream\nendobj\nstartxref\n9\n%%EOF\n'),
    ]),
  );
  expect(await Promise.race([answer, a1.score(selling(3))])).toMatchObject({ total: 6 });
  expect(await answer).toMatchObject({
    status: 422,
    body: { error: expect.stringMatching(/too much time or memory/) },
  });
});
