import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { cli, scratch, writeFiles } from '../testing/cli.ts';
import { freePort, startRedis } from '../testing/redis.ts';
import { needs } from '../testing/tools.ts';
import { background, machineWith, storedRecords } from '../testing/tournament.ts';

const printing = (text) => `#!/bin/sh\necho ${text}\n`;
/** The value is the output plus the answer. */
const checker = (more = '') => `#!/bin/sh\nread z <"$3"; read a <"$2"\n${more}\necho $((z + a))\n`;
const YAML = 'name: sums\nobjective: min\nchecker: check\nprotocol: cms\nbaseline: naive\ntime-limit: 3\n';
const FILES = {
  'hw/assignment.yaml': `${YAML}formula: 3 * (baseline - z) / (baseline - best)\n`,
  'hw/check': checker(),
  'hw/naive': printing(200),
  'hw/instances/1.in': '1\n',
  'hw/instances/1.ans': '0\n',
  'good.sh': printing(120),
  'poor.sh': printing(260),
};
const FIRST = ['--problem', 'hw', 'good.sh', 'poor.sh'];

async function play(cwd, ...args) {
  const result = await cli(['run', '--json', '--no-report', '--out', 'out', ...args], { cwd });
  const { standings = [], runs = [], unfinished } = result.stdout === '' ? {} : JSON.parse(result.stdout);
  const totals = Object.fromEntries(standings.map(({ team, total }) => [team, total]));
  return { ...result, totals, values: runs.map(({ value }) => value), runs, unfinished };
}

const runsMade = (folder) => new Set(storedRecords(folder).map(({ program, command }) => program + command)).size;

test('a changed checker or answer checks the stored outputs again, and runs nothing', async () => {
  const folder = scratch(FILES);
  expect((await play(folder, ...FIRST)).totals).toEqual({ good: 3, poor: -2.25 });

  writeFiles(folder, { 'hw/check': checker('[ $z = 260 ] && echo too large >&2 && kill -SEGV $$') });
  expect((await play(folder)).values).toEqual([120, 260]);
  const crashed = await play(folder, '--problem', 'hw');
  expect(crashed).toMatchObject({ exitCode: 3, unfinished: 1, runs: [{ verdict: 'ok' }, { verdict: 'judge-error' }] });
  expect(crashed.stderr).toMatch(/crashed \(SIGSEGV\)\ntoo large\n.*give --problem again/);

  writeFiles(folder, { 'hw/check': checker(), 'hw/instances/1.ans': '5\n' });
  const fixed = await play(folder, '--problem', 'hw');
  expect(fixed).toMatchObject({ exitCode: 0, values: [125, 265] });
  expect(fixed.stderr).toContain('no program runs');
  expect(runsMade(folder)).toBe(3);
});

test('the directory keeps the checker, answers, limits and baseline, through a move and a new line-up', async (context) => {
  needs(context, 'bubblewrap');
  const folder = scratch({ ...FILES, 'baseline.sh': printing(160) });
  await play(folder, ...FIRST);
  rmSync(join(folder, 'hw'), { recursive: true });
  expect((await play(folder, 'good.sh', 'baseline.sh')).totals).toEqual({ good: 3, baseline: 1.5 });
  expect(readFileSync(join(folder, 'out/settings.jsonl'), 'utf8').match(/"timeLimit":3/g)).toHaveLength(2);

  const elsewhere = scratch();
  renameSync(join(folder, 'out'), join(elsewhere, 'moved'));
  const verify = (args, env) => cli(['verify', 'moved', ...args], { cwd: elsewhere, env });
  expect((await verify([])).stdout).toContain('Checked 3 plans again');
  const env = machineWith();
  expect(await verify([], env)).toMatchObject({ exitCode: 3, stderr: expect.stringContaining('--sandbox off') });
  expect((await verify(['--sandbox', 'off'], env)).exitCode).toBe(0);
});

test('a mistake in the rules or the checker stops the command before it makes a directory', async () => {
  const folder = scratch({ ...FILES, 'hw/assignment.yaml': YAML.replace('baseline: naive\n', '') });
  const refusal = async (...args) => (await play(folder, ...FIRST, ...args)).stderr;
  expect(await refusal('--formula', 'z / baseline')).toContain('name one with --baseline');
  expect(await refusal('--formula', 'z +')).toMatch(/formula.*at character 4: expected a number/);
  expect(await refusal('--tie', '4')).toContain('from 0 to 3');
  expect(await refusal('--bounds')).toContain('sums has no way to compute a bound');
  expect(existsSync(join(folder, 'out'))).toBe(false);
  const named = await play(folder, ...FIRST, '--formula', 'baseline - z', '--baseline', 'hw/naive');
  expect(named.totals).toEqual({ good: 80, poor: -60 });
  expect((await play(folder, '--problem', 'hw')).totals).toEqual(named.totals);
});

test('equal inputs in two Kattis groups are each checked with their own flags', async () => {
  const folder = scratch({
    'p/problem.yaml': 'validation: custom',
    'p/output_validators/v/run': 'echo $4 >"$3"score.txt; exit 42',
    'p/data/secret/a/1.in': '',
    'p/data/secret/a/testdata.yaml': 'output_validator_flags: 1',
    'p/data/secret/b/1.in': '',
    'p/data/secret/b/testdata.yaml': 'output_validator_flags: 2',
    'good.sh': printing(1),
  });
  expect((await play(folder, '--problem', 'p', 'good.sh')).values).toEqual([1, 2]);
  expect((await cli(['verify', 'out', '--sandbox', 'auto'], { cwd: folder })).exitCode).toBe(0);
});

test('workers run the teams, and the checker stays here', async (context) => {
  needs(context, 'redis-server');
  const port = await freePort();
  onTestFinished(await startRedis(port));
  const queue = ['--queue', `redis://127.0.0.1:${port}`];
  background(['worker', ...queue, '--sandbox', 'auto'], { cwd: scratch() });
  const folder = scratch(FILES);
  expect((await play(folder, ...FIRST, ...queue)).totals).toEqual({ good: 3, poor: -2.25 });
  expect(storedRecords(folder).every(({ worker }) => worker !== null)).toBe(true);
});

test('what init writes passes doctor, plays, checks, draws and generates its own instances', async () => {
  const folder = scratch();
  const cwd = join(folder, 'new');
  await cli(['init', cwd]);
  expect((await cli(['init', cwd])).stderr).toContain('not empty');
  expect(await cli(['doctor', '--problem', cwd])).toMatchObject({ exitCode: 0 });
  expect(Object.keys((await play(cwd)).totals)).toEqual(['example-by-urgency', 'example-by-paper']);

  const instance = readFileSync(join(cwd, 'instances/seed-2.txt'), 'utf8');
  expect((await cli(['generate', '--seed', '2'], { cwd })).stdout).toBe(instance);
  expect((await cli(['generate', '--stores', '5'], { cwd })).stderr).toContain('no such size');
  writeFiles(cwd, { 'two.txt': '2 10\n5 5 1 1\n5 5 2 2\n' });
  const checked = await cli(['check', 'two.txt', '-', '--svg', 'two.svg'], { cwd, input: '1 2' });
  expect(checked.stdout).toBe('ok: fine 30\n');
  expect(readFileSync(join(cwd, 'two.svg'), 'utf8')).toContain('<rect');
  expect((await cli(['check', 'two.txt', '-'], { cwd, input: '1 1' })).exitCode).toBe(1);
});

test('doctor names a failing baseline, a lax checker and one that crashes', async () => {
  const folder = scratch({
    ...FILES,
    'hw/check': '#!/bin/sh\ngrep -q oops "$3" && exit 9\necho 5\n',
    'hw/naive': '#!/bin/sh\nread n; [ $n = 1 ] && echo 1 2\n',
    'hw/instances/2.in': '2\n',
  });
  const { exitCode, stdout } = await cli(['doctor', '--problem', 'hw', '--json'], { cwd: folder });
  const failed = JSON.parse(stdout).steps.filter(({ ok }) => ok === false);
  expect(exitCode).toBe(1);
  expect(failed.map(({ name, detail }) => `${name} ${detail}`)).toEqual([
    expect.stringMatching(/^baseline on 2: crashed/),
    expect.stringMatching(/^empty output on 1.*accepted, with the value 5/),
    expect.stringMatching(/^cut-off output on 1: accepted/),
    expect.stringMatching(/^junk output on 1.*judge-error: the checker ended with status 9/),
    expect.stringMatching(/^nan and inf on 1.*accepted, with the value 5/),
  ]);
});
