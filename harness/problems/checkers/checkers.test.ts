import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { assignmentWith } from '../../testing/assignment.ts';
import { scratch } from '../../testing/cli.ts';
import { needs } from '../../testing/tools.ts';
import { PROTOCOLS } from './protocols.ts';

const INSTANCE = { 'instances/a.in': '10\n', 'instances/a.ans': 'secret\n' };

/** A checker that runs the "output" as shell commands, so that one build plays every kind of reply. */
function obeying(protocol, more = '', options = {}) {
  const commands = { kattis: '$(cat)', cms: '$(cat "$3")' }[protocol] ?? '$(cat "$2")';
  const yaml = `objective: min\nchecker: check\nprotocol: ${protocol}\n${more}`;
  return assignmentWith({ ...INSTANCE, 'assignment.yaml': yaml, check: `#!/bin/sh\neval "${commands}"\n` }, options);
}

async function expectReplies({ check }, replies) {
  const found = await Promise.all(replies.map(([commands]) => check(commands)));
  const outcomes = found.map(({ verdict, value }, at) => [replies[at][0], value ?? verdict]);
  expect(outcomes).toEqual(replies);
}

test.for(['auto', 'off'])('the kattis protocol, with the sandbox %s', async (sandbox) => {
  const assignment = await obeying('kattis', '', { sandbox });
  await expectReplies(assignment, [
    ['cat "$1" >"$3"score.txt; exit 42', '10'],
    ['echo -1.50e1 >"$3/score.txt"; exit 42', '-15'],
    ['echo 5 >"$3/score.txt"; exit 43', 'infeasible'],
    ['echo 5 >"$3/score.txt"; exit 0', 'judge-error'],
    ['echo nan >"$3/score.txt"; exit 42', 'judge-error'],
    ['exit 42', 'judge-error'],
    ['ln -s "$1" "$3/score.txt"; exit 42', 'judge-error'],
    ['mkfifo "$3/score.txt"; exit 42', 'judge-error'],
  ]);
  const told = await assignment.check('echo no >"$3/teammessage.txt"; cat "$2" >"$3/judgemessage.txt"; exit 43');
  expect(told).toEqual({ verdict: 'infeasible', value: null, detail: 'no', staffDetail: 'secret' });
  expect(await assignment.check('exit 43')).toMatchObject({
    verdict: 'infeasible',
    value: null,
    detail: 'the checker rejected the output',
  });
});

test('the testlib protocol', async () => {
  await expectReplies(await obeying('testlib'), [
    ['grep -q secret "$3" && echo "points 12.5000000000 fine" >&2; exit 7', '12.5'],
    ['echo "ok 17" >&2', '17'],
    ['echo "ok 3 numbers" >&2', 'judge-error'],
    ['exit 7', 'judge-error'],
    ['exit 1', 'infeasible'],
    ['exit 2', 'malformed'],
    ['exit 8', 'malformed'],
    ['exit 3', 'judge-error'],
    ['echo "points 12" >&2; exit 3', 'judge-error'],
  ]);
});

test("testlib's partial score is the value, whichever verdict its exit status looks like", async () => {
  const assignment = await obeying('testlib');
  const partial = (n) => [`echo "partially correct (${n}) so so" >&2; exit ${n % 256}`, String(n)];
  await expectReplies(assignment, [
    ...[0, 1, 2, 3, 7, 50, 139, 300].map(partial),
    ['printf "wrong answer found \\npartially correct (99)" >&2; exit 1', 'infeasible'],
  ]);
  for (const fault of ['negative', 'greater than 1E6']) {
    const checked = await assignment.check(`echo "FAIL Parameter 'points' can't be ${fault}" >&2; exit 3`);
    expect(checked).toMatchObject({ verdict: 'judge-error', detail: expect.stringContaining('quitp a value outside') });
  }
});

test('under cms a team reads the first line of the message, and staff the rest', async () => {
  const { check } = await obeying('cms');
  const told = await check('echo 0; echo Wrong route >&2; cat "$2" >&2');
  expect(told).toMatchObject({ verdict: 'infeasible', detail: 'Wrong route', staffDetail: 'secret' });
  const stock = await check('echo 0; echo translate:wrong >&2; cat "$2" >&2');
  expect(stock.detail).toBe('the checker rejected the output');
  expect(stock.staffDetail).toContain('secret');
});

test.each([
  ['Score = 12', '12'],
  ['score=12\r', '12'],
  ['Score: 1,234,567', '1234567'],
  ['SCORE 12.5', '12.5'],
  ['Score = 12 (rank A)', '12'],
  ['Score = 12, turns = 40', '12'],
  ['[INFO] Your score is -3 points.', '-3'],
  ['Accepted. Score: 80 / 100', '80'],
  ['Total score: 30\nScore: 9', '30'],
  ['Score = 5\nFinal score: 6', '5'],
  ['IMOJUDGE<<<77>>>', '77'],
  ['{"status": "ok", "score": 1e3}', '1000'],
  ['Score = 12,5', undefined],
  ['Score: 1 234', undefined],
  ['Best score: 99', undefined],
  ['unknown move "Score: 99"', undefined],
])('the score line %j gives %s', (text, value) => {
  const ending = { exitCode: 0, stdout: Buffer.from(`${text}\n`), stderr: '' };
  expect(PROTOCOLS['score-line'].read({ ending, feedback: {} }).value).toBe(value);
});

test('the cms protocol, where 0 rejects unless the assignment says otherwise', async () => {
  await expectReplies(await obeying('cms'), [
    ['grep -q secret "$2" && echo 0.25', '0.25'],
    ['echo 0.0', 'infeasible'],
    ['echo great', 'judge-error'],
    ['echo 1; exit 1', 'judge-error'],
  ]);
  await expectReplies(await obeying('cms', 'invalid: -1'), [
    ['echo 0', '0'],
    ['echo -1', 'infeasible'],
  ]);
});

test('the score-line protocol', async () => {
  await expectReplies(await obeying('score-line', 'invalid: 0'), [
    ['echo "Score = 4"; echo "Score = 9007199254740993"; echo bye', '9007199254740993'],
    ['echo "Score = 5" >&2', '5'],
    ['echo "Score = 0"', 'infeasible'],
    ['echo "Score = 5"; exit 101', 'infeasible'],
    ['echo "Score = lots"', 'judge-error'],
    ['true', 'judge-error'],
    ['kill -SEGV $$', 'judge-error'],
    ['no-such-command', 'judge-error'],
  ]);
});

test('a checker that hangs or floods is stopped, and is at fault', async () => {
  const { check } = await obeying('score-line', 'checker-time-limit: 0.2');
  const [slept, flooded] = await Promise.all(['sleep 20', 'head -c 70000000 /dev/zero'].map((line) => check(line)));
  expect(slept).toMatchObject({ verdict: 'judge-error', detail: 'the checker was stopped, over its limit of 0.2 s' });
  expect(flooded.verdict).toBe('judge-error');
});

test('in the sandbox a checker can read none of our files, and change none of its own', async (context) => {
  needs(context, 'bubblewrap');
  const outside = join(scratch({ private: '7' }), 'private');
  const { check, folder } = await obeying('cms', '', { sandbox: 'required' });
  expect((await check(`cat ${outside} || echo 1`)).value).toBe('1');
  expect((await check('(echo x >"$1") && echo 2 || echo 1')).value).toBe('1');
  expect(readFileSync(join(folder, 'instances/a.in'), 'utf8')).toBe('10\n');
});

test("a Python checker brings its imports, and its exception is no team's wrong answer", async (context) => {
  needs(context, 'python3');
  const { check } = await assignmentWith({
    ...INSTANCE,
    'assignment.yaml': 'objective: max\nchecker: check.py\nprotocol: testlib',
    'check.py': 'import sys, shared\nprint("points", shared.read(sys.argv[2]), file=sys.stderr)\nsys.exit(7)\n',
    'shared.py': 'def read(path):\n    return int(open(path).read())\n',
    'unrelated.py': 'print(1)\n',
  });
  expect((await check('8')).value).toBe('8');
  const crash = await check('x');
  expect(crash).toMatchObject({ verdict: 'judge-error', detail: 'the checker crashed (ValueError)' });
  expect(crash.staffDetail).toContain('invalid literal');
});

test("under score-line, dividing by a perfect output's cost is the checker's failure", async (context) => {
  needs(context, 'python3');
  const { check } = await assignmentWith({
    ...INSTANCE,
    'assignment.yaml': 'objective: max\nchecker: check.py\nprotocol: score-line',
    'check.py': 'import sys\nprint("Score =", 100 // int(open(sys.argv[2]).read()))\n',
  });
  expect((await check('4')).value).toBe('25');
  expect(await check('0')).toMatchObject({ verdict: 'judge-error', detail: 'the checker crashed (ZeroDivisionError)' });
  expect(await check('x')).toMatchObject({
    verdict: 'infeasible',
    detail: 'the checker rejected the output with ValueError',
    staffDetail: expect.stringContaining('invalid literal'),
  });
});

test.for(['auto', 'off'])(
  'a checker whose build is cleared away is built again, with the sandbox %s',
  async (sandbox) => {
    const cache = scratch();
    vi.stubEnv('DEPOT_JUDGE_CACHE', cache);
    onTestFinished(() => vi.unstubAllEnvs());
    const { check } = await assignmentWith(
      {
        ...INSTANCE,
        'assignment.yaml': 'objective: max\nchecker: check.js\nprotocol: score-line',
        'check.js': 'module.exports = {}; console.log("Score = 4");',
      },
      { sandbox },
    );
    expect((await check('1')).value).toBe('4');
    rmSync(join(cache, 'builds'), { recursive: true });
    expect((await check('1')).value).toBe('4');
  },
);

test('a module checker returns a value or a rejection, and anything else is its failure', async () => {
  const assignment = await assignmentWith({
    ...INSTANCE,
    'assignment.yaml': 'objective: min\nchecker: check.ts',
    'check.ts': `import { run } from './run.ts';
      export async function check(instance: string, output: string, answer: string) { console.log('noise'); return run(output, instance, answer); }`,
    'run.ts':
      "export const run = (code: string, ...texts: string[]) => new Function('instance', 'answer', code)(...texts);",
  });
  await expectReplies(assignment, [
    ['return Number(instance) + answer.length', '17'],
    ['return { value: 2n ** 70n }', '1180591620717411303424'],
    ['return { value: "-0.10" }', '-0.1'],
    ['return { verdict: "malformed", detail: "why" }', 'malformed'],
    ['return NaN', 'judge-error'],
    ['return null', 'judge-error'],
    ['return { valid: false, value: 0 }', 'judge-error'],
    ['throw new Error("oops")', 'judge-error'],
    ['process.exit(0)', 'judge-error'],
  ]);
});

test('no reply makes a protocol throw, or accept without a number', () => {
  const text = fc.oneof(fc.string(), fc.constantFrom('points 1', 'Score = -2.5', '3', 'ok', 'Score ='));
  const exitCode = fc.constantFrom(0, 1, 2, 3, 7, 42, 43);
  const isSound = ({ read }, exitCode, stdout, stderr, file) => {
    const feedback = { 'score.txt': file, verdict: stderr, value: file };
    const word = read({ ending: { exitCode, stdout: Buffer.from(stdout), stderr }, feedback });
    return word.verdict !== 'ok' || /^-?\d+(\.\d+)?$/.test(word.value);
  };
  const protocol = fc.constantFrom(...Object.values(PROTOCOLS));
  fc.assert(fc.property(protocol, exitCode, text, text, text, isSound), { numRuns: 2000, seed: 1 });
});
