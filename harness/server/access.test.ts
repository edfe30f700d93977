import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { caller, openClass, selling } from '../testing/class-server.ts';
import { scratch } from '../testing/cli.ts';
import { needs } from '../testing/tools.ts';
import { until } from '../testing/tournament.ts';
import { issueTokens } from './accounts/issue.ts';
import { personHolding } from './accounts/people.ts';
import { createApp } from './http/app.ts';

/** What another team gets for alpha's upload 1. Nobody gets 401, except where the route is for anyone. */
const ROUTES = {
  'GET session': 200,
  'POST session': 400,
  'DELETE session': 200,
  'GET standings': 200,
  'GET team': 200,
  'GET submissions': 200,
  'POST submissions': 400,
  'POST reports': 400,
  'GET submissions/:id': 404,
  'POST submissions/:id/again': 404,
  'GET submissions/:id/file': 404,
  'GET submissions/:id/evidence': 404,
  'GET submissions/:id/input': 404,
  'GET submissions/:id/output': 404,
  'GET submissions/:id/drawing': 404,
  'GET findings': 403,
  'POST findings/:id/accept': 403,
  'POST findings/:id/reopen': 403,
  'POST rulings': 403,
  'GET similar': 403,
  'GET similar/pair': 403,
  'GET similar/pair.html': 403,
  'GET assignment': 200,
  'GET assignment/languages': 200,
  'GET assignment/starter': 404,
  'GET assignment/samples.zip': 200,
  'GET assignment/samples/:name': 404,
  'GET assignment/files/:hash/:name': 404,
  'GET answers': 404,
  'GET reports/:hash': 404,
  'GET trial': 200,
  'POST trial': 400,
  'GET trial/evidence': 404,
  'GET trial/input': 404,
  'GET trial/output': 404,
  'GET trial/drawing': 404,
  'GET teams/mine': 200,
  'POST teams': 403,
  'POST teams/join': 403,
  'POST teams/leave': 403,
  'GET submissions/:id/source': 403,
  'GET log': 403,
  'GET final': 404,
  'POST final': 403,
  'GET grade': 403,
  'GET marks': 403,
  'GET marks/:team': 403,
  'PUT marks/:team': 403,
  'POST marking/next': 403,
  'POST publish': 403,
  'DELETE publish': 403,
  'GET staff/grades': 403,
  'POST staff/fill': 403,
  'GET staff/reports/:hash': 403,
  'GET staff': 403,
  'GET staff/team': 403,
  'GET staff/settings': 403,
  'POST staff/leaderboard': 403,
  'GET staff/roster': 403,
  'POST staff/roster': 403,
  'POST staff/roster/read': 403,
  'POST staff/tokens': 403,
  'POST staff/accounts.csv': 403,
  'POST staff/settings': 403,
  'POST staff/judge-again': 403,
  'POST staff/exceptions': 403,
  'GET staff/reports.zip': 403,
  'GET staff/gradebook.csv': 403,
  'GET staff/gradebook.xlsx': 403,
};

function routesOf(app) {
  const above = [];
  return [...app.printRoutes({ commonPrefix: false }).matchAll(/^(.*?)── (\S+) \((.*)\)$/gm)].flatMap(
    ([, indent, part, methods]) => {
      above.splice((indent.length - 1) / 4, above.length, part);
      const path = above.join('');
      return path.startsWith('/api/')
        ? methods
            .split(', ')
            .filter((method) => method !== 'HEAD')
            .map((method) => `${method} ${path.slice(5)}`)
        : [];
    },
  );
}

test('every route refuses a visitor who is not signed in, and shows another team nothing', async () => {
  const { app, a1, b1, nobody } = await openClass();
  await a1.score(selling(3), 'private-name');
  expect(routesOf(app).sort()).toEqual(Object.keys(ROUTES).sort());
  for (const [route, status] of Object.entries(ROUTES)) {
    const [method, path] = route.replace(':id', '1').split(' ');
    const [other, stranger] = await Promise.all(
      [b1, nobody].map((who) => who.ask(method, `${path}?instance=open&team=alpha`)),
    );
    expect
      .soft([other.status, stranger.status], route)
      .toEqual([status, /^(POST|DELETE) session/.test(route) ? status : 401]);
    expect(other.text + stranger.text).not.toMatch(/private-name|\ba1\b/);
  }
});

test('nothing that a program prints on a secret instance reaches its team, and a sample shows everything', async () => {
  const { a1, b1, staff } = await openClass();
  const leak = 'MARK$(tail -n 1 | tr " " _)';
  const crashed = await a1.score(`#!/bin/sh\nmark=${leak}\necho $mark\necho "Error: $mark" >&2\nexit 77\n`);
  const malformed = await b1.score(`#!/bin/sh\necho ${leak}\n`);
  for (const [who, view] of [
    [a1, crashed],
    [b1, malformed],
  ]) {
    const [open, secret] = view.runs;
    expect(open.detail).toContain('MARK50_50');
    expect(secret.verdict).toBe(open.verdict);
    expect(JSON.stringify({ ...view, runs: [secret.detail], received: null })).not.toMatch(/MARK|77/);
    for (const part of ['evidence', 'input', 'output', 'drawing'])
      expect((await who.ask('GET', `submissions/${view.id}/${part}?instance=secret`)).status).toBe(403);
  }
  expect(await a1.get('submissions/1/evidence?instance=open')).toMatchObject({
    output: { text: 'MARK50_50\n' },
    stderr: 'Error: MARK50_50\n',
  });
  expect((await staff.get('submissions/1/evidence?instance=secret')).stderr).toContain('MARK');
});

test('a crash on a secret instance is given its line, without the figures of the run', async (context) => {
  needs(context, 'g++');
  const { a1, staff } = await openClass({ samples: [] });
  await a1.score(
    '#include <cstdio>\nint a[4];\nint main() { int n; scanf("%d", &n);\nreturn a[n * 123456789]; }',
    'main.cpp',
  );
  expect(await until(async () => (await a1.get('submissions/1')).crash)).toMatch(/main\.cpp, line 4\b/);
  expect((await a1.ask('GET', 'submissions/1')).text).not.toContain('246913578');
  expect((await staff.get('submissions/1')).crash).toContain('246913578');
});

test('a token is stored only as a hash, and a reset revokes it and its cookie at once', async () => {
  const { a1, a2, nobody, out, address, classroom } = await openClass();
  const cookie = (await nobody.post('session', { token: a1.token })).headers.get('set-cookie');
  expect(cookie).toMatch(/; HttpOnly; SameSite=Strict$/);
  const byCookie = () => nobody.ask('GET', 'session', undefined, { cookie: cookie.split(';')[0] });
  expect((await byCookie()).body).toMatchObject({ id: 'a1', team: 'alpha' });
  const files = readdirSync(out, { recursive: true }).map((name) => join(out, name));
  expect(files.filter((path) => statSync(path).isFile() && readFileSync(path).includes(a1.token))).toEqual([]);

  const [fresh, ...others] = await issueTokens(out, classroom.settings, { reset: ['A1'] });
  expect(others).toEqual([]);
  const answers = [a1, a2, caller(address, fresh.token)].map((who) => who.ask('GET', 'session'));
  expect((await Promise.all([...answers, byCookie()])).map(({ status }) => status)).toEqual([401, 200, 200, 401]);
});

test('a student who leaves the roster is signed out, and does not become staff', async () => {
  const { cwd, again } = await openClass();
  writeFileSync(join(cwd, 'roster.csv'), 'team,member\nalpha,a2\nbeta,b1\n');
  const { a1, a2, staff } = await again();
  for (const route of ['session', 'staff', 'submissions']) expect((await a1.ask('GET', route)).status).toBe(401);
  expect(await a2.get('session')).toMatchObject({ id: 'a2', name: '', role: 'student', team: 'alpha' });
  expect(await staff.get('session')).toMatchObject({ id: 'staff', name: '', role: 'instructor', team: null });
});

test("a student's token never opens a staff account of the same id", () => {
  const list = { roster: [], staff: [{ id: 'ta1', name: '', role: 'assistant' }] };
  expect([{ id: 'ta1' }, { id: 'staff' }].map((holder) => personHolding(holder, list))).toEqual([undefined, undefined]);
  expect(personHolding({ id: 'TA1', staff: true }, list).role).toBe('assistant');
});

test("the checker's message to staff reaches no student, even on a sample", async () => {
  const problem = scratch({
    'assignment.yaml': 'objective: max\nchecker: check.sh\nprotocol: kattis\n',
    'check.sh': '#!/bin/sh\necho FOR-STAFF > "$3/judgemessage.txt"\nexit 43\n',
  });
  const { a1, staff } = await openClass({ problem });
  await a1.score(selling(0));
  expect((await staff.get('submissions/1/evidence?instance=open')).staffDetail).toContain('FOR-STAFF');
  for (const route of ['team', 'submissions', 'submissions/1', 'submissions/1/evidence?instance=open']) {
    const { status, text } = await a1.ask('GET', route);
    expect([status, text.includes('FOR-STAFF')], route).toEqual([200, false]);
  }
});

test('a tab that shows one student sends nothing for another, and a link with %23 for # still signs in', async () => {
  const { b1, address } = await openClass();
  const statusFor = async (id) => (await b1.ask('GET', 'team', undefined, { 'x-signed-in-as': id })).status;
  expect([await statusFor('a1'), await statusFor('b1')]).toEqual([401, 200]);
  const { headers } = await fetch(`${address}/%23token=${b1.token}`, { redirect: 'manual' });
  expect(headers.get('location')).toBe(`./#token=${b1.token}`);
});

test("another site cannot use a page's cookie, and HTTPS makes it Secure", async () => {
  const { staff, nobody, address } = await openClass();
  const signIn = await nobody.ask('POST', 'session', { token: staff.token }, { 'x-forwarded-proto': 'https' });
  expect(signIn.headers.get('set-cookie')).toMatch(/; Secure$/);
  const [cookie] = signIn.headers.get('set-cookie').split(';');
  const statusFrom = async (headers) => (await nobody.ask('POST', 'staff/settings', {}, { cookie, ...headers })).status;
  expect(await statusFrom({ origin: 'https://other.example' })).toBe(403);
  expect(await statusFrom({ origin: 'null' })).toBe(403);
  expect(await statusFrom({ 'sec-fetch-site': 'same-site' })).toBe(403);
  expect(await statusFrom({ origin: address })).toBe(200);
  expect((await fetch(address)).headers.get('content-security-policy')).toMatch(
    /^default-src 'none'; script-src 'self';/,
  );
});

test('wrong tokens are limited, without locking a right one out', async () => {
  const { a1, address } = await openClass();
  const statuses = [];
  for (let tries = 0; tries < 12; tries++) statuses.push((await caller(address, 'wrong').ask('GET', 'team')).status);
  expect(statuses).toEqual([...Array(10).fill(401), 429, 429]);
  expect((await a1.ask('GET', 'team')).status).toBe(200);
});

test('a client that trickles its headers is cut off', async ({ onTestFinished }) => {
  const app = createApp(() => {});
  onTestFinished(() => app.close());
  await app.listen({ host: '127.0.0.1', port: 0 });
  app.server.headersTimeout /= 20;
  const socket = connect(app.server.address().port, '127.0.0.1').on('error', () => {});
  socket.write('GET / HTTP/1.1\r\n');
  const trickle = setInterval(() => socket.write('a: b\r\n'), 100);
  const [answer] = await once(socket, 'data').finally(() => clearInterval(trickle));
  socket.destroy();
  expect(String(answer)).toMatch(/^HTTP\/1.1 408/);
});
