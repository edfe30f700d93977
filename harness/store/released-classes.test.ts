// Each fixture holds a class's files, in out/ the directory that a release made of them, and what that release printed.
// They must never be edited or made again.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { serveIn } from '../testing/class-server.ts';
import { cli, fixture, scratch } from '../testing/cli.ts';
import { needs } from '../testing/tools.ts';

function copyOf(name) {
  const cwd = scratch();
  cpSync(fixture(name), cwd, { recursive: true });
  return cwd;
}

const printed = (name) => JSON.parse(readFileSync(fixture(name), 'utf8'));
const json = async (cwd, ...args) => JSON.parse((await cli([...args, '--json'], { cwd })).stdout);
const totalsOf = ({ standings }) => Object.fromEntries(standings.map(({ team, total }) => [team, total]));
const runsOf = ({ runs }) =>
  runs.map(({ team, instance, verdict, value, score }) => [team, instance, verdict, value, score]);

test.for(['class-v2', 'served-v2', 'served-v3', 'experiment-v3'])('%s verifies, and scores as it did', async (name) => {
  const cwd = copyOf(name);
  expect((await cli(['verify', 'out'], { cwd })).exitCode).toBe(0);
  const [now, then] = [await json(cwd, 'score', 'out'), printed(`${name}/score.json`)];
  expect(totalsOf(now)).toEqual(totalsOf(then));
  expect(now).toMatchObject({ runs: then.runs, rules: then.rules, outOf: then.outOf, unfinished: 0 });
});

test("a batch of release 2 gives release 2's gradebook", async () => {
  const { stdout } = await cli(['report', 'out', '--gradebook', '--format', 'csv'], { cwd: copyOf('class-v2') });
  const gradesIn = (text) => parse(text, { bom: true, columns: true }).map(({ flags: _, ...grades }) => grades);
  expect(gradesIn(stdout)).toMatchObject(gradesIn(readFileSync(fixture('class-v2/gradebook.csv'), 'utf8')));
});

test('a batch of release 2 is run again with its exceptions and its replaced upload, and no grade moves', async (context) => {
  needs(context, 'linux');
  const cwd = copyOf('class-v2');
  const again = await json(cwd, 'run', '--no-report');
  expect([again.changes, runsOf(again)]).toEqual([[], runsOf(printed('class-v2/score.json'))]);
  expect((await cli(['verify', 'out'], { cwd })).exitCode).toBe(0);
});

test('a class that release 2 served keeps its tokens, its frozen board and the changes made on its page', async (context) => {
  needs(context, 'linux');
  const cwd = copyOf('served-v2');
  const { s1, s3, staff } = await serveIn(cwd, [], printed('served-v2/example-tokens.json'));
  for (const id of [1, 2, 3, 4, 5]) await staff.judged(id);

  expect(totalsOf(await staff.get('standings'))).toEqual(totalsOf(printed('served-v2/score.json')));
  expect(totalsOf(await s1.get('standings'))).toEqual(totalsOf(printed('served-v2/frozen-standings.json')));
  expect([await s1.get('submissions/1'), await s1.get('submissions/2')]).toMatchObject([
    { counts: true },
    { counts: false },
  ]);
  expect((await s3.ask('GET', 'submissions/1')).status).toBe(404);
  expect(Object.keys(unzipSync((await staff.ask('GET', 'staff/reports.zip')).bytes))).toEqual(['example-b.pdf']);

  const settings = readFileSync(join(cwd, 'out/settings.jsonl'), 'utf8').trim().split('\n').at(-1);
  expect(JSON.parse(settings)).toMatchObject({ interval: 60, memoryLimit: 128 });
});

test("migration keeps release 1's --tie, and a team whose only upload was late stays late", async (context) => {
  needs(context, 'linux');
  const cwd = copyOf('late-v1');
  const totals = { 'example-a': 1.5, 'example-b': 1.5, 'example-late': 0 };
  expect(totalsOf(await json(cwd, 'score', 'out'))).toEqual(totals);

  const migrated = await json(cwd, 'run', '--out', 'out', '--no-report');
  expect([totalsOf(migrated), migrated.rules.tie]).toEqual([totals, 1.5]);
  // An upload that counts would have runs, if only failed ones.
  expect(migrated.runs.filter(({ team }) => team === 'example-late')).toEqual([]);
});

test('in a class that release 2 served, uploads and exceptions follow their people to new team names', async (context) => {
  needs(context, 'linux');
  const cwd = copyOf('served-v2');
  const rotated = { 'example-a': 'example-b', 'example-b': 'example-c', 'example-c': 'example-a' };
  const renamed = (text) => text.replace(/example-[abc]\b/g, (name) => rotated[name]);
  writeFileSync(join(cwd, 'roster.csv'), renamed(readFileSync(join(cwd, 'roster.csv'), 'utf8')));
  const { s1, s4, staff } = await serveIn(cwd, [], printed('served-v2/example-tokens.json'));
  for (const id of [1, 2, 3, 4, 5]) await staff.judged(id);

  const expected = JSON.parse(renamed(JSON.stringify(totalsOf(printed('served-v2/score.json')))));
  expect(totalsOf(await staff.get('standings'))).toEqual(expected);
  const download = async (student) => (await student.ask('GET', 'submissions/1/file')).status;
  expect([await download(s1), await download(s4)]).toEqual([200, 404]);
  expect(Object.keys(unzipSync((await staff.ask('GET', 'staff/reports.zip')).bytes))).toEqual(['example-c.pdf']);
});

test('a class that release 3 served keeps its formed teams, decisions, statement and published grades', async (context) => {
  needs(context, 'linux');
  const cwd = copyOf('served-v3');
  const people = await serveIn(cwd, [], printed('served-v3/example-tokens.json'));
  const { s1, s5, ta1 } = people;
  for (const id of [1, 2, 3, 4]) await ta1.judged(id);

  expect(totalsOf(await s1.get('standings'))).toEqual(totalsOf(printed('served-v3/score.json')));
  for (const [id, grade] of Object.entries(printed('served-v3/grades.json')))
    expect(await people[id].get('grade')).toMatchObject(grade);
  expect(await s5.get('session')).toMatchObject({ team: 'example-b' });
  expect((await s5.ask('GET', 'submissions/1')).status).toBe(404);
  expect((await s1.get('assignment')).statement).toContain('An example task');
  expect((await ta1.get('findings')).accepted.map(({ code }) => code).sort()).toEqual(['penalty', 'ruling']);
  expect((await ta1.ask('DELETE', 'publish')).status).toBe(403);
});

test('an experiment of release 3 keeps its versions, with their labels and parameters', async () => {
  expect(await json(copyOf('experiment-v3'), 'history', 'out')).toMatchObject(printed('experiment-v3/history.json'));
});
