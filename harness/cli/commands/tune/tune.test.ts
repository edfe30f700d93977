import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tune } from '../../../library/index.ts';
import { cli, scratch } from '../../../testing/cli.ts';
import { needs } from '../../../testing/tools.ts';
import { background, play, storedRecords, until } from '../../../testing/tournament.ts';

const PROBLEM = {
  'problem/assignment.yaml': 'objective: min\nchecker: check\nprotocol: score-line\n',
  'problem/check': '#!/bin/sh\necho "Score = $(cat "$2")"\n',
};
const GENERATED = {
  ...PROBLEM,
  'problem/assignment.yaml': `${PROBLEM['problem/assignment.yaml']}generator: generate\n`,
  'problem/generate': '#!/bin/sh\necho $(($1 % 1000 + 100))\n',
};
const FIXED = {
  ...PROBLEM,
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`problem/instances/${n}.txt`, `${100 * n}\n`])),
};
/** Best at K=3 and MODE=b. */
const PROGRAM = `#!/bin/sh
read size
: "\${K:=8}" "\${MODE:=a}" "\${BASE:=100}"
[ "$MODE" = b ] || BASE=$((BASE + 10))
echo $((size * (BASE + (K - 3) * (K - 3))))
`;
const ARGS = ['tune', 'main', '--problem', 'problem', '--param', 'K=1..9:int', '--param', 'MODE=a,b', '--out', 'out'];

test('an interrupted search resumes, keeps to its budget, and confirms on instances that it has not seen', async (context) => {
  needs(context, 'linux');
  const cwd = scratch({ ...GENERATED, main: PROGRAM });
  const args = [...ARGS, '--budget', '72'];
  const first = background(args, { cwd });
  await until(() => storedRecords(cwd).length >= 14);
  first.kill('SIGINT');
  await first;

  const { best, runs, confirmation } = JSON.parse((await cli([...args, '--json'], { cwd })).stdout);
  expect({ best, runs }).toEqual({ best: { K: 3, MODE: 'b' }, runs: 72 });
  expect(confirmation).toMatchObject({ conclusion: 'better', instances: 6, unseen: true, wins: 6 });
  const records = storedRecords(cwd);
  expect(records.length).toBeLessThanOrEqual(72);
  const confirming = new Set(records.filter(({ parameters }) => !parameters).map(({ input }) => input));
  expect(records.filter(({ input }) => confirming.has(input))).toHaveLength(12);

  const again = await cli(args, { cwd });
  expect(again.stdout).toMatch(/K +│ +3 │.*better than the defaults.*--param K=3 --param MODE=b/s);
  expect(storedRecords(cwd)).toEqual(records);
  expect((await cli(['verify', 'out'], { cwd })).exitCode).toBe(0);
});

test('the library tunes on a fixed set, a third of which it keeps back, and passes a fixed value to every run', async (context) => {
  needs(context, 'linux');
  const cwd = scratch({ ...FIXED, main: PROGRAM });
  const options = { problem: join(cwd, 'problem'), out: join(cwd, 'out'), budget: 40 };
  const { best, confirmation } = await tune(join(cwd, 'main'), { ...options, param: { MODE: ['a', 'b'], BASE: 50 } });
  expect([best, confirmation]).toMatchObject([
    { MODE: 'b', BASE: 50 },
    { instances: 2, wins: 2, conclusion: 'too-close' },
  ]);
  expect(storedRecords(cwd).filter(({ parameters }) => parameters.BASE !== '50')).toEqual([]);
  expect((await cli(['verify', 'out'], { cwd })).exitCode).toBe(0);
});

test('the directory of a problem with a baseline is left finished, though the baseline never plays', async (context) => {
  needs(context, 'linux');
  const yaml = `${PROBLEM['problem/assignment.yaml']}baseline: base\nformula: 100 * baseline / z\n`;
  const cwd = scratch({ ...FIXED, 'problem/assignment.yaml': yaml, 'problem/base': PROGRAM, main: PROGRAM });
  await cli([...ARGS, '--budget', '20'], { cwd });
  const { unfinished, findings } = JSON.parse((await cli(['score', 'out', '--json'], { cwd })).stdout);
  expect({ unfinished, findings }).toEqual({ unfinished: 0, findings: [] });
  expect((await cli(['verify', 'out'], { cwd })).exitCode).toBe(0);
});

test('a program that ignores its parameters or always fails is told so, and a tournament is never replaced', async (context) => {
  needs(context, 'linux');
  const cwd = scratch({ ...FIXED, main: '#!/bin/sh\necho 5\n', broken: '#!/bin/sh\nexit 3\n' });
  const args = [...ARGS, '--budget', '20'];
  expect((await cli(args, { cwd })).stderr).toContain('does the program read the environment variable K?');
  expect(await cli(args.with(1, 'broken'), { cwd })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringMatching(/broken scored nothing in \d+ runs.*exit status 3/s),
  });

  const other = scratch({ ...FIXED, main: PROGRAM });
  await play(other, ['main', '--problem', 'problem', '--instances', 'problem/instances/1.txt']);
  expect(await cli(args, { cwd: other })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('holds a tournament'),
  });
});
