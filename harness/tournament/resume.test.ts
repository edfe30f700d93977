import { chmodSync, existsSync, readdirSync, readFileSync, renameSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { BIN, cli, EXAMPLE, EXAMPLE_PLAN, exampleVariant, scratch, writeFiles } from '../testing/cli.ts';
import { PLANS } from '../testing/example-run.ts';
import { needs } from '../testing/tools.ts';
import { background, CPP_37, machineWith, play, printing, storedRecords, until } from '../testing/tournament.ts';

const CLASS = ['--teams', 'teams', '--instances', 'instances'];
const SLOW = printing(EXAMPLE_PLAN, 'setTimeout(() => {}, 200);');
const pairsOf = (records) => records.map(({ team, instance }) => `${team}/${instance}`).sort();

function classOf(instances, program = printing()) {
  const files = Array.from({ length: instances }, (_, k) => [`instances/${k + 1}.txt`, exampleVariant(k)]);
  return scratch({ 'teams/a.js': program, 'teams/b.js': program, ...Object.fromEntries(files) });
}

/** Plays again, and returns which runs that made. */
async function rerun(folder, flags = [], options = {}) {
  const before = storedRecords(folder).length;
  const result = await play(folder, [...CLASS, ...flags], options);
  expect(result.exitCode).toBe(0);
  return { ...result, made: pairsOf(storedRecords(folder).slice(before)) };
}

test('only what changed is run, everyone is scored again, and superseded results stay', async () => {
  const folder = classOf(1);
  await rerun(folder);
  expect((await rerun(folder, ['--tie', '0', '--jobs', '1'])).made).toEqual([]);

  writeFiles(folder, { 'teams/b.js': printing(PLANS.empty) });
  expect(await rerun(folder)).toMatchObject({ made: ['b/1'], standings: [{ total: 3 }, { total: 1.5 }] });
  writeFiles(folder, {
    'instances/2.txt': exampleVariant(1),
    'instances/1.txt': `\uFEFF${EXAMPLE.replaceAll('\n', '\r\n')}`,
  });
  expect((await rerun(folder)).made).toEqual(['a/2', 'b/2']);
  writeFiles(folder, { 'instances/2.txt': EXAMPLE.replace('20 20', '21 20') });
  expect(await rerun(folder)).toMatchObject({ made: ['a/2', 'b/2'], of: { a: { profit: 36 } } });
  expect((await rerun(folder, ['--time-limit', '2'])).made).toHaveLength(4);
  expect((await rerun(folder, ['--time-limit', '1'])).made).toEqual([]);
  expect((await rerun(folder, ['--fresh'])).made).toHaveLength(4);
  expect(storedRecords(folder)).toHaveLength(15);
  expect(JSON.parse((await cli(['score', 'out', '--json'], { cwd: folder })).stdout).runs).toEqual(
    (await rerun(folder)).runs,
  );
});

test('a report is removed once its standings change', async () => {
  const cwd = classOf(1);
  await cli(['run', ...CLASS, '--out', 'out'], { cwd });
  expect(existsSync(join(cwd, 'out/report.html'))).toBe(true);
  await rerun(cwd, ['--tie', '0']);
  expect(existsSync(join(cwd, 'out/report.html'))).toBe(false);
});

test('new flags or a new compiler run only the C++ teams again, and builds are shared between runs', async (context) => {
  needs(context, 'linux', 'g++');
  const folder = classOf(1);
  const compiler = (version) =>
    `#!/bin/sh\n[ "$1" = --version ] && echo ${version} && exit\necho >> ${folder}/calls\nPATH='${process.env.PATH}' exec g++ "$@"`;
  writeFiles(folder, { 'teams/c.cpp': CPP_37, 'bin/g++': compiler('1.0') });
  chmodSync(join(folder, 'bin/g++'), 0o755);
  const env = { PATH: `${folder}/bin:${process.env.PATH}`, DEPOT_JUDGE_CACHE: join(folder, 'cache') };
  const again = async (...flags) => (await rerun(folder, ['--sandbox', 'off', ...flags], { env })).made;
  await again();
  const calls = readFileSync(join(folder, 'calls'), 'utf8');
  expect(await again('--fresh')).toHaveLength(3);
  expect(readFileSync(join(folder, 'calls'), 'utf8')).toBe(calls);
  writeFiles(folder, { 'bin/g++': compiler('2.0') });
  expect(await again()).toEqual(['c/1']);
  expect(await again('--compiler', 'g++ -O1')).toEqual(['c/1']);
});

test('a result made without limits or a sandbox is flagged, and made again once the machine is fixed', async (context) => {
  needs(context, 'bubblewrap', 'g++');
  const cwd = classOf(1);
  writeFiles(cwd, { 'roster.csv': 'team,member\na,1\nb,2\n' });
  const shown = async (...args) => (await cli([...args], { cwd })).stdout;
  await rerun(cwd, ['--roster', 'roster.csv'], { env: machineWith() });
  expect(await shown('score', 'out')).toMatch(/2 counted runs were made outside the sandbox.*not enforced: .*memory/s);
  expect(await shown('report', 'out', '--gradebook')).toMatch(/not enforced: .*memory/);

  expect((await rerun(cwd)).made).toHaveLength(2);
  expect(await shown('score', 'out')).not.toMatch(/sandbox|enforced/);
  expect((await rerun(cwd, [], { env: machineWith() })).made).toEqual([]);
});

test('an interrupted regrade still lacks its runs, and the advice finishes it without starting again', async (context) => {
  needs(context, 'bubblewrap');
  const cwd = classOf(6, SLOW);
  writeFiles(cwd, { 'roster.csv': 'team,member\na,1\nb,2\n' });
  await rerun(cwd, ['--sandbox', 'off', '--roster', 'roster.csv']);
  for (const flags of [['--sandbox', 'required'], ['--fresh']]) {
    const before = storedRecords(cwd).length;
    const regrade = background(['run', '--out', 'out', '--jobs', '1', ...flags], { cwd });
    await until(() => storedRecords(cwd).length > before);
    regrade.kill('SIGINT');
    expect(await regrade).toMatchObject({
      exitCode: 130,
      stderr: expect.stringContaining('`depot-judge run --out out` carries on'),
    });
    const unjudged = 12 - (storedRecords(cwd).length - before);
    expect(JSON.parse((await cli(['score', 'out', '--json'], { cwd })).stdout).unfinished).toBe(unjudged);
    expect((await cli(['report', 'out', '--gradebook'], { cwd })).exitCode).toBe(2);
    expect((await cli(['run', '--out', 'out'], { cwd })).exitCode).toBe(0);
    expect(storedRecords(cwd)).toHaveLength(before + 12);
  }
});

test('equal programs on equal instances share one run', async () => {
  const files = { 'teams/a/main.js': printing(), 'teams/b/main.js': printing() };
  const folder = scratch({ ...files, 'instances/1.txt': EXAMPLE, 'instances/2.txt': EXAMPLE });
  expect(await rerun(folder)).toMatchObject({ made: ['a/1'], standings: [{ total: 6 }, { total: 6 }] });
});

test('settings that were edited are refused, and never sealed again', async () => {
  const cwd = classOf(1);
  await rerun(cwd, ['--tie', '1']);
  const path = join(cwd, 'out/settings.jsonl');
  const edited = readFileSync(path, 'utf8').replace('"tie":1', '"tie":2');
  writeFileSync(path, edited);
  expect(await play(cwd, CLASS)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('line 1: altered') });
  expect(readFileSync(path, 'utf8')).toBe(edited);
});

test('a second harness is refused, and after kill -9 the same command finishes only what is missing', async () => {
  const folder = classOf(12, SLOW);
  const first = background(['run', ...CLASS, '--out', 'out', '--jobs', '1'], { cwd: folder });
  await until(() => storedRecords(folder).length >= 2);
  expect(await play(folder, CLASS)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('in use by another'),
  });
  first.kill('SIGKILL');
  await first;
  expect((await cli(['score', 'out'], { cwd: folder })).stdout).toContain('PROVISIONAL');

  const kept = storedRecords(folder);
  const { made, standings } = await rerun(folder);
  expect(made).toHaveLength(24 - kept.length);
  expect(new Set(pairsOf(storedRecords(folder))).size).toBe(24);
  expect(standings.map(({ total }) => total)).toEqual([36, 36]);
});

test('a torn record and a damaged plan are made again', async () => {
  const folder = classOf(2);
  await rerun(folder);
  const results = join(folder, 'out/results.jsonl');
  const last = pairsOf(storedRecords(folder).slice(-1));
  // The samples for luck come last, and are not made again.
  const lines = readFileSync(results, 'utf8').split(/(?<=\n)/);
  truncateSync(results, Buffer.byteLength(lines.filter((line) => !line.includes('"repeat":')).join('')) - 40);
  expect((await rerun(folder)).made).toEqual(last);
  truncateSync(join(folder, 'out/plans', readdirSync(join(folder, 'out/plans'))[0]), 5);
  expect((await rerun(folder)).made.length).toBeGreaterThan(0);
  expect((await cli(['verify', 'out'], { cwd: folder })).exitCode).toBe(0);
  expect((await rerun(folder)).made).toEqual([]);
});

test('a write that fails stops the run with a reason, and loses nothing', async (context) => {
  needs(context, 'linux');
  const folder = classOf(20);
  await play(folder, ['teams/a.js', 'teams/b.js', '--out', 'warm']);
  // A limit on file size fails a write part of the way through, as a full disk does.
  const command = [process.execPath, BIN, 'run', ...CLASS, '--out', 'out'];
  const full = await execa('sh', ['-c', 'ulimit -f 32; exec "$@"', '-', ...command], { cwd: folder, reject: false });
  expect(full).toMatchObject({
    exitCode: 3,
    stderr: expect.stringMatching(/results.jsonl: .*\nFinished results are kept/),
  });
  const kept = storedRecords(folder).length;
  expect(kept).toBeGreaterThan(5);
  expect((await rerun(folder)).made).toHaveLength(40 - kept);
});

test('a moved run directory is scored on its own, but not once a figure is edited', async () => {
  const folder = classOf(1);
  const { standings } = await rerun(folder);
  const moved = join(scratch(), 'moved');
  renameSync(join(folder, 'out'), moved);
  expect(JSON.parse((await cli(['score', moved, '--json'])).stdout).standings).toEqual(standings);
  const results = join(moved, 'results.jsonl');
  writeFileSync(results, readFileSync(results, 'utf8').replace('"value":"37"', '"value":"99"'));
  expect(await cli(['score', moved])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('line 1: altered'),
  });
});

test('a folder of other files is not taken for --out', async () => {
  const folder = classOf(1);
  expect(await play(folder, [...CLASS, '--out', 'teams'])).toMatchObject({ exitCode: 2 });
  expect(readdirSync(join(folder, 'teams'))).toEqual(['a.js', 'b.js']);
});
