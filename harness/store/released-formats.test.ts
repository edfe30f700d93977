// The fixture was written by the first release. It must never be edited or made again.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, fixture, scratch } from '../testing/cli.ts';
import { play, storedRecords } from '../testing/tournament.ts';

function copyOfVersion1() {
  const cwd = scratch();
  cpSync(fixture('run-v1'), join(cwd, 'out'), { recursive: true });
  return cwd;
}

test('a version 1 directory verifies, and scores as it did', async () => {
  const cwd = copyOfVersion1();
  expect((await cli(['verify', 'out'], { cwd })).exitCode).toBe(0);
  const { standings, runs } = JSON.parse((await cli(['score', 'out', '--json'], { cwd })).stdout);
  expect(standings.map(({ rank, team, total }) => [rank, team, total])).toEqual([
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
  const cwd = copyOfVersion1();
  writeFileSync(join(cwd, 'marks.csv'), 'member,mark\n00000007,20\n');
  const gradebook = await cli(['report', 'out', '--format', 'md', '--marks', 'marks.csv'], { cwd });
  expect(gradebook.stdout).toMatch(/00000007.*範例.*89\.62/);

  const before = storedRecords(cwd);
  expect((await play(cwd, ['empty'])).exitCode).toBe(0);
  expect(storedRecords(cwd).slice(0, -1)).toEqual(before);
});

test.for([['verify'], ['score'], ['report'], ['compare', 'out'], ['run', 'empty', '--out']])(
  '%s refuses a newer format version and leaves it alone',
  async (command) => {
    const cwd = copyOfVersion1();
    const path = join(cwd, 'out/run.json');
    const newer = '{ "formatVersion": 999 }';
    writeFileSync(path, newer);
    const { exitCode, stderr } = await cli([...command, 'out'], { cwd });
    expect([exitCode, readFileSync(path, 'utf8')]).toEqual([2, newer]);
    expect(stderr).toMatch(/format version 999 is newer .*upgrade/);
  },
);
