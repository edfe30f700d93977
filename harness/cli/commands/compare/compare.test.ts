import { expect, test } from 'vitest';
import { cli, EXAMPLE, scratch } from '../../../testing/cli.ts';
import { exampleRun, PLANS } from '../../../testing/example-run.ts';

const STRONG = Array<string>(7).fill(PLANS.profit37);
const WEAK = [...Array<string>(6).fill(PLANS.profit22), PLANS.profit37];

async function compare(...args: string[]): Promise<string> {
  return (await cli(['compare', ...args])).stdout;
}

test('compare gives the counts, the test, the largest differences and a sentence', async () => {
  const folder = await exampleRun({ a: STRONG, b: WEAK, c: WEAK.with(0, PLANS.overDemand) });
  const text = await compare(folder, 'a', 'b');
  expect(text).toContain('6 wins, 1 tie, 0 losses');
  expect(text).toContain('mean difference: +34.7% (95% interval');
  expect(text).toContain('p = 0.0313 (exact, two-sided)');
  expect(text).toMatch(/case-1 +│ +37 │ +22 │ +\+40\.5%/);
  expect(text).toMatch(/\na is better than b\.\n$/);
  expect(await compare(folder, 'b', 'a')).toContain('b is worse than a.');
  expect(await compare(folder, 'b', 'c')).toMatch(
    /22 │ infeasible .*Too close to call on 7 instances: they differ on 1/s,
  );
});

test('other entrants have no effect', async () => {
  const alone = await exampleRun({ a: STRONG, b: WEAK });
  const crowded = await exampleRun({ loser: STRONG.map(() => PLANS.loss20), b: WEAK, a: STRONG });
  expect(JSON.parse(await compare(crowded, 'a', 'b', '--json'))).toEqual(
    JSON.parse(await compare(alone, 'a', 'b', '--json')),
  );
});

test("the judge's own failure is left out, not counted as a loss", async () => {
  const folder = await exampleRun({ a: [PLANS.empty, { verdict: 'judge-error' }, null], b: STRONG.slice(0, 3) });
  expect(await compare(folder, 'a', 'b')).toMatch(/^PROVISIONAL: left out 2 instances.*0 wins, 0 ties, 1 loss\n/s);
});

test('two runs are compared on the instances whose content they share', async () => {
  const before = await exampleRun({ same: [PLANS.empty, PLANS.empty], v1: [PLANS.overDemand, PLANS.profit37] });
  const instances = { 'case-1': EXAMPLE.replace(/50\n$/, '99\n'), renamed: EXAMPLE };
  const after = await exampleRun(
    { v2: [PLANS.empty, PLANS.profit22], same: [PLANS.profit37, PLANS.empty] },
    { instances },
  );
  expect(JSON.parse(await compare(before, after, '--json'))).toMatchObject({
    sharedInstances: 1,
    onlyBefore: { instances: ['case-2'] },
    onlyAfter: { instances: ['case-1'] },
    teams: [
      { team: 'same', sourceChanged: false, ties: 1 },
      { team: 'v1 → v2', wins: 1, verdictChanges: [{ instance: 'renamed', a: 'ok', b: 'infeasible' }] },
    ],
  });
  expect(await compare(before, after)).toMatch(/on the 1 instance they share.*same .*unchanged.*v2 against v1/s);
});

test('what cannot be compared is refused with the reason', async () => {
  const folder = await exampleRun({ alpha: [PLANS.empty] });
  const other = await exampleRun({ alpha: [PLANS.empty] }, { instances: { x: EXAMPLE.replace(/50\n$/, '99\n') } });
  for (const [args, reason] of [
    [['alpha'], 'name a second team'],
    [['alpha', 'nobody-here'], 'there is no team "nobody-here"'],
    [[other], 'have no instance in common'],
  ] as const) {
    expect(await cli(['compare', folder, ...args])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining(reason),
    });
  }
});

test('six copies of one instance count once', async () => {
  const instances = Object.fromEntries(STRONG.slice(1).map((_, at) => [`copy-${at}`, EXAMPLE]));
  const folder = await exampleRun({ a: STRONG.slice(1), b: WEAK.slice(0, 6) }, { instances });
  expect(JSON.parse(await compare(folder, 'a', 'b', '--json'))).toMatchObject({
    instances: 1,
    duplicates: 5,
    test: { p: 1 },
    conclusion: 'too-close',
  });
  expect(await compare(folder, 'a', 'b')).toContain('on 1 instance, not counting 5 copies');
});

test('of two directories the first is said to be the earlier, with a warning if it was played later', async () => {
  const monday = await exampleRun({ a: [PLANS.empty] });
  const tuesday = await exampleRun({ a: [PLANS.profit37] }, { settings: { startedAt: '2017-05-09T00:00:00.000Z' } });
  expect(await cli(['compare', monday, tuesday])).toMatchObject({
    stdout: expect.stringContaining(`${monday} is the earlier and ${tuesday} the later`),
    stderr: '',
  });
  expect((await cli(['compare', tuesday, monday])).stderr).toContain(`was last played after ${monday}`);
});

test('two programs for another problem are said to fail, and not to tie', async () => {
  const cwd = scratch({ new: '#!/bin/sh\necho a\n', old: '#!/bin/sh\necho b\n' });
  const { stdout } = await cli(['compare', 'new', 'old', '--instances', 'example'], { cwd });
  expect(stdout).toContain('new and old both fail on every instance. Is --problem');
});
