import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openClass, selling } from '../testing/class-server.ts';
import { cli, exampleVariant } from '../testing/cli.ts';
import { until } from '../testing/tournament.ts';

const HIDDEN = exampleVariant(7);
const FILES = { 'instances/final-zebra.txt': HIDDEN };
const FAR = '2999-01-01T00:00:00Z';
const soon = (ms) => new Date(Date.now() + ms).toISOString();
/** Its plan is worth 37 on the instances that it has seen, and it crashes on the final one. */
const FITTED = selling(3, `[ "$(cat)" = "${HIDDEN.trim()}" ] && exit 3`);

const open = (options = {}) => openClass({ final: ['final-*'], samples: ['*'], deadline: FAR, ...options }, FILES);
const finalRuns = (out) =>
  readFileSync(join(out, 'results.jsonl'), 'utf8')
    .split('\n')
    .filter((line) => line.includes('zebra'));
const finished = (who) =>
  until(async () => {
    const view = await who.get('final');
    return view.status === 'open' && !view.provisional && view;
  });

/** Everything that someone can read, as one text. */
async function allSeenBy(who, id) {
  const routes =
    `session team standings final grade submissions submissions/${id} assignment assignment/samples.zip answers trial
    staff staff/settings staff/team?team=alpha staff/grades staff/gradebook.csv findings log marks`.split(/\s+/);
  const guesses = ['evidence', 'input', 'output', 'drawing'].map(
    (part) => `submissions/${id}/${part}?instance=final-zebra`,
  );
  const answers = await Promise.all([...routes, ...guesses].map((route) => who.ask('GET', route)));
  expect(answers.slice(routes.length).filter(({ status }) => status === 200)).toEqual([]);
  expect((await who.ask('GET', 'assignment/samples/final-zebra.txt')).status).toBe(404);
  return answers.map(({ text }) => text).join('\n');
}

test('before the deadline a final instance is neither run nor named, and there are no grades', async () => {
  const { a1, staff, out } = await open();
  const { id, runs } = await a1.score(selling(3));
  expect(runs.map(({ instance }) => instance)).toEqual(['open', 'secret']);
  for (const who of [a1, staff]) expect(await allSeenBy(who, id)).not.toContain('zebra');
  for (const args of [['score', '--json'], ['review'], ['report', '--team', 'alpha', '--out', '-']]) {
    const { stdout, stderr } = await cli([args[0], out, ...args.slice(1)]);
    expect(stdout).not.toBe('');
    expect(stdout + stderr).not.toContain('zebra');
  }
  expect(finalRuns(out)).toEqual([]);
  // `samples` fits it too, and yet it is refused like any secret instance.
  expect((await a1.ask('GET', `submissions/${id}/input?instance=final-zebra`)).status).toBe(403);
  expect((await staff.post('publish')).status).toBe(409);
  expect((await staff.ask('GET', 'staff/gradebook.csv')).status).toBe(409);
});

test('after it only the uploads that count play them, they alone give the grade, and the ranks show the move', async () => {
  const { a1, b1, staff, out } = await open({ samples: ['open'] });
  const [earlier, fitted] = [await a1.score(selling(0)), await a1.score(FITTED)];
  await b1.score(selling(2));
  expect((await staff.post('final')).status).toBe(200);
  const { standings } = await finished(b1);
  expect(standings.slice(0, 2)).toMatchObject([
    { team: 'beta', rank: 1, total: 3, liveRank: 2 },
    { team: 'alpha', total: 0, liveRank: 1 },
  ]);
  const late = await a1.score(selling(3));
  expect([late.final, (await a1.judged(earlier.id)).final]).toEqual([null, null]);
  expect((await a1.judged(fitted.id)).final.runs).toMatchObject([{ instance: 'final-zebra', verdict: 'crashed' }]);
  expect(new Set(finalRuns(out).map((line) => JSON.parse(line).program)).size).toBe(2);
  expect((await a1.ask('GET', `submissions/${fitted.id}/input?instance=final-zebra`)).status).toBe(403);
  expect((await staff.ask('GET', `submissions/${fitted.id}/input?instance=final-zebra`)).text).toBe(HIDDEN);
  expect((await a1.get('standings')).standings).toEqual(
    JSON.parse((await cli(['score', out, '--json'])).stdout).standings,
  );
  expect((await staff.get('staff/grades')).grades.map(({ program }) => program)).toEqual([0, 0, 75, 0]);
});

test('a team with more time plays when that ends, and learns nothing earlier, even from an identical program', async () => {
  const { a1, b1, c1, staff, out } = await open({ exceptions: { alpha: { deadline: FAR } } });
  const { id } = await a1.score(selling(2));
  await b1.score(selling(2));
  await staff.post('final');
  await until(async () => (await b1.get('submissions/2')).final?.total);
  await c1.score(selling(3));
  await a1.score(selling(3));
  expect(await allSeenBy(a1, id)).not.toMatch(/zebra|liveRank/);
  expect(await allSeenBy(a1, 4)).not.toMatch(/zebra|liveRank/);
  expect(new Set(finalRuns(out).map((line) => JSON.parse(line).team))).toEqual(new Set(['beta']));
  for (const team of ['alpha', 'beta'])
    expect((await cli(['report', out, '--team', team, '--out', '-'])).stdout.match(/zebra|<html/g)).toEqual(['<html']);
  expect((await staff.post('publish')).status).toBe(409);

  // Nothing but the clock starts its runs.
  await staff.post('staff/exceptions', { team: 'alpha', exception: { deadline: soon(2000) } });
  expect((await finished(a1)).standings[0]).toMatchObject({ team: 'alpha', total: 3 });
});

test('a team whose late uploads count sees the final round only with the grades, and then cannot upload', async () => {
  const { a1, b1, staff } = await open({ exceptions: { alpha: { late: 'allowed' } } });
  const { id } = await a1.score(selling(3));
  await b1.score(selling(2));
  await staff.post('final');
  await finished(b1);
  expect(await allSeenBy(a1, id)).not.toMatch(/zebra|liveRank/);
  for (const finding of (await staff.get('findings')).findings)
    await staff.post(`findings/${finding.id}/accept`, { reason: 'seen' });
  expect((await staff.post('publish')).status).toBe(200);
  expect((await a1.get('grade')).working.runs).toMatchObject([{ instance: 'final-zebra' }]);
  expect((await a1.upload(selling(2))).status).toBe(409);

  // With more time it has no final results for now, which must not reach anyone as a 0.
  await staff.post('staff/exceptions', { team: 'alpha', exception: { deadline: FAR } });
  expect(await a1.get('grade')).toMatchObject({ program: 75, isRegrading: true, working: null });
  expect((await b1.get('grade')).program).toBe(37.5);
});

test('a frozen or hidden leaderboard keeps the final standings from students', async () => {
  const { a1, staff } = await open({ leaderboard: 'hidden' });
  await a1.score(selling(3));
  await staff.post('final');
  expect((await finished(a1)).standings).toBeNull();
  await until(async () => (await staff.post('staff/leaderboard', { frozen: true })).status === 200);
  expect(await allSeenBy(a1, 1)).not.toMatch(/zebra|liveRank/);
});

test('an assistant cannot start the final round', async () => {
  const { ta, staff } = await open({ staff: [{ id: 'ta', name: '', role: 'assistant' }] });
  expect([(await ta.post('final')).status, (await staff.post('final')).status]).toEqual([403, 200]);
});
