import { appendFileSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CLASS_FILES, caller, firstOutput, openClass, pdfOf, selling, serveIn } from '../../../testing/class-server.ts';
import { cli, scratch, writeFiles } from '../../../testing/cli.ts';
import { freePort, startRedis } from '../../../testing/redis.ts';
import { needs } from '../../../testing/tools.ts';
import { background, machineWith, storedRecords, until } from '../../../testing/tournament.ts';

const CLASS = ['--roster', 'roster.csv', '--instances', 'instances'];

test.for(['SIGKILL', 'SIGINT'])(
  'after %s a restart has every acknowledged upload, and finishes the queue',
  async (signal) => {
    const cwd = scratch(CLASS_FILES);
    const first = await serveIn(cwd, [...CLASS, '--jobs', '1']);
    for (const [who, stores] of [
      ['a1', 0],
      ['a2', 3],
      ['b1', 2],
    ])
      expect((await first[who].upload(selling(stores, 'sleep 0.3'))).status).toBe(202);
    first.server.subprocess.kill(signal);
    const { stdout, stderr } = await first.server.subprocess;
    expect(first.accounts.filter(({ token }) => (stdout + stderr).includes(token))).toEqual([]);
    expect(storedRecords(cwd).length).toBeLessThan(6);
    appendFileSync(join(cwd, 'out/submissions.jsonl'), '{"source":"serv');

    const { staff } = await serveIn(cwd, [], first.accounts);
    for (const id of [2, 3, 1]) await staff.judged(id);
    expect((await staff.get('submissions')).submissions.map(({ total }) => total)).toEqual([3, 6, 3]);
    expect(storedRecords(cwd).map(({ verdict }) => verdict)).toEqual(Array(6).fill('ok'));
    expect((await cli(['verify', 'out'], { cwd })).exitCode).toBe(0);
  },
);

test('serve refuses to start without the sandbox, a folder or a time zone, and leaves nothing', async () => {
  const cwd = scratch(CLASS_FILES);
  const serve = (args, env) => cli(['serve', '--port', '0', ...CLASS, ...args], { cwd, env, timeout: 60_000 });
  expect(await serve(['--out', 'out'], machineWith())).toMatchObject({
    exitCode: 3,
    stderr: expect.stringContaining('sandbox is required'),
  });
  expect(await serve([])).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('--out') });
  expect(await serve(['--out', 'out', '--report-deadline', '2030-01-01 01:00'])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('--timezone'),
  });
  expect(existsSync(join(cwd, 'out'))).toBe(false);
});

test('accounts writes a private sheet of links while the server runs, and never loses a token', async () => {
  const { cwd, address, b1 } = await openClass({}, { 'roster.csv': 'team,member,email\nbeta,b1,b@example.edu\n' });
  const accounts = (...args) => cli(['accounts', 'out', ...args], { cwd });
  expect(JSON.parse((await accounts('--json')).stdout)).toEqual({ accounts: [] });
  expect((await accounts('--reset', 'b1', '--out', 'roster.csv')).exitCode).toBe(2);
  expect((await accounts('--reset', 'b7')).stderr).toMatch(/"b7" is not on the roster/);
  expect((await b1.get('session')).id).toBe('b1');

  await accounts('--reset', 'b1', '--reset', 'staff');
  const [, student, staff] = readFileSync(join(cwd, 'accounts.csv'), 'utf8')
    .split('\r\n')
    .map((line) => line.split(','));
  const token = student[4];
  expect([student, staff[0]]).toEqual([
    ['b1', '', 'b@example.edu', 'beta', token, `${address}/#token=${token}`, 'student'],
    'staff',
  ]);
  expect(statSync(join(cwd, 'accounts.csv')).mode & 0o77).toBe(0);
  expect((await caller(address, token).get('session')).team).toBe('beta');
});

test('submit waits and prints the result, hands in a report, and says why it is refused', async () => {
  const { cwd, address, a1 } = await openClass({ interval: 600 });
  writeFiles(cwd, { main: selling(3), 'report.pdf': pdfOf(9) });
  const submit = (file, server, token) =>
    cli(['submit', file, '--server', server], { cwd, env: { DEPOT_JUDGE_TOKEN: token } });
  const done = await submit('main', address, a1.token);
  expect([done.exitCode, done.stdout]).toEqual([
    0,
    expect.stringMatching(/open .* ok .* 37 .*Total: 6\.00 of 6\. This upload counts/s),
  ]);
  expect(await submit('main', `${address}/#token=${a1.token}`)).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('600 s apart'),
  });
  expect(await submit('report.pdf', address, a1.token)).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('9 pages'),
  });
  expect(await submit('main', address, 'wrong')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('not valid'),
  });
});

test('submit says that a damaged zip could not be read', async () => {
  const { cwd, address, a1 } = await openClass();
  writeFiles(cwd, { 'work.zip': 'PK\x03\x04 broken'.repeat(9) });
  const { stdout } = await cli(['submit', 'work.zip', '--server', address, '--token', a1.token], { cwd });
  expect(stdout).toMatch(/open .* unreadable upload/);
});

test('submit exits with 1 when the team is over its quota, and with 2 for a staff token', async () => {
  const { cwd, address, a1, staff } = await openClass({ uploadQuota: 1 });
  writeFiles(cwd, { main: selling(3) });
  await a1.score(selling(2));
  const submit = ({ token }) => cli(['submit', 'main', '--server', address, '--token', token], { cwd });
  expect(await submit(a1)).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('which is its quota') });
  expect(await submit(staff)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('has no team') });
});

test('run keeps a deadline from the page over an unedited tournament.yaml, but not over a flag', async () => {
  const deadline = '2001-01-01T00:00Z';
  const cwd = scratch({
    ...CLASS_FILES,
    'tournament.yaml': `out: out\nroster: roster.csv\ninstances: instances\ndeadline: ${deadline}\n`,
  });
  const { a1, staff, server } = await serveIn(cwd, []);
  await staff.post('staff/settings', { deadline: '2101-01-01T00:00Z' });
  await a1.score(selling(3));
  server.subprocess.kill('SIGINT');
  await server.subprocess;
  const totalOfAlpha = async (...flags) => {
    const { standings } = JSON.parse((await cli(['run', '--json', ...flags], { cwd })).stdout);
    return standings.find(({ team }) => team === 'alpha').total;
  };
  expect(await totalOfAlpha()).toBe(6);
  expect(await totalOfAlpha('--deadline', deadline)).toBe(0);
});

test('an assignment of your own is served against its baseline, and read again when staff ask', async (context) => {
  needs(context, 'g++', 'python3');
  const cwd = scratch({ 'roster.csv': CLASS_FILES['roster.csv'] });
  await cli(['init', 'hw'], { cwd });
  const { a1, staff } = await serveIn(cwd, ['--problem', 'hw', '--roster', 'roster.csv']);
  const [example] = readdirSync(join(cwd, 'hw/teams'));
  await a1.score(readFileSync(join(cwd, 'hw/teams', example)), example);
  await until(async () => (await staff.get('staff')).queueLength === 0);
  writeFiles(cwd, { 'hw/instances/added.txt': '3 50\n1 1 1 1\n1 2 1 2\n1 3 1 1\n' });
  appendFileSync(join(cwd, 'hw/baseline.mjs'), '// edited\n');
  expect((await staff.post('staff/judge-again', { readInstances: true })).status).toBe(200);
  await until(async () => (await staff.get('staff')).queueLength === 0);
  expect((await a1.judged(2)).runs[0]).toMatchObject({ instance: 'added', verdict: 'ok' });
  const { standings, runs } = JSON.parse((await cli(['score', 'out', '--json'], { cwd })).stdout);
  expect(await a1.get('standings')).toEqual({ standings });
  expect(await until(async () => (await staff.get('staff')).changes)).toEqual([
    { team: 'alpha', before: 15, after: 18 },
  ]);
  expect((await a1.judged(2)).runs.map(({ score }) => score)).toEqual(runs.map(({ score }) => score));
});

test('with --queue, uploads wait for a worker however long it takes', async (context) => {
  needs(context, 'redis-server');
  const port = await freePort();
  onTestFinished(await startRedis(port));
  const queue = `redis://127.0.0.1:${port}`;
  const { a1, staff, cwd } = await openClass({ queue, queueTimeout: 1 });
  await a1.upload(selling(3));
  await until(async () => /no worker is connected/.test((await staff.get('staff')).warnings[0]?.message));
  expect((await a1.get('team')).course.provisional).toBe(true);
  background(['worker', '--queue', queue, '--sandbox', 'auto'], { cwd });
  expect((await a1.judged(1)).total).toBe(6);
  expect((await a1.get('team')).course.provisional).toBe(false);
});

test('the demo needs no file, prints two links that sign in, and leaves nothing', async (context) => {
  needs(context, 'g++', 'python3', 'bubblewrap');
  const cwd = scratch();
  const demo = background(['serve', '--demo', '--port', '0'], { cwd, env: { TMPDIR: cwd } });
  const [student, staff] = [...(await firstOutput(demo)).matchAll(/(http:\S+)\/#token=(\w+)/g)].map(
    ([, address, token]) => caller(address, token),
  );
  await until(async () => (await staff.get('staff')).queueLength === 0);
  expect(await student.judged(3)).toMatchObject({ counts: true, betterEarlier: { id: expect.any(Number) } });
  demo.kill('SIGINT');
  expect([(await demo).exitCode, readdirSync(cwd)]).toEqual([130, []]);
});
