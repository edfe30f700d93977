import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { cli, EXAMPLE, EXAMPLE_PATH, EXAMPLE_PLAN, exampleVariant, scratch } from '../../../testing/cli.ts';
import { exampleRun, PLANS } from '../../../testing/example-run.ts';
import { GUESSING_GAME, guessing } from '../../../testing/guessing-game.ts';
import { needs } from '../../../testing/tools.ts';
import { storedRecords } from '../../../testing/tournament.ts';

const printingC = (plan) => `#include <stdio.h>\nint main(void) { fputs(${JSON.stringify(plan)}, stdout); }\n`;
const OWN = Object.fromEntries([1, 2, 3, 4, 5, 6].map((at) => [`own/case-${at}.txt`, exampleVariant(at)]));
const EMPTY_PLAN = `#include <stdio.h>
int main(void) { int n, m; scanf("%d %d", &n, &m); if (FAILS) return 1; puts("0\\n0"); while (m--) for (int j = 1; j <= n; j++) fputs(j < n ? "0 " : "0\\n", stdout); }\n`;

beforeEach((context) => needs(context, 'g++'));

test('a student who edits one file sees its mean profit, its gap and the change, with or without --out', async () => {
  const cwd = scratch({ ...OWN, 'mine.c': printingC(PLANS.profit37) });
  const run = async (...flags) => (await cli(['run', 'mine.c', '--no-report', ...flags], { cwd })).stdout;
  const first = await run('--instances', 'own');
  expect(first).toMatch(/Mean profit │ Gap to optimum.* 37 │ +65\.7% /s);
  expect(first).not.toContain('since');
  writeFileSync(join(cwd, 'mine.c'), printingC(PLANS.profit22));
  expect(await run('--instances', 'own')).toMatch(
    /mine since its last run, in results.*: mean difference -40\.5%; better on 0 and worse on 6 of 6 instances; mean profit 37 → 22\.\n.*history results.*\nmine, version 2: 59\.45% of the best ever\.\n$/,
  );
  expect(await run('--instances', 'own', '--out', 'trial')).not.toContain('since');
  writeFileSync(join(cwd, 'mine.c'), printingC(PLANS.overDemand));
  expect(await run('--out', 'trial')).toContain(
    'mine since its last run: mean difference -100.0%; better on 0 and worse on 6 of 6 instances; failures 0 → 6.',
  );
  expect(await run('--out', 'trial')).toContain('mine since its last run: no change on 6 instances.');
});

test('a shipped instance is chosen by its name, and a near miss is corrected', async () => {
  const cwd = scratch();
  const run = (name) => cli(['run', 'empty', '--instances', name, '--no-report', '--json'], { cwd });
  expect(JSON.parse((await run('tight-5x20-3')).stdout).runs).toMatchObject([{ instance: 'tight-5x20-3', value: 0 }]);
  expect(await run('tight-5x20')).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('"tight-5x20-3"') });
  expect((await cli(['check', 'example', '-'], { cwd, input: PLANS.profit37 })).stdout).toContain('37');
});

test('compare plays two programs, and reuses the results of run and of earlier comparisons', async () => {
  const cwd = scratch({ ...OWN, 'main.c': printingC(PLANS.profit37), 'old/main.c': printingC(PLANS.profit22) });
  await cli(['run', 'old/main.c', '--instances', 'own', '--no-report', '--no-bounds'], { cwd });
  const compare = (...flags) => cli(['compare', 'main.c', 'old/main.c', '--instances', 'own', ...flags], { cwd });
  const first = await compare();
  expect(first.stderr).toContain('6 runs to make, 6 already stored');
  expect(first.stdout).toMatch(/6 wins.*\nmain\.c is better than old\/main\.c\.\n$/s);
  const again = await compare('--json');
  expect(again.stderr).toContain('0 runs to make');
  expect(JSON.parse(again.stdout)).toMatchObject({ conclusion: 'better', profitDifference: { mean: 15 } });
  expect((await compare('--time-limit', '2')).stderr).toContain('12 runs to make');
  expect((await compare()).stderr).toContain('0 runs to make');
  expect((await cli(['verify', 'results/compare'], { cwd })).exitCode).toBe(0);
});

test('a copy under another name is not played again, and is said to be the same program', async () => {
  const cwd = scratch({ ...GUESSING_GAME, 'mine.c': guessing('1') });
  const compare = (...flags) => cli(['compare', 'mine.c', 'old.c', '--problem', 'game', ...flags], { cwd });
  const keepAndEdit = (guess) => {
    copyFileSync(join(cwd, 'mine.c'), join(cwd, 'old.c'));
    writeFileSync(join(cwd, 'mine.c'), guessing(guess));
  };
  await cli(['run', 'mine.c', '--problem', 'game', '--no-report'], { cwd });
  keepAndEdit('1');
  expect((await compare()).stderr).toMatch(/\n0 runs to make.*the same program; is the new one saved/s);
  keepAndEdit('0.5');
  expect((await compare('--until-clear')).stderr).not.toContain('the same program');
  keepAndEdit('0.25');
  expect((await compare('--until-clear')).stdout).toMatch(/on 20 fresh instances.*mine is better than old/s);
  const halves = storedRecords(cwd, 'results/compare').filter(({ value }) => value === '0.5');
  expect([halves.length, new Set(halves.map(({ input, finishedAt }) => input + finishedAt)).size]).toEqual([40, 20]);
  expect(await cli(['verify', 'results/compare', '--sandbox', 'auto'], { cwd })).toMatchObject({ exitCode: 0 });
  expect((await compare('--fresh')).stderr).not.toContain('already stored');
});

test('--until-clear answers for a minimised problem, and names where the new program loses', async () => {
  const cwd = scratch({ ...GUESSING_GAME, 'new.c': guessing('n % 10 == 7 ? 1.1 : 0.5'), 'old.c': guessing('1') });
  const compare = (...args) => cli(['compare', ...args, '--problem', 'game', '--until-clear'], { cwd });
  expect((await compare('new.c', 'old.c')).stdout).toMatch(
    /on 20 fresh instances\n {2}18 wins, 0 ties, 2 losses.*new is better than old\..*Where new loses most.*1000007 +│ +1\.1 │ +1 │ +-9\.1%/s,
  );
  expect(JSON.parse((await compare('old.c', 'new.c', '--json')).stdout)).toMatchObject({
    conclusion: 'worse',
    losses: 18,
  });
  expect(storedRecords(cwd, 'results/compare')).toHaveLength(40);
  expect(await cli(['verify', 'results/compare', '--sandbox', 'auto'], { cwd })).toMatchObject({ exitCode: 0 });
});

test('--until-clear ends on equal programs, on its budget, and on a failing family', async () => {
  const empty = (fails) => EMPTY_PLAN.replace('FAILS', fails);
  const cwd = scratch({ 'a.c': empty('0'), 'b.c': empty('n < 0'), 'c.c': empty('m == 1') });
  const compare = async (...args) => {
    const { stdout } = await cli(['compare', ...args, '--until-clear', '--centres', '2', '--stores', '3', '--json'], {
      cwd,
    });
    return JSON.parse(stdout);
  };
  expect(await compare('b.c', 'a.c', '--family', 'tight', '--budget', '15')).toMatchObject({
    conclusion: 'budget-ended',
    instances: 15,
  });
  expect(await compare('b.c', 'a.c', '--family', 'tight')).toMatchObject({
    instances: 60,
    sentence: 'b and a are equal to within 0.1%.',
  });
  expect(await compare('c.c', 'a.c', '--family', 'tight,single')).toMatchObject({
    conclusion: 'worse',
    worstFamilies: [{ family: 'single', meanDifference: -1 }],
  });
});

test('a mistake is refused with its cause, and a class is left alone', async () => {
  const { 'game/assignment.yaml': yaml } = GUESSING_GAME;
  const files = { ...GUESSING_GAME, 'game/assignment.yaml': yaml.replace('generator: generate.c\n', '') };
  const cwd = scratch({ ...files, 'a.c': guessing('1'), 'broken.c': 'int main( {' });
  const folder = await exampleRun({ a: [PLANS.empty], b: null });
  const settings = readFileSync(join(folder, 'settings.jsonl'), 'utf8');
  for (const [args, cause] of [
    [['a.c', 'a.c'], 'named twice'],
    [['a.c', 'missing.c'], 'missing.c'],
    [['a.c', 'empty', '--margin', '1%'], '--margin needs --until-clear'],
    [['a.c', 'empty', '--until-clear', '--margin', '0.01'], 'with its sign'],
    [['a.c', 'empty', '--until-clear', '--family', 'tigth'], 'did you mean "tight"'],
    [['a.c', 'broken.c', '--until-clear', '--problem', 'game'], 'game has no generator'],
    [['broken.c', 'empty', '--instances', EXAMPLE_PATH], 'broken does not build'],
    [['a.c', 'empty', '--out', folder], 'holds a class'],
    [[folder, 'a', 'b', '--until-clear'], '--until-clear is for playing two programs'],
  ]) {
    expect(await cli(['compare', ...args], { cwd })).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining(cause),
    });
  }
  expect(readFileSync(join(folder, 'settings.jsonl'), 'utf8')).toBe(settings);
});

test('a renamed copy is run again after a crash, which the file name may have caused', async (context) => {
  needs(context, 'python3');
  const source = `assert 'clash' not in __file__.split('/')[-1]\nprint(${JSON.stringify(EXAMPLE_PLAN)})\n`;
  const cwd = scratch({ 'clash.py': source, 'mine.py': source, 'one.txt': EXAMPLE });
  await cli(['run', 'clash.py', '--instances', 'one.txt', '--no-report', '--no-bounds'], { cwd });
  const { stdout } = await cli(['compare', 'mine.py', 'clash.py', '--instances', 'one.txt', '--json'], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({ wins: 1, failures: { a: 0, b: 1 } });
});
