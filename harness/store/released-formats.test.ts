// Each fixture was written by the release of its format, run-v2 by `serve`. They must never be edited or made again.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { selling, serveIn } from '../testing/class-server.ts';
import { cli, fixture, scratch } from '../testing/cli.ts';
import { needs } from '../testing/tools.ts';
import { play, storedRecords } from '../testing/tournament.ts';

/** The example token whose hash run-v2 holds for the student s001. */
const TOKEN = 'djf6695864a4f443c895c812bd2c9c725bad4681ea';
const VERSION_2_STANDINGS = [
  [1, 'example-a', 6],
  [2, 'example-late', 3.8651861954465727],
  [3, '範例', 3],
  [4, 'example-absent', 0],
  [4, 'example-broken', 0],
];

const rowsOf = (standings) => standings.map(({ rank, team, total }) => [rank, team, total]);

function copyOf(name) {
  const cwd = scratch();
  cpSync(fixture(name), join(cwd, 'out'), { recursive: true });
  return cwd;
}

test('a version 1 directory verifies, and scores as it did', async () => {
  const cwd = copyOf('run-v1');
  expect((await cli(['verify', 'out'], { cwd })).exitCode).toBe(0);
  const { standings, runs } = JSON.parse((await cli(['score', 'out', '--json'], { cwd })).stdout);
  expect(rowsOf(standings)).toEqual([
    [1, 'example-nearest', 6],
    [2, '範例', 5.569597064092237],
    [3, 'example-cautious', 3],
    [4, 'example-absent', 0],
    [4, 'example-broken', 0],
    [4, 'example-from-zero', 0],
  ]);
  expect(runs).toHaveLength(10);
});

test('a version 1 directory keeps its roster, and all its results when it is played in again', async () => {
  const cwd = copyOf('run-v1');
  writeFileSync(join(cwd, 'marks.csv'), 'member,mark\n00000007,20\n');
  const gradebook = await cli(['report', 'out', '--format', 'md', '--marks', 'marks.csv'], { cwd });
  expect(gradebook.stdout).toMatch(/00000007.*範例.*89\.62/);

  const before = storedRecords(cwd);
  expect((await play(cwd, ['empty'])).exitCode).toBe(0);
  expect(storedRecords(cwd).slice(0, -1)).toEqual(before);
});

test('a version 2 directory verifies, and scores as it did', async () => {
  const cwd = copyOf('run-v2');
  expect((await cli(['verify', 'out'], { cwd })).exitCode).toBe(0);
  const { standings, runs } = JSON.parse((await cli(['score', 'out', '--json'], { cwd })).stdout);
  expect([rowsOf(standings), runs.length]).toEqual([VERSION_2_STANDINGS, 8]);
  writeFileSync(join(cwd, 'marks.csv'), 'member,mark\ns004,20\n');
  const gradebook = await cli(['report', 'out', '--format', 'md', '--marks', 'marks.csv'], { cwd });
  expect(gradebook.stdout).toMatch(/s004.*example-late.*68\.31.*a day late/);
});

test('a version 2 directory is served again, with its tokens, uploads, report and settings', async (context) => {
  // Another version of a compiler makes its runs again.
  needs(context, 'g++', 'python3');
  const cwd = copyOf('run-v2');
  const before = storedRecords(cwd);
  const { accounts } = JSON.parse((await cli(['accounts', 'out', '--reset', 'staff', '--json'], { cwd })).stdout);
  const { s001, staff } = await serveIn(cwd, [], [...accounts, { id: 's001', token: TOKEN }]);
  for (const id of [1, 2, 3, 4, 5, 6, 7]) await staff.judged(id);
  expect(rowsOf((await s001.get('standings')).standings)).toEqual(VERSION_2_STANDINGS);
  expect(await s001.get('team')).toMatchObject({
    course: { leaderboard: 'frozen', timezone: 'Asia/Taipei' },
    submissions: [
      { id: 2, file: 'project.zip', counts: true },
      { id: 1, counts: false },
    ],
  });
  expect(await staff.judged(7)).toMatchObject({ team: '範例', late: true, counts: false });
  expect(Object.keys(unzipSync((await staff.ask('GET', 'staff/reports.zip')).bytes))).toEqual(['example-a.pdf']);

  expect(await s001.score(selling(0))).toMatchObject({ id: 8, status: 'done' });
  expect(storedRecords(cwd).slice(0, before.length)).toEqual(before);
  expect((await cli(['verify', 'out'], { cwd })).exitCode).toBe(0);
});

test.for([['verify'], ['score'], ['report'], ['compare', 'out'], ['run', 'empty', '--out']])(
  '%s refuses a newer format version and leaves it alone',
  async (command) => {
    const cwd = copyOf('run-v1');
    const path = join(cwd, 'out/run.json');
    const newer = '{ "formatVersion": 999 }';
    writeFileSync(path, newer);
    const { exitCode, stderr } = await cli([...command, 'out'], { cwd });
    expect([exitCode, readFileSync(path, 'utf8')]).toEqual([2, newer]);
    expect(stderr).toMatch(/format version 999 is newer .*upgrade/);
  },
);
