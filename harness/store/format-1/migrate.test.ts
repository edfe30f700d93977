import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { scoreState } from '../../results/score-state.ts';
import { BIN, cli, fixture, scratch } from '../../testing/cli.ts';
import { needs } from '../../testing/tools.ts';
import { machineWith, storedRecords } from '../../testing/tournament.ts';
import { verifyRun } from '../../verify/verify.ts';
import { sealedLine } from '../seal.ts';
import { readState } from '../state.ts';
import { readProgram } from '../stored-program.ts';

function copyOf(name) {
  const cwd = scratch();
  cpSync(fixture(name), join(cwd, 'out'), { recursive: true });
  return { cwd, folder: join(cwd, 'out') };
}

const standingsIn = (folder) => scoreState(readState(folder)).standings;

function contentsOf(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name), 'latin1')]));
}

test('reading, and a command that is refused, leave a format 1 directory untouched', async () => {
  const { cwd, folder } = copyOf('run-v1');
  for (const args of [
    ['score', 'out'],
    ['verify', 'out'],
    ['report', 'out', '--gradebook'],
    ['run', 'nobody.cpp', '--out', 'out'],
  ]) {
    await cli(args, { cwd });
  }
  expect(contentsOf(folder)).toEqual(contentsOf(fixture('run-v1')));
});

test('killed at any step of its migration, a directory keeps its scores, and no run is repeated', async (context) => {
  needs(context, 'linux');
  // With no compiler to compare, the results stand on any machine.
  const env = machineWith();
  const expected = standingsIn(fixture('run-v1'));
  for (let step = 1; step <= 5; step++) {
    const { cwd, folder } = copyOf('run-v1');
    writeFileSync(
      join(cwd, 'kill.cjs'),
      `const fs = require('fs'), rename = fs.renameSync; let steps = 0;
      fs.renameSync = (from, to) => {
        if (/^out.[^/]+$/.test(to) && ++steps === ${step}) process.kill(process.pid, 'SIGKILL');
        rename(from, to);
      };
      require('module').syncBuiltinESMExports();`,
    );
    const killed = await execa(process.execPath, ['-r', './kill.cjs', BIN, 'run', '--out', 'out'], {
      cwd,
      env,
      reject: false,
    });
    expect(killed.signal).toBe('SIGKILL');
    expect(standingsIn(folder)).toEqual(expected);

    const { changes } = JSON.parse((await cli(['run', '--out', 'out', '--json', '--no-report'], { cwd, env })).stdout);
    expect([changes, standingsIn(folder), storedRecords(cwd).length]).toEqual([[], expected, 12]);
    expect((await verifyRun(folder)).differences).toEqual([]);
    expect(JSON.parse(readFileSync(join(folder, 'run.json'), 'utf8')).formatVersion).toBe(3);
  }
});

test("release 1's programs are rebuilt from their stored sources", () => {
  const { folder, teams } = readState(fixture('run-v1'));
  const programs = teams.flatMap(({ submission }) => submission?.program ?? []);
  expect(programs).toHaveLength(5);
  expect(programs.map((program) => readProgram(folder, program, '').key)).toEqual(programs.map(({ key }) => key));
});

test('an edited run.json is refused, and never sealed again', async () => {
  const { cwd, folder } = copyOf('run-v1');
  const edited = readFileSync(join(folder, 'run.json'), 'utf8').replace('"tie": 3', '"tie": 0');
  writeFileSync(join(folder, 'run.json'), edited);
  expect(await cli(['run', 'empty', '--out', 'out'], { cwd })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('run.json: altered'),
  });
  expect(readFileSync(join(folder, 'run.json'), 'utf8')).toBe(edited);
});

// class-v1 is a class with its tournament.yaml, and in out/ what release 1 made of it.
test('the command that made a format 1 directory repeats no run and changes no score', async (context) => {
  needs(context, 'linux');
  const cwd = scratch();
  cpSync(fixture('class-v1'), cwd, { recursive: true });
  const expected = standingsIn(join(cwd, 'out'));
  // The same program made 0 on one copy of the instance and 37 on the other, and both still count.
  expect(expected.map(({ team, total }) => [team, Number(total.toFixed(2))])).toEqual([
    ['example-shell', 5.39],
    ['example-moody', 4.5],
    ['empty', 3],
  ]);
  // Another Node or shell than the fixture's would rightly make the results again.
  const path = join(cwd, 'out/results.jsonl');
  const probe = await cli(['run', '--out', 'probe', '--no-report'], { cwd });
  const toolchains = Object.fromEntries(storedRecords(cwd, 'probe').map(({ team, toolchain }) => [team, toolchain]));
  const lines = storedRecords(cwd).map(({ checksum: _, ...record }) =>
    sealedLine({ ...record, toolchain: toolchains[record.team === 'example-shell' ? record.team : 'empty'] }),
  );
  writeFileSync(path, lines.join(''));
  expect(probe.exitCode).toBe(0);

  for (const _ of ['migrates', 'repeats']) {
    const { changes } = JSON.parse((await cli(['run', '--out', 'out', '--json', '--no-report'], { cwd })).stdout);
    expect([changes, standingsIn(join(cwd, 'out')), storedRecords(cwd).length]).toEqual([[], expected, 6]);
  }
});

test('runs that need a recipe which format 1 did not store are refused before anything changes', async () => {
  const { cwd, folder } = copyOf('class-v1/out');
  expect(await cli(['run', '--out', 'out', '--fresh'], { cwd })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringMatching(/"example-shell" cannot be run again: .*give the same ones/),
  });
  expect(contentsOf(folder)).toEqual(contentsOf(fixture('class-v1/out')));
});
