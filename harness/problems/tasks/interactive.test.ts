import { describe, expect, onTestFinished, test } from 'vitest';
import { openRunner } from '../../judge/open-runner.ts';
import { playJob } from '../../judge/play-job.ts';
import { programOf } from '../../programs/build/program.ts';
import { assignmentWith } from '../../testing/assignment.ts';
import { needs } from '../../testing/tools.ts';
import { interactive } from './interactive.ts';

const LIMITS = { timeLimitSeconds: 0.25, memoryLimitMiB: 256, outputLimitMiB: 8 };
const script = (text) => `#!/bin/sh\n${text}\n`;

/** Each says "5", wants its double back, and gives the instance's secret number as the value. */
const INTERACTORS = {
  kattis: `echo 5; read said; [ "$said" = 10 ] || { echo "not $said" >"$3teammessage.txt"; exit 43; }
    cat "$1" >"$3score.txt"; exit 42`,
  testlib: `echo 5; read said; [ "$said" = 10 ] || { echo "not $said" >&2; exit 1; }
    echo "points $(cat "$1")" >&2; exit 7`,
  'score-line': `read secret; mkfifo "$TMPDIR/in" "$TMPDIR/out"; "$@" <"$TMPDIR/in" >"$TMPDIR/out" &
    exec 3>"$TMPDIR/in" 4<"$TMPDIR/out"; echo 5 >&3; read said <&4; echo "$said"
    [ "$said" = 10 ] || { echo "not $said" >&2; exit 1; }; wait; echo "Score = $secret" >&2`,
};
const RIGHT = 'read n; echo $((2 * n))';

/** Gives a function that plays a shell script against this interactor. */
async function against(protocol, interactor, { keys = '', files = {}, sandbox = 'auto' } = {}) {
  const { problem, instances } = await assignmentWith({
    'assignment.yaml': `objective: max\ninteractor: interactor\nprotocol: ${protocol}\n${keys}`,
    interactor: script(interactor),
    'instances/one.in': '31337\n',
    ...files,
  });
  const runner = await openRunner({ sandbox, jobs: 2, privatePaths: [], warn() {} });
  onTestFinished(() => runner.close());
  await problem.prepare(runner.slots);
  const context = { task: interactive, problem, runner, instanceNames: ['one'], signal: new AbortController().signal };
  const recipe = { language: 'sh', build: [], run: ['sh', 'main'], startIn: 'program', main: 'main', sources: [] };
  return async (text, isWatched = false) => {
    const program = programOf({ ...recipe, rejection: null }, new Map([['main', Buffer.from(text)]]));
    const { run, outcome } = await playJob(context, { program, limits: LIMITS, seed: 1 }, instances[0], isWatched);
    return { ...run, ...outcome, transcript: run.stdout?.toString() };
  };
}

describe.each(Object.entries(INTERACTORS))('under %s', (protocol, interactor) => {
  test.for([false, true])('whoever fails first decides (transcript: %s)', async (isWatched, context) => {
    needs(context, 'bubblewrap');
    const playing = await against(protocol, interactor);
    const play = (text) => playing(text, isWatched);
    const transcript = isWatched ? '< 5\n> 10\n' : '';
    expect(await play(RIGHT)).toMatchObject({ verdict: 'ok', value: '31337', transcript });
    expect(await play('read n; echo 11')).toMatchObject({
      verdict: 'infeasible',
      detail: expect.stringContaining('not 11'),
    });
    expect(await play('exit 0')).toMatchObject({ verdict: 'infeasible' });
    // Rejected, and then dead of the closed pipe, of the end of its input, or of its own accord.
    expect(await play('read n; echo 11; exec yes')).toMatchObject({ verdict: 'infeasible' });
    expect(await play('read n; echo 11; read more || exit 9')).toMatchObject({ verdict: 'infeasible' });
    expect(await play('read n; exit 9')).toMatchObject({ verdict: 'crashed', reply: undefined });
    expect(await play(`${RIGHT}; exit 9`)).toMatchObject({ verdict: 'crashed', value: null });
    // Whether the interactor has gone by then must not matter.
    expect(await play(`${RIGHT}; sleep 0.1; echo bye`)).toMatchObject({ verdict: 'ok' });
  });

  test('it plays without a sandbox too', async () => {
    const play = await against(protocol, interactor, { sandbox: 'off' });
    expect(await play(RIGHT)).toMatchObject({ verdict: 'ok', value: '31337', sandboxed: false });
  });
});

test('a deadlock is a time-limit, with a hint about flushing', async () => {
  const play = await against('kattis', INTERACTORS.kattis);
  expect(await play('read n; read more')).toMatchObject({
    verdict: 'time-limit',
    detail: expect.stringContaining('flush'),
  });
  expect(await play('while :; do :; done')).toMatchObject({
    verdict: 'time-limit',
    detail: expect.stringContaining('CPU'),
  });
});

test("the interactor's time does not count against the program, whether it computes or sleeps", async () => {
  const slow = `sleep 1.6; (ulimit -t 2; while :; do :; done) 2>/dev/null; ${INTERACTORS.kattis}`;
  const result = await (await against('kattis', slow))(RIGHT);
  expect(result.verdict).toBe('ok');
  expect(result.cpuMs).toBeLessThan(200);
});

test.for([
  ['kill -SEGV $$', 'the interactor crashed (SIGSEGV)'],
  ['exit 0', 'the interactor ended with status 0'],
  ['sleep 5', 'the interactor was stopped, over its limit of 0.2 s'],
])('an interactor that fails is a judge-error, though the program then crashes: %s', async ([text, detail]) => {
  const play = await against('kattis', text, { keys: 'checker-time-limit: 0.2' });
  expect(await play('read n || exit 1')).toMatchObject({
    verdict: 'judge-error',
    detail: expect.stringContaining(detail),
  });
});

test('the program cannot reach the instance, the interactor or the shared clock', async (context) => {
  needs(context, 'bubblewrap');
  const play = await against('kattis', INTERACTORS.kattis);
  const { stderr, verdict } = await play(`{ ls /call; cat /proc/[0-9]*/cmdline; ls /proc/$$/fd; } >&2; ${RIGHT}`);
  expect(verdict).toBe('ok');
  expect(stderr).toMatch(/\/call.*No such file/);
  expect(stderr).not.toMatch(/interactor|^10[0-2]$/m);
});

test('an interactor may close its output, and write on after the program has ended', async () => {
  const closing = await against('kattis', 'echo 5; exec >&-; read said; echo "$said" >"$3score.txt"; exit 42');
  expect(await closing('sleep 0.1; cat /dev/stdin')).toMatchObject({ verdict: 'ok', value: '5' });
  const talkative = await against('kattis', 'read said; seq 100000 || exit 1; echo "$said" >"$3score.txt"; exit 42');
  expect(await talkative('echo 3')).toMatchObject({ verdict: 'ok', value: '3' });
});

test("under testlib the checker judges the interactor's output file", async () => {
  const files = {
    checker: script('echo "points $(($(cat "$2") + $(cat "$3")))" >&2; exit 7'),
    'instances/one.ans': '1\n',
  };
  const interactor = 'read said; [ "$said" = bad ] && exit 1; echo "$said" >"$2"';
  const play = await against('testlib', interactor, { keys: 'checker: checker', files });
  expect(await play('echo 41')).toMatchObject({ verdict: 'ok', value: '42' });
  expect(await play('echo bad')).toMatchObject({ verdict: 'infeasible' });
});

test("a score line that the program prints is not taken for the tester's", async () => {
  const play = await against('score-line', '"$@" </dev/null | cat; echo "Score = 1" >&2');
  expect(await play('echo "Score = 999"')).toMatchObject({ verdict: 'ok', value: '1' });
});

test('a tester that ends before it has started the program is a judge-error, not a rejection', async () => {
  const play = await against('score-line', 'echo "bad instance" >&2; exit 1');
  const detail = 'the interactor ended without starting the program: bad instance';
  expect(await play(RIGHT)).toMatchObject({ verdict: 'judge-error', detail });
});

test('a long transcript keeps its start and its end', async () => {
  const play = await against('kattis', 'seq 30000; read said; echo 1 >"$3score.txt"; exit 42');
  const { transcript } = await play('head -n 30000 >/dev/null; echo done', true);
  expect(transcript).toMatch(/^< 1\n< 2\n.*bytes cut.*< 30000\n> done\n$/s);
  expect(transcript.length).toBeLessThan(33 * 1024);
  expect(interactive.inputBehind(undefined, Buffer.from(transcript))).toBeUndefined();
  expect(interactive.inputBehind(undefined, Buffer.from('< 5\n> 10\n< 6\n')).toString()).toBe('5\n6\n');
});
