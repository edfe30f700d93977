import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, EXAMPLE_PLAN, exampleVariant, scratch } from '../testing/cli.ts';
import { PLANS } from '../testing/example-run.ts';
import { play, printing } from '../testing/tournament.ts';

const GOOD = printing();
const EMPTY = printing(PLANS.empty);
const ROSTER = { 'roster.csv': 'team,member\nA,a1\nA,a2\nB,b1\nC,c1\nD,d1\n' };
const WITH_LOG = ['--teams', 'up', '--roster', 'roster.csv', '--uploads', 'log.csv', '--deadline', '2017-05-08 01:00'];
const log = (...rows) => ({ 'log.csv': ['member,time,file', ...rows].join('\n') });

test("a team's last upload on time counts, not its best; late ones are listed; no upload is 0", async () => {
  const folder = scratch({
    ...ROSTER,
    'up/1.js': GOOD,
    'up/2.js': EMPTY,
    'up/3.js': GOOD,
    'up/4/main.js': GOOD,
    'up/5.js': GOOD,
    'up/stray.js': GOOD,
    ...log(
      'A2,2017-05-08 00:59,2.js',
      'a1,2017-05-07 12:00,1.js',
      'a1,2017-05-08 01:01,3.js',
      'b1,2017-05-01 09:00,4',
      'c1,2017-05-09 09:00,5.js',
    ),
  });
  utimesSync(join(folder, 'up/2.js'), 0, 0);
  const { standings, of, stderr } = await play(folder, WITH_LOG);
  expect([of.A.profit, of.B.profit]).toEqual([0, 37]);
  expect(standings.map(({ team, total }) => [team, total])).toEqual([
    ['B', 3],
    ['A', 1.5],
    ['C', 0],
    ['D', 0],
  ]);
  expect(stderr).toMatch(/A: late, so not counted: up\/3.js by a1/);
  expect(stderr).toMatch(/C: no upload before the deadline/);
  expect(stderr).toMatch(/stray.js is not in log.csv/);
  expect(stderr).not.toContain('none is late');
});

test('a log that ends years before the deadline gives a warning', async () => {
  const folder = scratch({ ...ROSTER, 'up/1.js': GOOD, ...log('a1,17-May-08 09:00,1.js') });
  expect((await play(folder, WITH_LOG)).stderr).toMatch(/read as 2008-05-17.*none is late; check --date-order/);
  expect((await play(folder, [...WITH_LOG, '--date-order', 'ymd'])).stderr).toContain('late, so not counted');
});

test('files named after members go to their teams', async () => {
  const folder = scratch({
    ...ROSTER,
    'up/Midterm/A1.js': GOOD,
    'up/Midterm/a2.js': GOOD,
    'up/Midterm/B.js': printing(`${EXAMPLE_PLAN}\n`),
  });
  const { standings } = await play(folder, ['--teams', 'up', '--roster', 'roster.csv']);
  expect(standings.map(({ team, total }) => [team, total])).toEqual([
    ['A', 3],
    ['B', 3],
    ['C', 0],
    ['D', 0],
  ]);
});

test.for([
  [{}, ['--teams', 'up', '--roster', 'roster.csv'], /team "A" has two uploads.*--uploads/],
  [{ 'up/zz9.js': GOOD }, ['--teams', 'up', '--roster', 'roster.csv'], /"zz9" is neither a member nor a team/],
  [{}, ['--teams', 'up', '--deadline', '2017-05-08 01:00'], /file times are not evidence/],
  [log('a1,2017-05-07 12:00,a1.js', 'a2,2017-05-07 12:00,a2.js'), WITH_LOG, /"A" has two uploads at the same time/],
  [
    log('a1,2017-05-07 12:00,a1.js', 'a1,2017-05-09 12:00,a1.js'),
    WITH_LOG,
    /on line 3, so this one may be overwritten/,
  ],
  [log('a1,2017-05-07 12:00,gone.js'), WITH_LOG, /line 2: gone.js is not among the uploads/],
  [log('a11,2017-05-07 12:00,a1.js'), WITH_LOG, /"a11" .*did you mean "a1"/],
])('which upload counts is never guessed: %#', async ([files, args, message]) => {
  const result = await play(scratch({ ...ROSTER, 'up/a1.js': GOOD, 'up/a2.js': EMPTY, ...files }), args);
  expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(message) });
});

test('pasting the suggested lines answers every question, and ignored uploads are listed', async () => {
  const folder = scratch({
    'roster.csv': 'team,member\n07,a1\n07,a2\nB,b1\nB,b2\n',
    ...Object.fromEntries(['a1', 'b1', 'ta', 'tb'].map((name) => [`up/${name}.js`, GOOD])),
    ...Object.fromEntries(['a2', 'b2'].map((name) => [`up/${name}.js`, EMPTY])),
    'in/1.txt': exampleVariant(0),
    'in/2.txt': exampleVariant(1),
  });
  const args = ['--teams', 'up', '--roster', 'roster.csv', '--instances', 'in'];
  const offered = (await play(folder, args)).stderr.match(/(?<=^ +)(ignore: .*|exceptions: .*1\.js.*)/gm);
  const own = ['exceptions: { 07: { reason: asked twice } }', 'ignore: [2, b2, tc.js]'];
  writeFileSync(join(folder, 'tournament.yaml'), [...offered, ...own].join('\n'));
  const { runs, stderr } = await play(folder, args);
  expect(runs.map(({ team, instance, profit }) => [team, instance, profit])).toEqual([
    ['07', '1', 37],
    ['B', '1', 37],
  ]);
  expect(stderr).toMatch(/ignored: up.ta.js.*"tc.js" under "ignore" names no upload and no instance; did you mean/s);
  const shown = async (...command) => (await cli(command, { cwd: folder })).stdout;
  expect(await shown('score', 'out', '--explain', 'b1')).toMatch(
    /Ignored uploads: up.b2.js.\nInstances ignored for all teams: 2/,
  );
  expect(await shown('report', 'out', '--gradebook')).toMatch(/b1,.*ignored: up.b2.js;.*instances ignored: 2/);
});
