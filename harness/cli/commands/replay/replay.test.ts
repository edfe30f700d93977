import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, EXAMPLE, EXAMPLE_PLAN, exampleVariant, fixture, scratch } from '../../../testing/cli.ts';
import { needs } from '../../../testing/tools.ts';
import { background, CPP_37, machineWith, play, printing, storedRecords, until } from '../../../testing/tournament.ts';

const CRASHES =
  '#include <cstdio>\nint table[10];\nint main() {\n  int n;\n  scanf("%d", &n);\n  printf("%d", table[n * 100000000]);\n}\n';
const SENTENCE = 'In crash.cpp, line 6: the program uses an index outside an array';

function contentsOf(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'latin1')]));
}

test('a class is replayed from its directory alone, which stays as it was', async (context) => {
  needs(context, 'g++', 'bubblewrap');
  const cwd = scratch({
    'teams/crash.cpp': CRASHES,
    'teams/fine/main.cpp': CPP_37,
    'teams/fine/a.txt': 'my own test',
    'teams/file.cpp': '#include <cstdio>\nint main() {\n  freopen("in.txt", "r", stdin);\n  puts("0\\n0");\n}\n',
    'roster.csv': 'team,member\ncrash,B001\nfine,B002\nfile,B003\nabsent,B004\n',
    ...Object.fromEntries([...'abcd'].map((name, k) => [`set/${name}.txt`, k === 0 ? EXAMPLE : exampleVariant(k)])),
  });
  const { of } = await play(cwd, ['--teams', 'teams', '--roster', 'roster.csv', '--instances', 'set']);
  expect(of.file).toMatchObject({
    verdict: 'malformed',
    detail: expect.stringMatching(/^file.cpp:3: .*standard input/),
  });
  for (const name of ['teams', 'set']) rmSync(join(cwd, name), { recursive: true });
  const before = contentsOf(join(cwd, 'out'));
  const replay = (...args) => cli(['replay', 'out', ...args], { cwd });

  const crash = await replay('b001', 'a');
  expect(crash).toMatchObject({ exitCode: 0, stdout: expect.stringMatching(/^crash on a: crashed\n/) });
  expect(crash.stdout).toContain(SENTENCE);
  expect(crash.stdout).toContain('6 | printf');

  const fine = await replay('fine', 'set/a.txt', '--json', '--keep', 'kept');
  expect(JSON.parse(fine.stdout)).toMatchObject({
    verdict: 'ok',
    value: 37,
    output: EXAMPLE_PLAN,
    matches: true,
    crash: null,
  });
  expect(contentsOf(join(cwd, 'kept'))).toMatchObject({ 'main.cpp': CPP_37 });
  expect(Object.values(contentsOf(join(cwd, 'kept')))).toContain(EXAMPLE);
  writeFileSync(join(cwd, 'kept/main.cpp'), 'fixed');
  expect(await replay('fine', 'a', '--keep', 'kept')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('a different file'),
  });
  expect(readFileSync(join(cwd, 'kept/main.cpp'), 'utf8')).toBe('fixed');

  expect((await replay('absent', 'a')).stderr).toContain('"absent" has nothing to replay: no upload');
  expect(await replay('fine', 'nowhere')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('it has a, b, c'),
  });
  expect(contentsOf(join(cwd, 'out'))).toEqual(before);

  const page = async (options) => await cli(['report', 'out', '--team', 'crash', '--out', '-'], { cwd, ...options });
  const { stdout } = await page();
  expect(stdout).toContain(SENTENCE);
  expect(stdout).toContain('It failed alike on a');
  const unconfined = await page({ env: machineWith('g++') });
  expect(unconfined).toMatchObject({ exitCode: 0, stderr: expect.stringContaining('there is no sandbox') });
  expect(unconfined.stdout).not.toContain(SENTENCE);
});

test("release 1's directory is replayed and not migrated, and without a sandbox only on request", async (context) => {
  needs(context, 'python3');
  const cwd = scratch();
  cpSync(fixture('run-v1'), join(cwd, 'out'), { recursive: true });
  const before = contentsOf(join(cwd, 'out'));
  const replay = (env, ...flags) =>
    cli(['replay', 'out', 'example-nearest', 'example', '--json', ...flags], { cwd, env });
  expect(await replay(machineWith(), '--keep', 'kept')).toMatchObject({
    exitCode: 3,
    stderr: expect.stringContaining('--sandbox off'),
  });
  expect(readdirSync(join(cwd, 'kept'))).toEqual(['example-nearest.py', 'example.txt']);
  expect(JSON.parse((await replay({}, '--sandbox', 'off')).stdout)).toMatchObject({ value: 108, matches: true });
  expect(contentsOf(join(cwd, 'out'))).toEqual(before);
});

test('a directory that another command is writing is replayed, and a stored result that differs still counts', async (context) => {
  needs(context, 'bubblewrap');
  const cwd = scratch({
    'a.txt': EXAMPLE,
    'varies.js': `console.log(require('fs').existsSync('/program') ? 'x' : ${JSON.stringify(EXAMPLE_PLAN)});`,
    'waits.js': printing('', 'setTimeout(() => {}, 40_000);'),
  });
  const flags = ['--instances', 'a.txt', '--out', 'out', '--time-limit', '30', '--sandbox', 'off', '--jobs', '2'];
  background(['run', 'varies.js', 'waits.js', ...flags], { cwd });
  await until(() => storedRecords(cwd).length > 0);
  const { stdout } = await cli(['replay', 'out', 'varies', 'a'], { cwd });
  expect(stdout).toMatch(/^varies on a: malformed\n[\s\S]*differs, and still counts: ok, profit 37/);
  expect(storedRecords(cwd)).toHaveLength(1);
});

test('a directory cannot have a file of its own started as a compiler', async (context) => {
  needs(context, 'g++');
  const cwd = scratch({ 'a.cpp': CPP_37 });
  writeFileSync(join(cwd, 'cxx'), '#!/bin/sh\nexec g++ "$@"', { mode: 0o755 });
  await play(cwd, ['a.cpp', '--compiler', join(cwd, 'cxx'), '--sandbox', 'off']);
  const replay = (env) => cli(['replay', 'out', 'a', 'example', '--sandbox', 'off'], { cwd, env });
  expect(await replay()).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(`add ${cwd} to PATH`) });
  expect((await replay({ PATH: `${process.env.PATH}:${cwd}` })).stdout).toContain('ok, profit 37');
});

test('under --sandbox required, a named file that imports others is warned of', async (context) => {
  needs(context, 'bubblewrap');
  const cwd = scratch({
    'a.js': "console.log(require('./plan.json'));",
    'plan.json': JSON.stringify(EXAMPLE_PLAN),
    'b.js': printing(),
  });
  const { stderr, of } = await play(cwd, ['a.js', 'b.js', 'empty', '--sandbox', 'required']);
  expect([of.a.profit, stderr.match(/warning: .*outside the sandbox.*/g)]).toEqual([
    37,
    [expect.stringMatching(/a\.js .*plan\.json/)],
  ]);
  expect((await play(cwd, ['a.js', '--replace'])).stderr).not.toContain('outside the sandbox');
});

test("another assignment is replayed through its stored checker, once the assignment's folder has gone", async (context) => {
  needs(context, 'bubblewrap');
  const cwd = scratch();
  await cli(['init', 'homework'], { cwd });
  const { stdout } = await cli(
    ['run', '--problem', 'homework', '--teams', 'homework/teams', '--out', 'out', '--json'],
    { cwd },
  );
  const { team, instance, value } = JSON.parse(stdout).runs.find(({ verdict }) => verdict === 'ok');
  rmSync(join(cwd, 'homework'), { recursive: true });
  const replayed = await cli(['replay', 'out', team, instance, '--json'], { cwd });
  expect(JSON.parse(replayed.stdout)).toMatchObject({ verdict: 'ok', value, matches: true });
});
