// Each kind of task, through the commands that a course uses.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { blobPath } from '../../store/blobs.ts';
import { openClass } from '../../testing/class-server.ts';
import { cli, EXAMPLE, EXAMPLE_PLAN, scratch, writeFiles } from '../../testing/cli.ts';
import { playAs, USERS } from '../../testing/confined.ts';
import { freePort, startRedis } from '../../testing/redis.ts';
import { needs } from '../../testing/tools.ts';
import { background, storedRecords, zipOf } from '../../testing/tournament.ts';

const script = (text) => `#!/bin/sh\n${text}\n`;

/** An answer is a number, which is its own value. Two instances have the same text. */
const ANSWERS = {
  'p/assignment.yaml': 'task: answers\nobjective: min\nchecker: checker\nprotocol: testlib\nformula: best / z\n',
  'p/checker': script('grep -qx "[0-9][0-9]*" "$2" || { echo "no number" >&2; exit 1; }; echo "ok $(cat "$2")" >&2'),
  'p/instances/a.in': 'same\n',
  'p/instances/b.in': 'same\n',
};

const INTERACTIVE = {
  'p/assignment.yaml': 'objective: max\ninteractor: interactor\nprotocol: kattis\nformula: z\nsamples: [open]\n',
  'p/interactor': script(`cat "$1"; read said; echo hidden >"$3judgemessage.txt"
    [ "$said" = "$(cat "$2")" ] || exit 43; echo "$said" >"$3score.txt"; exit 42`),
  'p/instances/open.in': '1\n',
  'p/instances/open.ans': '2\n',
  'p/instances/secret.in': '20\n',
  'p/instances/secret.ans': '40\n',
};
const DOUBLING = script('read n; echo $((2 * n))');

const TOKENS = {
  'p/assignment.yaml': 'checker: tokens\nweights: { sec*: 2 }\nsamples: [open]\n',
  'p/open.in': '1\n',
  'p/open.out': '\uFEFF2\r\n',
  'p/secret.in': '20\n',
  'p/secret.out': '40',
};

async function json(cwd, ...args) {
  const { stdout, stderr, exitCode } = await cli([...args, '--json'], { cwd });
  return { ...(stdout === '' ? {} : JSON.parse(stdout)), stderr, exitCode };
}

const run = (cwd, ...args) => json(cwd, 'run', '--problem', 'p', '--out', 'out', '--no-report', ...args);
const outcomes = ({ runs }, team) => runs.filter((one) => one.team === team).map((one) => one.value ?? one.verdict);

async function serve(files, options = {}) {
  const problem = join(scratch(files), 'p');
  return await openClass({ problem, instances: undefined, samples: undefined, ...options });
}

test.for(['answers', 'interactive', 'tokens'])('init --task %s writes an example that works', async (kind) => {
  const cwd = scratch();
  await cli(['init', 'p', '--task', kind], { cwd });
  const doctor = await json(cwd, 'doctor', '--problem', 'p');
  expect(doctor.steps.filter(({ ok }) => ok === false)).toEqual([]);
  const { standings, outOf, findings } = await json(cwd, 'run', '--problem', 'p', '--out', 'out');
  expect(standings.map(({ rank }) => rank)).toEqual([1, 2]);
  expect(standings[0].total).toBeGreaterThan(outOf / 2);
  expect(findings.filter(({ level }) => level === 'decide')).toEqual([]);
  expect(await json(cwd, 'verify', 'out')).toMatchObject({ exitCode: 0 });
  const [first, second] = standings.map(({ team }) => team);
  expect(await json(cwd, 'compare', 'out', first, second)).toMatchObject({ exitCode: 0 });
});

describe('answer files', () => {
  test('folders and archives are graded as people send them, and stray files are named', async () => {
    const cwd = scratch({
      ...ANSWERS,
      'teams/one/final/A.TXT': Buffer.from('\uFEFF4\r\n', 'utf16le'),
      'teams/one/b.out': '8\n',
      'teams/two.zip': await zipOf({ 'x/a.out': '9\n', 'x/a.in': 'same\n', 'y/a.sol': '2\n', 'answer-b.txt': '1\n' }),
      'teams/three.zip': 'not an archive',
    });
    const played = await run(cwd, '--teams', 'teams');
    expect(['one', 'two', 'three'].map((team) => outcomes(played, team))).toEqual([
      [4, 8],
      [2, 'no-answer'],
      ['no-answer', 'no-answer'],
    ]);
    expect(played.stderr).toMatch(/two: named after no instance, so not used: .*answer-b\.txt/);
    expect(played.stderr).toMatch(/two: more than one file answers a, and the best counts/);
    const asked = played.findings.filter(({ level }) => level === 'decide').flatMap(({ teams }) => teams);
    expect([...new Set(asked)].sort()).toEqual(['three', 'two']);
    expect(await json(cwd, 'replay', 'out', 'two', 'a', '--sandbox', 'auto')).toMatchObject({
      output: '2\n',
      matches: true,
    });

    await run(cwd, '--teams', 'teams');
    expect(storedRecords(cwd)).toHaveLength(6);
  });

  test("a team's best on-time answer to each instance counts, or its last", async () => {
    const log = ['01:00,1/a.out', '02:00,2/a.out', '02:00,3/b.out', '04:00,4/b.out'];
    const cwd = scratch({
      ...ANSWERS,
      ...{ 'sent/1/a.out': '3\n', 'sent/2/a.out': '5\n', 'sent/3/b.out': '7\n', 'sent/4/b.out': '1\n' },
      'roster.csv': 'team,member\none,s1\n',
      'log.csv': `member,time,file\n${log.map((line) => `s1,2024-05-08 ${line}\n`).join('')}`,
    });
    const flags = [
      '--teams',
      'sent',
      '--roster',
      'roster.csv',
      '--uploads',
      'log.csv',
      '--deadline',
      '2024-05-08 03:00',
    ];
    expect(outcomes(await run(cwd, ...flags), 'one')).toEqual([3, 7]);
    expect(await json(cwd, 'replay', 'out', 'one', 'a', '--sandbox', 'auto')).toMatchObject({
      value: 3,
      matches: true,
    });
    expect(outcomes(await run(cwd, '--keep', 'last'), 'one')).toEqual([5, 7]);
    expect(await json(cwd, 'verify', 'out', '--sandbox', 'auto')).toMatchObject({ exitCode: 0 });
  });

  test('under keep: last, a copy of an instance or a program named after it replaces no answer', async () => {
    const cwd = scratch({
      ...ANSWERS,
      'sent/1/a.out': '3\n',
      ...{ 'sent/2/b.out': '7\n', 'sent/2/a.in': 'same\n', 'sent/2/a.py': 'print(3)\n' },
      'log.csv': 'member,time,file\ns1,2024-05-08 01:00,1\ns1,2024-05-08 02:00,2\n',
    });
    expect(outcomes(await run(cwd, '--teams', 'sent', '--uploads', 'log.csv', '--keep', 'last'), 's1')).toEqual([3, 7]);
  });

  test('two answers to one instance at the same time are a question only where the last counts', async () => {
    const cwd = scratch({
      ...ANSWERS,
      ...{ 'sent/1/a.out': '3\n', 'sent/2/A.txt': '5\n' },
      'log.csv': 'member,time,file\ns1,2024-05-08 01:00,1/a.out\ns1,2024-05-08 01:00,2/A.txt\n',
    });
    const flags = ['--teams', 'sent', '--uploads', 'log.csv'];
    const asked = await run(cwd, ...flags, '--keep', 'last');
    expect([asked.exitCode, asked.stderr]).toEqual([2, expect.stringContaining('two uploads at the same time')]);
    expect(outcomes(await run(cwd, ...flags), 's1')).toEqual([3, 'no-answer']);
  });

  test("the built-in problem is graded this way, and a team's program does not run", async () => {
    const cwd = scratch({
      'example.txt': EXAMPLE,
      'teams/only/Example.out': EXAMPLE_PLAN,
      'lone/example.sol': EXAMPLE_PLAN,
      'others/coder/example.py': `print(${JSON.stringify(EXAMPLE_PLAN)})`,
    });
    const grade = (...args) =>
      json(cwd, 'run', '--task', 'answers', '--instances', 'example.txt', '--no-report', ...args);
    const played = await grade('--teams', 'teams', 'lone/example.sol', 'empty');
    expect(['only', 'example', 'empty'].map((team) => outcomes(played, team))).toEqual([[37], [37], [0]]);
    expect(outcomes(await grade('--teams', 'others'), 'coder')).toEqual(['malformed']);
  });

  test('on the server, one file at a time adds up, and a worse one takes nothing away', async () => {
    const { a1, a2, again } = await serve(ANSWERS);
    await a1.score('4\n', 'a.out');
    await a2.score('6\n', 'a.out');
    expect((await a1.score('1\n', 'c.out')).notes.join()).toContain('named after no instance');
    expect((await a1.get('answers')).answers).toMatchObject([
      { instance: 'a', verdict: 'ok', value: 4, upload: 1, score: 1 },
      { instance: 'b', verdict: 'no-answer', value: null, upload: null, score: 0 },
    ]);
    await a1.score(await zipOf({ 'out/B.txt': '9\n' }), 'all.zip');
    const restarted = await again();
    expect((await restarted.a1.get('standings')).standings[0]).toMatchObject({ team: 'alpha', total: 2 });
    expect((await restarted.b1.get('answers')).answers.map(({ value }) => value)).toEqual([null, null]);
    // Nobody can answer an instance that they cannot read.
    const [{ url }] = (await restarted.b1.get('answers')).answers;
    expect((await restarted.b1.ask('GET', url.replace('/api/', ''))).text).toBe('same\n');
  });
});

describe('interactive tasks', () => {
  test('a changed interactor runs the programs again, and verify reads its stored ending', async (context) => {
    needs(context, 'bubblewrap');
    const cwd = scratch({ ...INTERACTIVE, right: DOUBLING, wrong: script('echo 2') });
    const played = await run(cwd, 'right', 'wrong');
    expect([outcomes(played, 'right'), outcomes(played, 'wrong')]).toEqual([
      [2, 40],
      [2, 'infeasible'],
    ]);
    expect(await json(cwd, 'replay', 'out', 'right', 'secret')).toMatchObject({
      output: '< 20\n> 40\n',
      matches: true,
    });

    writeFiles(cwd, { 'p/interactor': script('echo 7; read said; echo "$said" >"$3score.txt"; exit 42') });
    expect(outcomes(await run(cwd), 'right')).toEqual([14, 14]);
    expect(await json(cwd, 'verify', 'out')).toMatchObject({ exitCode: 0 });
    const replyWorth = (worth) =>
      join(cwd, 'out', blobPath('plans', storedRecords(cwd).findLast(({ value }) => value === worth).reply));
    copyFileSync(replyWorth('40'), replyWorth('14'));
    expect(await json(cwd, 'verify', 'out')).toMatchObject({ exitCode: 1 });
  });

  test.for(USERS)('it plays in the sandbox as %s', async (who, context) => {
    const files = { ...INTERACTIVE, right: DOUBLING, 'instances/1.txt': '3\n', 'instances/1.ans': '6\n' };
    const { of } = await playAs(context, who, files, ['--problem', 'p']);
    expect(of.right).toMatchObject({ verdict: 'ok', value: 6 });
  });

  test('a worker plays it', async (context) => {
    needs(context, 'redis-server');
    const port = await freePort();
    onTestFinished(await startRedis(port));
    const [cwd, queue] = [scratch({ ...INTERACTIVE, right: DOUBLING }), ['--queue', `redis://127.0.0.1:${port}`]];
    background(['worker', ...queue], { cwd: scratch() });
    expect(outcomes(await run(cwd, 'right', ...queue), 'right')).toEqual([2, 40]);
    expect(storedRecords(cwd).every(({ worker }) => worker !== null)).toBe(true);
  });

  test("a student reads a sample's transcript, and nothing of a secret run or the interactor's notes", async () => {
    const { a1 } = await serve(INTERACTIVE);
    const view = await a1.score(DOUBLING);
    expect(view.total).toBe(42);
    const output = await a1.ask('GET', `submissions/${view.id}/output?instance=open`);
    expect(output.text).toBe('< 1\n> 2\n');
    expect((await a1.ask('GET', `submissions/${view.id}/output?instance=secret`)).status).toBe(403);
    expect(JSON.stringify(view)).not.toContain('hidden');
  });

  test('doctor finds an interactor that crashes on silence', async () => {
    const interactor = script('read said || kill -SEGV $$; [ "$said" = 2 ] || exit 43; echo 1 >"$3score.txt"; exit 42');
    const { steps, exitCode } = await json(
      scratch({ ...INTERACTIVE, 'p/interactor': interactor }),
      'doctor',
      '--problem',
      'p',
    );
    expect(exitCode).toBe(1);
    expect(steps.find(({ name }) => name === 'empty output').detail).toContain('the interactor crashed');
  });
});

describe('expected outputs', () => {
  test('a match is a point times its weight, and the first difference is shown on samples only', async () => {
    const { a1 } = await serve(TOKENS);
    expect(await a1.score(DOUBLING)).toMatchObject({ total: 3, outOf: 3 });
    const view = await a1.score(script('echo 3'));
    expect(view.runs.map(({ verdict, detail }) => [verdict, detail])).toEqual([
      ['wrong-answer', 'line 1: expected "2", found "3"'],
      ['wrong-answer', 'the answer is not the expected one'],
    ]);
  });

  test("with answer files every instance is handed out, but only a sample's expected output", async () => {
    const { a1 } = await serve(TOKENS, { task: 'answers' });
    const statusOf = async (file) => (await a1.ask('GET', `assignment/samples/${file}`)).status;
    const files = ['open.in', 'open.ans', 'secret.in', 'secret.ans'];
    expect(await Promise.all(files.map(statusOf))).toEqual([200, 200, 200, 404]);
    await a1.score('41\n', 'secret.txt');
    expect((await a1.get('answers')).answers[1].detail).toBe('the answer is not the expected one');
  });

  test('an instance with no expected output stops the run', async () => {
    const { stderr, exitCode } = await run(scratch({ ...TOKENS, 'p/third.in': '3\n', main: DOUBLING }), 'main');
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining('third.in: there is no expected output')]);
  });
});

test.for([
  ['task: interactive\nobjective: max', 'needs an "interactor"'],
  ['interactor: checker\nobjective: max', 'needs a "protocol" (kattis, testlib, score-line)'],
  ['interactor: checker\nprotocol: kattis', '"objective" is missing'],
  ['interactor: checker\nprotocol: kattis\nobjective: max\nchecker: checker', 'there is no checker'],
  ['interactor: checker\nprotocol: kattis\nobjective: max\ntask: batch', 'the task is interactive'],
  ['checker: exact\ntolerance: 1e-6', 'needs "checker: tokens"'],
  ['checker: token', 'or tokens or exact'],
])('an assignment with %j is refused', async ([yaml, cause]) => {
  const { stderr, exitCode } = await run(scratch({ ...ANSWERS, 'p/assignment.yaml': yaml }), 'p/checker');
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

test('doctor finds a checker that gives nan as the value', async () => {
  const checker = script('grep -Eqx "[0-9]+|nan" "$2" || exit 1; echo "points $(cat "$2")" >&2; exit 7');
  const cwd = scratch({ ...ANSWERS, 'p/checker': checker, 'p/teams/one/a.out': '4\n' });
  const { steps } = await json(cwd, 'doctor', '--problem', 'p');
  expect(steps.filter(({ ok }) => ok === false).map(({ name }) => name)).toEqual(['nan and inf']);
});
