import { expect, test } from 'vitest';
import { BIN, cli, EXAMPLE_PATH, scratch } from '../../testing/cli.ts';
import { occupyCore, someCore } from '../../testing/load.ts';
import { CALM, CROWDED, scriptedClass, scriptedRunner } from '../../testing/scripted-runs.ts';
import { needs } from '../../testing/tools.ts';

const timeOut = (clocks) => ({ ...clocks, failure: { verdict: 'time-limit', detail: 'too slow' } });
const BUSY = () => 0;

test('a disturbed run is repeated once a core is free, and the repeat counts even if it is worse', async () => {
  const runner = scriptedRunner(({ attempt }) => (attempt === 1 ? CROWDED : { profit: 22 }));
  const { runs, finding, state } = await scriptedClass({ a: 'a' })(runner);
  expect(runs[0].value).toBe(22);
  expect(state.teams[0].results[0]).toMatchObject({ attempts: 2, waitMs: 0 });
  expect(finding('disturbed-runs')).toEqual([]);
});

test('on a machine that stays busy a run ends with a finding, and the next run tries again', async () => {
  const play = scriptedClass({ clock: 'clock', steady: 'steady' }, 4);
  const busy = scriptedRunner(
    ({ name, attempt }) => ({ ...CROWDED, profit: name === 'steady' ? 37 : [0, 22][attempt % 2] }),
    BUSY,
  );
  const first = await play(busy);
  expect(first.finding('disturbed-runs')).toMatchObject([{ level: 'decide', teams: ['clock'] }]);
  const made = (runner, team) => runner.jobs.filter(({ name, repeat }) => name === team && repeat === 0).length;
  // One repeat shows that the first gives another output each time. The second's repeats all agree.
  expect([made(busy, 'clock'), made(busy, 'steady')]).toEqual([5, 8]);

  const quiet = scriptedRunner(() => CALM);
  const second = await play(quiet);
  expect([made(quiet, 'clock'), made(quiet, 'steady')]).toEqual([4, 0]);
  expect(second.runs.map(({ value }) => value)).toEqual(Array(8).fill(37));
  expect(second.finding('disturbed-runs')).toEqual([]);
});

test('repeats end even where cores look free, and the attempt that lost least counts', async () => {
  const attempts = [
    [400, 0],
    [200, 22],
    [600, 37],
    [500, 0],
  ];
  const runner = scriptedRunner(({ attempt }) => {
    const [waitMs, profit] = attempts[attempt - 1];
    return { waitMs, cpuMs: 850 - waitMs, profit };
  });
  const { runs, finding } = await scriptedClass({ a: 'a' })(runner);
  expect([runner.jobs.length, runs[0].value, finding('disturbed-runs').length]).toEqual([4, 22, 1]);
});

test.for([
  ['on an idle machine is not repeated', timeOut({ cpuMs: 1150, wallMs: 1150 }), 1, 0],
  ['by the CPU clock is sure once it has happened twice', timeOut({ cpuMs: 1150, wallMs: 2300, waitMs: 1150 }), 2, 0],
  ['of a starved program stays in doubt', timeOut({ cpuMs: 600, wallMs: 18_000, waitMs: 17_400 }), 2, 1],
  ['that cannot be measured is repeated once', timeOut({ cpuMs: null, wallMs: 1500, waitMs: null }), 2, 0],
])('a time-out %s', async ([, run, made, findings]) => {
  const runner = scriptedRunner(() => run, BUSY);
  const { finding } = await scriptedClass({ a: 'a' })(runner);
  expect([runner.jobs.length, finding('disturbed-runs').length]).toEqual([made, findings]);
});

test('a failure of ours in a repeat leaves the first result', async () => {
  const broken = { failure: { verdict: 'judge-error', detail: 'no disk' } };
  const { runs, unfinished } = await scriptedClass({ a: 'a' })(
    scriptedRunner(({ attempt }) => (attempt === 1 ? CROWDED : broken)),
  );
  expect([runs[0].value, unfinished]).toEqual([37, 0]);
});

test('a heuristic on the wall clock that shares its only core is reported', async (context) => {
  needs(context, 'linux', 'g++', 'python3');
  const source = `import time
end, turns = time.time() + 0.5, 0
while time.time() < end: turns += 1
print("0\\n0\\n" + "0 0\\n" * 6 + " " * (turns % 9973))`;
  const cwd = scratch({ 'clock.py': source });
  const core = someCore();
  occupyCore(core, 1);
  const args = [
    '-c',
    core,
    process.execPath,
    BIN,
    'run',
    'clock.py',
    '--instances',
    EXAMPLE_PATH,
    '--json',
    '--no-report',
  ];
  const { stdout } = await cli(args.slice(1), { node: 'taskset', bin: '-c', cwd });
  expect(JSON.parse(stdout).findings).toContainEqual(
    expect.objectContaining({ code: 'disturbed-runs', teams: ['clock'] }),
  );
});
