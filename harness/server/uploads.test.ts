import { existsSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MIB } from '../support/sizes.ts';
import { openClass, pdfOf, selling } from '../testing/class-server.ts';
import { cli } from '../testing/cli.ts';
import { needs } from '../testing/tools.ts';
import { CPP_37, storedRecords, until, zipOf } from '../testing/tournament.ts';
import { plainName } from './http/file-receiver.ts';

test("any member's last upload counts, and score and verify agree while the server runs", async () => {
  const { a1, a2, b1, out } = await openClass();
  const { status, body } = await a1.upload(selling(3));
  expect([status, body]).toEqual([202, { id: 1, receivedAt: expect.stringMatching(/^\d{4}-.*Z$/), late: false }]);
  expect(await a2.judged(1)).toMatchObject({ id: 1, team: 'alpha', status: 'done', total: 6, counts: true });
  await b1.score(selling(2));
  const worse = await a2.score(selling(0));
  expect(worse).toMatchObject({ total: 3, counts: true, betterEarlier: { id: 1, total: 6 } });
  expect((await a1.get('team')).submissions.map(({ id, counts }) => [id, counts])).toEqual([
    [3, true],
    [1, false],
  ]);

  const scored = JSON.parse((await cli(['score', out, '--json'])).stdout);
  expect(await b1.get('standings')).toEqual({ standings: scored.standings });
  expect(worse.runs).toEqual(scored.runs.filter(({ team }) => team === 'alpha'));
  expect((await cli(['verify', out])).exitCode).toBe(0);
});

test('an upload that is handed in again counts, and identical files are not run twice', async () => {
  const { a1, b1, cwd } = await openClass();
  await Promise.all([a1.score(selling(3)), b1.score(selling(3))]);
  const [first] = (await a1.get('team')).submissions;
  await a1.score(selling(0));
  const again = await a1.post(`submissions/${first.id}/again`);
  expect(await a1.judged(again.body.id)).toMatchObject({ counts: true, total: 6, betterEarlier: null });
  expect(storedRecords(cwd)).toHaveLength(4);
});

test("a team's many uploads wait behind other teams' first, and superseded ones behind all", async () => {
  const { a1, b1, c1, cwd } = await openClass({ jobs: 1 });
  await c1.upload(selling(3, 'sleep 0.7'));
  for (const stores of [0, 1, 2]) await a1.upload(selling(stores));
  const { id } = (await b1.upload(selling(3))).body;
  expect((await b1.get('team')).submissions[0]).toMatchObject({ id, status: 'queued', place: 1 });
  for (const earlier of [2, 3]) await a1.judged(earlier);
  const order = storedRecords(cwd).filter(({ instance }) => instance === 'open');
  expect(order.map(({ team, value }) => `${team} ${value}`).slice(0, 3)).toEqual(['gamma 37', 'beta 37', 'alpha 22']);
});

test('a late upload is kept and judged, and counts only under an exception', async () => {
  const { a1, b1, staff, again } = await openClass({ deadline: '2017-05-08 01:00', timezone: 'Asia/Taipei' });
  expect((await a1.upload(selling(3))).body.late).toBe(true);
  expect(await a1.judged(1)).toMatchObject({ late: true, counts: false, total: 6 });
  expect((await a1.get('standings')).standings.map(({ total }) => total)).toEqual([0, 0, 0]);
  expect((await a1.get('team')).course.deadline).toEqual({
    at: '2017-05-07T17:00:00.000Z',
    clock: 'Mon 2017-05-08 01:00:00',
  });

  const exception = { late: 'allowed', penalty: '10%', reason: 'illness' };
  expect((await staff.post('staff/exceptions', { team: 'alpha', exception })).status).toBe(200);
  expect(await a1.judged(1)).toMatchObject({ late: true, counts: true, total: 5.4 });
  expect((await staff.get('staff')).changes).toEqual([{ team: 'alpha', before: 0, after: 5.4 }]);
  for (const route of ['team', 'submissions/1'])
    expect((await a1.get(route)).exception).toContain('late uploads allowed, penalty of 10% (illness)');
  expect(JSON.stringify([await b1.get('team'), await b1.get('standings')])).not.toContain('illness');

  const restarted = await again({ exceptions: { beta: { disqualified: true } } });
  expect((await restarted.a1.get('standings')).standings[0]).toMatchObject({ team: 'alpha', total: 5.4 });
});

test('the interval holds for the whole team, for uploads at the same moment, and after a restart', async () => {
  const { a1, a2, b1, again } = await openClass({ interval: 600 });
  const answers = await Promise.all([a1.upload(selling(3)), a2.upload(selling(2)), b1.upload(selling(3))]);
  expect(answers.map(({ status }) => status).sort()).toEqual([202, 202, 429]);
  const { status, headers } = await (await again()).a2.upload(selling(0));
  expect(status).toBe(429);
  expect(Number(headers.get('retry-after'))).toBeGreaterThan(500);
});

test('what cannot be meant as a program is refused, and replaces nothing', async () => {
  const { a1 } = await openClass();
  const form = (...fields) => {
    const all = new FormData();
    for (const field of fields) all.append(field, new Blob(['x']), 'a.cpp');
    return all;
  };
  expect((await a1.upload(Buffer.alloc(10 * MIB + 1))).status).toBe(413);
  expect((await a1.upload(Buffer.alloc(30 * MIB))).status).toBe(413);
  expect((await a1.upload('')).status).toBe(422);
  expect((await a1.upload(pdfOf(1))).status).toBe(422);
  expect((await a1.upload('PK', 'Report.DOCX')).status).toBe(422);
  const bare = await a1.ask('POST', 'submissions', 'int main() {}', { 'content-type': 'text/x-c' });
  expect([bare.status, bare.body.error]).toEqual([415, expect.stringContaining('multipart')]);
  for (const body of [undefined, {}, form(), form('other'), form('file', 'file')])
    expect((await a1.ask('POST', 'submissions', body)).body.error).toMatch(/multipart/);
  expect((await a1.get('team')).submissions).toEqual([]);
});

test("an archive is built, and a compiler's messages reach the team", async (context) => {
  needs(context, 'g++');
  const { a1, b1 } = await openClass();
  expect((await a1.score(await zipOf({ 'project/main.cpp': CPP_37 }), '作業.zip')).runs[0].value).toBe(37);
  const broken = await b1.score('int main() { return missing; }', 'main.cpp');
  expect(broken).toMatchObject({ total: 0, buildLog: expect.stringContaining('missing') });
  expect(broken.runs.map(({ verdict }) => verdict)).toEqual(['compile-error', 'compile-error']);
});

test("a hostile archive is that team's failure, and the server goes on answering", async () => {
  const { a1, b1, cwd } = await openClass();
  const archives = {
    'bomb.zip': await zipOf({ 'main.cpp': Buffer.alloc(100 * MIB) }),
    'bomb.tar.gz': gzipSync(Buffer.alloc(100 * MIB)),
    'escape.zip': await zipOf({ 'xx/xx/escaped.txt': 'x' }, { renames: { 'xx/xx/': '../../' } }),
    'torn.zip': (await zipOf({ 'main.cpp': CPP_37 })).subarray(0, 70),
  };
  for (const [name, content] of Object.entries(archives))
    expect((await a1.score(content, name)).runs[0].verdict, name).toBe('compile-error');
  expect((await b1.score(selling(3))).total).toBe(6);
  expect(existsSync(join(cwd, 'escaped.txt'))).toBe(false);
});

test('while files cannot be written, no upload is acknowledged, and no queued one is dropped', async () => {
  const { a1, staff, out } = await openClass();
  const block = (name) => {
    renameSync(join(out, name), join(out, 'aside'));
    writeFileSync(join(out, name), '');
    return () => {
      rmSync(join(out, name));
      renameSync(join(out, 'aside'), join(out, name));
    };
  };
  let unblock = block('sources');
  const refused = await a1.upload(selling(3));
  expect([refused.status, refused.text.includes(out)]).toEqual([503, false]);
  unblock();
  unblock = block('plans');
  expect((await a1.upload(selling(3))).body.id).toBe(1);
  await until(async () =>
    (await staff.get('staff')).warnings.some(({ message }) => /upload 1 could not/.test(message)),
  );
  unblock();
  expect((await a1.judged(1)).total).toBe(6);
});

test('any name becomes one short, printable part of a path', () => {
  expect(plainName('C:\\Users\\me\\main.cpp')).toBe('main.cpp');
  expect(plainName(`${'長'.repeat(300)}.cpp`)).toMatch(/^長+\.cpp$/);
  fc.assert(
    fc.property(
      fc.oneof(fc.string({ unit: 'binary', maxLength: 300 }), fc.stringMatching(/^[./\\ a]{0,6}$/)),
      (given) => {
        const name = plainName(given);
        return Buffer.byteLength(name) <= 200 && !/^\.*$|[/\\\p{Cc}]/u.test(name);
      },
    ),
  );
});
