import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { LINE_UP } from '../../../../solvers/line-up.ts';
import { contentHash } from '../../../support/hash.ts';
import { packageFile } from '../../../support/package-files.ts';
import { cli, EXAMPLE, EXAMPLE_PATH, EXAMPLE_PLAN, scratch, writeFiles } from '../../../testing/cli.ts';
import { needs } from '../../../testing/tools.ts';
import { play, printing, verdictsOf } from '../../../testing/tournament.ts';

test('with nobody named the line-up plays, and the run directory and report are left under results/', async () => {
  const cwd = scratch();
  const { stdout, stderr, exitCode } = await cli(['run', '--instances', EXAMPLE_PATH, '--time-limit', '5'], { cwd });
  expect(exitCode).toBe(0);
  for (const name of LINE_UP) expect(stdout).toContain(name);
  expect(stdout).toMatch(/Total \/ 3 .*Gap to optimum/);
  const report = join('results', readdirSync(join(cwd, 'results'))[0], 'report.html');
  expect(stderr).toContain(report);
  expect(existsSync(join(cwd, report))).toBe(true);
});

test('the example teams do what their comments say', async (context) => {
  needs(context, 'g++', 'python3');
  const examples = packageFile('solvers/examples');
  const result = await play(scratch(), ['--teams', join(examples, 'teams'), join(examples, 'starter.cpp')]);
  expect(verdictsOf(result)).toEqual({
    'example-best-pair': 'ok',
    'example-cautious': 'ok',
    'example-nearest': 'ok',
    starter: 'ok',
    'example-from-zero': 'malformed',
  });
});

test('the leaderboard says why a team failed, and shows its output as text', async () => {
  const cwd = scratch({
    'a.js': printing(EXAMPLE_PLAN.replace('5 0', '9 0')),
    'b.js': "throw new Error('\\x1b[2Jboom')",
  });
  const { stdout } = await cli(['run', 'a.js', 'b.js', '--instances', EXAMPLE_PATH], { cwd });
  expect(stdout).toContain('infeasible on example: line 5: store 3 receives 9, its demand is 5');
  expect(stdout).toContain('Error: \\x1b[2Jboom');
});

test('a program receives the clean form of a messy instance', async () => {
  const messy = iconv.encode(`\r\n${EXAMPLE.replaceAll(' ', '\t').replaceAll('\n', ' \r\n')}`, 'utf16le', {
    addBOM: true,
  });
  const insists = printing(
    EXAMPLE_PLAN,
    `if (require('fs').readFileSync(0, 'utf8') !== ${JSON.stringify(EXAMPLE)}) process.exit(1);`,
  );
  const folder = scratch({
    'i/utf16.txt': messy,
    'i/zeros.txt': EXAMPLE.replace('50 50', '050 50'),
    'i/unended.txt': EXAMPLE.trim(),
    'a.js': insists,
  });
  expect((await play(folder, ['a.js', '--instances', 'i'])).runs.map(({ profit }) => profit)).toEqual([37, 37, 37]);
});

test.for([
  [['empty', '--instances', 'bad'], /bad.2.txt: line 8: the capacity K of centre 2 is "x"/],
  [['empty', '--instances', 'huge.txt'], /huge.txt: larger than 1 MiB/],
  [['empty', '--instances', 'nowhere'], /nowhere: no such file/],
  [['gredy'], /did you mean "greedy"/],
  [['empty', 'empty'], /two teams are called "empty"/],
  [['empty', '--time-limit', '0'], /from 0.01 to 3600/],
  [['empty', '--teams'], /argument missing/],
])('run %j stops before anything runs', async ([args, message]) => {
  const folder = scratch({
    'bad/1.txt': EXAMPLE,
    'bad/2.txt': EXAMPLE.replace('50 50', '50 x'),
    'huge.txt': ' '.repeat(2 ** 20 + 1),
  });
  const { exitCode, stdout, stderr } = await play(folder, args);
  expect([exitCode, stdout, existsSync(join(folder, 'out'))]).toEqual([2, '', false]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('--bounds adds a gap that is cached and changes no score, and a profit above a bound is a loud error', async () => {
  const instance = EXAMPLE.replace('20 20', '21 20');
  const folder = scratch({ 'i.txt': instance, 'a.js': printing() });
  const env = { DEPOT_JUDGE_CACHE: join(folder, 'cache') };
  const standingOf = async (...flags) =>
    (await play(folder, ['a.js', '--instances', 'i.txt', ...flags], { env })).standings[0];
  expect(await standingOf('--no-bounds')).toMatchObject({ total: 3, gap: null });
  const bounded = await standingOf('--bounds');
  const { upperBound } = JSON.parse((await cli(['bound', 'i.txt', '--json'], { cwd: folder })).stdout);
  expect(bounded).toMatchObject({ total: 3, gap: (upperBound - 36) / upperBound });
  expect(await standingOf('--out', 'other')).toEqual(bounded);

  const cached = join(folder, 'cache/bounds', `${contentHash(instance)}.json`);
  writeFileSync(cached, readFileSync(cached, 'utf8').replaceAll(`: ${upperBound}`, ': 5'));
  const result = await play(folder, ['a.js', '--instances', 'i.txt'], { env });
  expect(result).toMatchObject({
    exitCode: 3,
    stderr: expect.stringMatching(/internal error: .*above its upper bound of 5/),
  });
});

test('check reads a plan as PowerShell saves it, or from standard input, and exits 1 on a bad one', async () => {
  const cwd = scratch();
  writeFiles(cwd, { 'plan.txt': iconv.encode(EXAMPLE_PLAN.replaceAll('\n', '\r\n'), 'utf16le', { addBOM: true }) });
  const saved = await cli(['check', EXAMPLE_PATH, 'plan.txt', '--json'], { cwd });
  expect([saved.exitCode, JSON.parse(saved.stdout)]).toMatchObject([0, { verdict: 'ok', profit: 37, violations: [] }]);
  expect((await cli(['check', EXAMPLE_PATH, 'plan.txt', '--strict'], { cwd })).exitCode).toBe(1);

  const { stdout: plan } = await cli(['solve', 'lagrangian'], { input: EXAMPLE });
  expect((await cli(['check', EXAMPLE_PATH, '-'], { input: plan })).stdout).toMatch(
    /revenue.*shipping.*centre cost.*store cost.*profit +108/s,
  );
  expect((await cli(['check', EXAMPLE_PATH, '-'], { input: '' })).exitCode).toBe(1);
});
