import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { en } from '../../messages/locales/en.ts';
import { settingsChangeableBy } from '../../settings/describe.ts';
import { openClass, pdfOf, selling } from '../../testing/class-server.ts';
import { exampleVariant, scratch, writeFiles } from '../../testing/cli.ts';
import { until } from '../../testing/tournament.ts';

const STAFF = [
  { id: 'ta', name: 'Example Assistant', role: 'assistant' },
  { id: 'prof', name: 'Example Instructor', role: 'instructor' },
];

const logOf = async (who) => (await who.get('log')).log;

test('every setting that the page can change has a name in the catalogue', () => {
  expect(settingsChangeableBy('instructor').filter(({ name }) => !(`setting.${name}` in en))).toEqual([]);
});

test('an assistant cannot change the rules of the whole class, or make a link for an instructor', async () => {
  const { ta, prof, again } = await openClass({ staff: STAFF });
  const requests = [
    ['staff/settings', { deadline: '2999-01-01T00:00' }],
    ['staff/settings', { open: { secret: true } }],
    ['staff/judge-again', { memoryLimit: 64 }],
    ['staff/judge-again', { readInstances: true }],
    ['staff/tokens', { id: 'staff' }],
  ];
  for (const [route, body] of requests)
    expect([(await ta.post(route, body)).status, (await prof.post(route, body)).status], route).toEqual([403, 200]);
  expect((await ta.post('staff/settings', { interval: 5 })).status).toBe(200);
  expect((await logOf(ta)).at(-1)).toMatchObject({
    by: 'ta',
    name: 'Example Assistant',
    at: expect.stringMatching(/^\d{4}-/),
    changes: [{ name: 'interval', before: 0, after: 5 }],
  });
  const later = await again({ staff: STAFF.slice(1) });
  expect((await later.ta.ask('GET', 'log')).status).toBe(401);
  expect((await logOf(later.prof)).at(-1)).toMatchObject({ action: 'start', changes: [{ name: 'staff' }] });
});

test('a save changes only the fields that it names, and is refused if someone else has changed one', async () => {
  const { ta, prof, classroom } = await openClass({ staff: STAFF, samples: ['*'] });
  await prof.post('staff/settings', { open: { secret: false }, memoryLimit: 128, expected: { memoryLimit: 256 } });
  expect((await prof.post('staff/settings', { memoryLimit: 512, expected: { memoryLimit: 256 } })).status).toBe(409);
  await prof.post('staff/settings', { open: { open: true }, timeLimit: 2, expected: { timeLimit: 1 } });
  expect(classroom.settings).toMatchObject({ samples: ['open'], memoryLimit: 128, timeLimit: 2 });

  const change = (who, changes, expected) => who.post('staff/exceptions', { team: 'alpha', changes, expected });
  await change(prof, { penalty: '2', reason: 'copied' }, { penalty: null, reason: null });
  await change(prof, { penalty: null }, { penalty: '2' });
  expect((await change(ta, { penalty: '3' }, { penalty: '2' })).status).toBe(409);
  await change(ta, { late: true }, { late: false });
  expect(classroom.settings.exceptions).toEqual({ alpha: { late: 'allowed' } });
});

test('a change is previewed, and the log keeps who it moved, also when that is nobody', async () => {
  const { a1, staff, classroom, again } = await openClass({ timezone: 'Asia/Taipei' });
  await a1.score(selling(3));
  const early = { deadline: '2001-01-01T08:00' };
  const moved = [{ team: 'alpha', before: 6, after: 0 }];
  expect((await staff.post('staff/settings', { ...early, preview: true })).body).toEqual({ changes: moved });
  expect((await staff.post('staff/settings', { timeLimit: 2, preview: true })).body).toEqual({ changes: null });
  expect([classroom.settings.deadline, await logOf(staff)]).toEqual([undefined, []]);

  await staff.post('staff/settings', early);
  expect((await a1.get('team')).course.deadline.at).toBe('2001-01-01T00:00:00.000Z');
  await staff.post('staff/settings', early);
  await staff.post('staff/judge-again');
  await staff.post('staff/settings', { deadline: null });
  await staff.post('rulings', { team: 'alpha', instances: ['open'], as: 'failed', reason: 'by hand' });
  expect((await logOf((await again()).staff)).map((entry) => entry.moved)).toEqual([
    moved,
    [],
    [{ team: 'alpha', before: 0, after: 6 }],
    [{ team: 'alpha', before: 6, after: 3 }],
  ]);
});

test('a regrade that a restart interrupts still says who moved', async () => {
  const { a1, staff, cwd, again } = await openClass();
  await a1.score(selling(3, 'sleep 0.3'));
  writeFiles(cwd, { 'instances/third.txt': exampleVariant(2) });
  await staff.post('staff/judge-again', { readInstances: true });
  const later = await again();
  expect(await until(async () => (await logOf(later.staff))[0].moved)).toEqual([
    { team: 'alpha', before: 6, after: 9 },
  ]);
});

test('a frozen board is moved by no exception, regrade, hiding or restart, until it is unfrozen', async () => {
  const { a1, b1, c1, staff, cwd, again } = await openClass();
  await a1.score(selling(2));
  await b1.score(selling(3));
  const frozen = await a1.get('standings');
  await staff.post('staff/settings', { leaderboard: 'frozen' });
  await c1.score(selling(0));
  await staff.post('staff/exceptions', { team: 'beta', exception: { disqualified: true } });
  expect([(await a1.judged(1)).total, (await b1.judged(2)).total]).toEqual([3, 0]);
  writeFiles(cwd, { 'instances/third.txt': exampleVariant(2) });
  await staff.post('staff/judge-again', { readInstances: true });
  await staff.post('staff/settings', { leaderboard: 'hidden' });
  expect((await a1.ask('GET', 'standings')).status).toBe(403);
  await staff.post('staff/settings', { leaderboard: 'frozen' });
  expect(await a1.get('standings')).toEqual(frozen);

  const later = await again({ leaderboard: 'shown' });
  for (const id of [1, 2, 3]) await later.staff.judged(id);
  expect(await later.a1.get('standings')).toEqual(frozen);
  await later.staff.post('staff/leaderboard', { frozen: false });
  expect((await later.a1.get('standings')).standings[0]).toMatchObject({ team: 'alpha', total: 9 });
});

test('a freeze that release 2 stored as a time becomes a copy before anything can move it', async () => {
  const { a1, again } = await openClass();
  await a1.score(selling(2));
  const { b1, staff } = await again({ leaderboard: new Date().toISOString() });
  await b1.score(selling(3));
  await staff.post('staff/exceptions', { team: 'alpha', exception: { penalty: 1 } });
  expect((await b1.get('standings')).standings[0]).toMatchObject({ team: 'alpha', total: 6 });
});

test('a start with another baseline is logged with who moved, and a start with the same one is not', async () => {
  const baseline = join(scratch({ naive: selling(2) }), 'naive');
  const { a1, again } = await openClass({ baseline, formula: 'z / baseline', fullMarks: 1 });
  await a1.score(selling(3));
  await again();
  writeFileSync(baseline, selling(3));
  const { staff } = await again();
  await expect
    .poll(async () => (await staff.get('log')).log, { timeout: 60_000 })
    .toMatchObject([{ action: 'start', changes: [{ name: 'baseline' }], moved: [{ team: 'alpha', after: 2 }] }]);
});

test('a chosen upload is called by its number', async () => {
  const { a1, staff } = await openClass();
  await a1.score(selling(3));
  await staff.post('staff/exceptions', { team: 'alpha', changes: { upload: '1' } });
  expect((await a1.get('team')).exception).toMatch(/: upload 1 chosen/);
});

test("staff's mistakes are refused in words that can be translated", async () => {
  const { staff, classroom } = await openClass();
  const penalise = (penalty) => staff.post('staff/exceptions', { team: 'alpha', changes: { penalty } });
  const refusals = [
    await penalise('200%'),
    await penalise('ten'),
    await staff.post('staff/settings', { teamSize: 1 }),
    await staff.ask('GET', 'submissions/9'),
  ];
  expect(refusals.map(({ body }) => body.reason.code)).toEqual([
    'staff.bad-penalty',
    'staff.bad-penalty',
    'staff.teams-too-large',
    'staff.no-such-upload',
  ]);
  await penalise('１０％');
  await staff.post('staff/settings', { teamSize: 2 });
  expect(classroom.settings).toMatchObject({ exceptions: { alpha: { penalty: '10%' } }, teamSize: 2 });
});

test('a team over its quota is told so, can go back to an earlier upload, and staff can raise it', async () => {
  const { a1, a2, b1, staff } = await openClass({ uploadQuota: 3, diskQuota: 1 });
  await a1.score(selling(3));
  await a1.score(`#!/bin/sh\nhead -c 120000 /dev/urandom\n#${'x'.repeat(900_000)}\n`);
  expect((await a2.upload(selling(2))).body.error).toMatch(/fill its 1 MiB.*debugging output/);
  expect((await a2.report(pdfOf(1))).status).toBe(403);
  expect((await b1.upload(selling(2))).status).toBe(202);
  expect((await a2.post('submissions/1/again')).status).toBe(202);
  await staff.post('staff/settings', { diskQuota: 10 });
  expect((await a2.upload(selling(2))).body.error).toMatch(/handed in 3 files, which is its quota/);
  await staff.post('staff/settings', { uploadQuota: 4 });
  expect((await a2.upload(selling(2))).status).toBe(202);
});
