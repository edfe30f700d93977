import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { beforeEach, expect, test } from 'vitest';
import { cli, scratch } from '../../../testing/cli.ts';
import { COST_GAME, costing } from '../../../testing/cost-game.ts';
import { needs } from '../../../testing/tools.ts';

beforeEach((context) => needs(context, 'python3'));

function workspace() {
  const cwd = scratch(COST_GAME);
  const call = (...args) => cli(args, { cwd });
  const json = async (...args) => JSON.parse((await call(...args, '--json')).stdout);
  const play = (source, ...flags) => {
    writeFileSync(join(cwd, 'mine.py'), source);
    return call('run', 'mine.py', '--no-report', ...flags);
  };
  return { cwd, call, json, play };
}

const FIRST = costing('n');
// Better by half on the small instance and worse by a fifth on the large one, so its mean cost goes up.
const SECOND = costing(
  '5 if n == 10 else 1250',
  `print('x' * 5000, f'[DATA] half = {n // 2}', 'y' * 5000, sep='\\n', file=sys.stderr)`,
);

test('each version is listed against the best ever, and can be compared, looked into and taken out', async () => {
  const { cwd, call, json, play } = workspace();
  await play(FIRST, '--out', 'out', '--label', 'first');
  const second = await play(SECOND, '--out', 'out', '--label', 'second');
  expect(second.stdout).toMatch(
    /mean difference \+15\.0%.*\n.*\nmine, version 2 \(second\): 90\.00% of the best ever\.\n$/,
  );
  expect((await call('compare', 'out', 'second', '1')).stdout).toContain('mean difference: +15.0%');
  expect((await json('run', '--out', 'out', '--no-report')).versions).toEqual([
    { team: 'mine', version: 2, ofBest: 0.9 },
  ]);

  const { versions, worst, groups } = await json('history', 'out', '--group-by', 'half');
  expect(versions).toMatchObject([
    { team: 'mine', label: 'first', ofBest: 0.75, commit: null, at: expect.stringMatching(/^\d{4}-/) },
    { team: 'mine', label: 'second', ofBest: 0.9 },
  ]);
  expect(worst.instances).toMatchObject([
    { instance: 'large-1', value: 1250, best: 1000, bestVersion: 1, features: { family: 'large', n: 1000, depth: 2 } },
  ]);
  expect(groups).toMatchObject([
    { group: '5', ofBest: [0.5, 1] },
    { group: '500', ofBest: [1, 0.8] },
  ]);
  expect((await json('history', 'out', '--where', 'n>=100')).versions).toMatchObject([{ ofBest: 1 }, { ofBest: 0.8 }]);
  expect((await json('score', 'out', '--formula', '100 * known / z')).standings).toMatchObject([{ total: 180 }]);

  expect((await call('history', 'out', '--source', 'first', '--out', 'old.py')).exitCode).toBe(0);
  expect(readFileSync(join(cwd, 'old.py'), 'utf8')).toBe(FIRST);
  expect((await call('history', 'out', '--source', '1', '--out', 'mine.py')).stderr).toContain('already exists');
  expect(readFileSync(join(cwd, 'mine.py'), 'utf8')).toBe(SECOND);
  expect(await call('history', 'out', '--source', 'frist')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('"first"'),
  });
  expect((await call('verify', 'out')).stdout).toContain('every value, total and rank matches');
});

test('runs without --out share one history, and a version gets the commit that it was given afterwards', async () => {
  const { cwd, json, play } = workspace();
  const git = (...args) =>
    execaSync('git', ['-c', 'user.name=x', '-c', 'user.email=x@example.org', ...args], { cwd }).stdout;
  git('init');
  git('commit', '--allow-empty', '-m', 'start');
  const start = git('rev-parse', 'HEAD');
  await play(costing('1 // (n - 10)'));
  await play(FIRST);
  git('add', 'mine.py');
  git('commit', '-m', 'mine');
  // A repository may be a student's, so nothing that its configuration names may run.
  writeFileSync(join(cwd, '.gitattributes'), '* filter=mark\n');
  git('config', 'filter.mark.clean', 'touch ran; cat');
  git('config', 'core.fsmonitor', 'touch ran');
  await play(FIRST);
  expect(existsSync(join(cwd, 'ran'))).toBe(false);
  expect((await json('history')).versions).toMatchObject([
    { commit: `${start}-dirty`, failures: 1, ofBest: 0.5 },
    { commit: git('rev-parse', 'HEAD'), failures: 0, ofBest: 0.5 },
  ]);
});

test("values from another checker are not held against today's", async () => {
  const { cwd, json, play } = workspace();
  await play(FIRST, '--out', 'out');
  writeFileSync(join(cwd, 'game/check.js'), 'export const check = (input, output) => 100 * Number(output);\n');
  await play(costing('2 * n'), '--out', 'out');
  expect((await json('history', 'out')).versions).toMatchObject([{ ofBest: null }, { ofBest: 1 }]);
});

test("in a class, a replaced upload does not set the formula's known value", async () => {
  const cwd = scratch({ ...COST_GAME, 'teams/a.py': costing('1'), 'fix/a.py': costing('2') });
  const run = (...args) => cli(['run', ...args, '--out', 'out', '--no-report', '--json'], { cwd });
  await run('--teams', 'teams', '--formula', '100 * known / z');
  expect(JSON.parse((await run('fix/a.py', '--update')).stdout)).toMatchObject({
    standings: [{ total: 200 }],
    versions: [],
  });
});
