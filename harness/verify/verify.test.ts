import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { blobPath } from '../store/blobs.ts';
import { sealedLine } from '../store/seal.ts';
import { contentHash } from '../support/hash.ts';
import { cli, EXAMPLE, scratch } from '../testing/cli.ts';
import { exampleRun, PLANS } from '../testing/example-run.ts';
import { verifyRun } from './verify.ts';

const PLAN = blobPath('plans', contentHash(PLANS.profit22));
const BLOBS = [
  [PLAN, 'the output of "beta" on "case-1"'],
  [blobPath('instances', contentHash(EXAMPLE)), 'the instance "case-1"'],
  [blobPath('sources', contentHash('// beta\n')), 'main.cpp of "beta"'],
  [blobPath('logs', contentHash('no main')), `the compiler's output for "gamma"`],
];

function soundRun(): Promise<string> {
  const broken = { verdict: 'compile-error', log: 'no main' } as const;
  return exampleRun(
    {
      alpha: [PLANS.profit37, PLANS.loss20],
      beta: [PLANS.profit22, PLANS.overDemand],
      gamma: [broken, broken],
      absent: null,
    },
    { roster: [{ id: '1', name: '', team: 'alpha' }] },
  );
}

function edit(folder: string, file: string, from: string | RegExp, to: string): void {
  writeFileSync(join(folder, file), readFileSync(join(folder, file), 'utf8').replace(from, to));
}

async function differencesIn(folder: string): Promise<string[]> {
  return (await verifyRun(folder)).differences.map(({ file, message }) => `${file}: ${message}`);
}

test('a moved directory verifies, and exits with 1 once a file is lost', async () => {
  const [original, cwd] = [await soundRun(), scratch()];
  cpSync(original, join(cwd, '期中 copy'), { recursive: true });
  rmSync(original, { recursive: true });
  const sound = await cli(['verify', '期中 copy', '--json'], { cwd });
  expect(sound.exitCode).toBe(0);
  expect(JSON.parse(sound.stdout)).toEqual({
    verified: true,
    differences: [],
    checked: { teams: 4, instances: 2, runs: 6, plans: 4, files: 10 },
  });
  rmSync(join(cwd, '期中 copy', PLAN));
  expect(await cli(['verify', '期中 copy'], { cwd })).toMatchObject({
    exitCode: 1,
    stdout: `${PLAN}: missing (the output of "beta" on "case-1")\nNot verified: 1 difference.\n`,
  });
});

test('a folder that is not a run directory is refused as bad input', async () => {
  const { exitCode, stderr } = await cli(['verify', scratch()]);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining('not a run directory')]);
});

test.each(BLOBS)('%s is named when altered or missing, as %s', async (file, what) => {
  const folder = await soundRun();
  writeFileSync(join(folder, file), file === PLAN ? gzipSync(PLANS.profit37) : 'other');
  expect(await differencesIn(folder)).toEqual([`${file}: altered; its content no longer matches its name (${what})`]);
  rmSync(join(folder, file));
  expect(await differencesIn(folder)).toEqual([`${file}: missing (${what})`]);
});

test.each(['run.json', 'settings.jsonl', 'submissions.jsonl', 'results.jsonl', 'standings.json'])(
  '%s is named when damaged or missing',
  async (file) => {
    const folder = await soundRun();
    appendFileSync(join(folder, file), '{"torn');
    expect(await differencesIn(folder)).toEqual([expect.stringMatching(`^${file}: .*damaged`)]);
    rmSync(join(folder, file));
    expect((await differencesIn(folder))[0]).toMatch(`${file}: missing`);
  },
);

test.each<[string, string | RegExp, string, string]>([
  ['results.jsonl', '"value":"22"', '"value":"40"', 'recorded as ok with profit 40, but it is ok with profit 22'],
  ['results.jsonl', '"cpuMs":12', '"cpuMs":1', 'line 1: the result of "alpha" on "case-1" was altered'],
  ['results.jsonl', /^.*\n/, '', 'the run of "alpha" on "case-1" is missing'],
  [
    'settings.jsonl',
    '"floor":"feasible"',
    '"floor":"nonnegative"',
    'settings.jsonl: line 1: altered since it was written',
  ],
  ['submissions.jsonl', '"markedLate":false', '"markedLate":true', 'submissions.jsonl: line 1: altered'],
  ['submissions.jsonl', /^.*\n/, '', 'missing submission 1'],
  ['settings.jsonl', '2 × 6', '2 × 7', '"case-1" is listed as 2 × 7'],
  ['standings.json', '"total": 3', '"total": 3.5', 'the total of "alpha" is 3.5, but it recomputes to 3'],
  ['standings.json', '"rank": 2', '"rank": 1', 'the rank of "beta" is 1, but it recomputes to 2'],
  ['standings.json', '"beta"', '"delta"', '"beta" is not listed'],
])('in %s, changing %s to %j is found', async (file, from, to, message) => {
  const folder = await soundRun();
  edit(folder, file, from, to);
  expect(await differencesIn(folder)).toContainEqual(expect.stringContaining(message));
});

test.each([
  [{ value: '99' }, 'recorded as ok with profit 99, but it is ok with profit 37'],
  [{ plan: null }, 'recorded as ok with profit 37, but has no plan'],
  [{ verdict: 'crashed' }, 'recorded as crashed with profit 37, but it is crashed with no profit'],
])('a record with %j is found even under a fresh checksum', async (change, message) => {
  const folder = await soundRun();
  const { checksum: _, ...record } = JSON.parse(readFileSync(join(folder, 'results.jsonl'), 'utf8').split('\n')[0]);
  edit(folder, 'results.jsonl', /^.*\n/, sealedLine({ ...record, ...change }));
  expect((await differencesIn(folder))[0]).toBe(`results.jsonl: "alpha" on "case-1": ${message}`);
});

test('a provisional run, or a profit above its bound, does not verify', async () => {
  const bounds = { 'case-1': { upperBound: 30, bestProfit: 30, proven: true } };
  const folder = await exampleRun({ alpha: [PLANS.profit37, { verdict: 'judge-error' }] }, { bounds });
  expect(await differencesIn(folder)).toEqual([
    expect.stringContaining('every score is provisional'),
    expect.stringContaining('the profit 37 is above the stored upper bound, 30'),
  ]);
});
