import { availableParallelism } from 'node:os';
import { expect, onTestFinished, test } from 'vitest';
import { scratch } from '../testing/cli.ts';
import { occupyCore, someCore } from '../testing/load.ts';
import { needs } from '../testing/tools.ts';
import { inspectHost } from './host.ts';
import { compilerLimits, programLimits } from './limits.ts';
import { SlotPool } from './slot-pool.ts';

const BURN = `
import hashlib, os, threading, time
def burn(seconds):
    end = time.thread_time() + seconds
    while time.thread_time() < end: hashlib.sha256(bytes(1 << 16))
def in_threads(count, seconds):
    threads = [threading.Thread(target=burn, args=[seconds]) for _ in range(count)]
    for thread in threads: thread.start()
    for thread in threads: thread.join()
`;

async function python(context, sandbox, limits = {}) {
  needs(context, 'linux', 'g++', 'python3', ...(sandbox === 'off' ? [] : ['bubblewrap']));
  const pool = new SlotPool(await inspectHost(sandbox), 2);
  onTestFinished(() => pool.close());
  return (code) =>
    pool.run({
      argv: () => ['/usr/bin/env', 'python3', '-c', BURN + code],
      programFolder: scratch(),
      writable: false,
      mounts: [],
      scratchBytes: 1 << 20,
      startIn: 'scratch',
      path: [],
      env: {},
      input: new Uint8Array(),
      limits: { ...programLimits({ timeLimitSeconds: 2, memoryLimitMiB: 256, outputLimitMiB: 1 }, true), ...limits },
    });
}

test.for([
  ['a thread', 'required', 'in_threads(1, 0.3)'],
  ['a child', 'off', 'burn(0.3) if os.fork() == 0 else os.wait()'],
])(
  "%s's wait for a core is measured, and does not count against the wall clock",
  async ([, sandbox, work], context) => {
    const run = await python(context, sandbox, { wallMs: 750 });
    const core = someCore();
    occupyCore(core, 3);
    // The supervisor would let it move to an idle core, so it keeps coming back.
    const stay = `sha = hashlib.sha256; hashlib.sha256 = lambda data: (os.sched_setaffinity(0, [${core}]), sha(data))`;
    const ending = await run(`${stay}\n${work}`);
    expect(ending).toMatchObject({ stoppedBy: null, exitCode: 0 });
    expect(ending.wallMs).toBeGreaterThan(750);
    expect(ending.waitMs).toBeGreaterThan(0.6 * (ending.wallMs - ending.cpuMs));
  },
);

test('threads that wait for each other have lost nothing', async (context) => {
  const run = await python(context, 'off');
  const { waitMs, wallMs, cpuMs } = await run('in_threads(6, 0.05)');
  expect(waitMs).toBeLessThanOrEqual(Math.max(0, wallMs - cpuMs) + 1);
});

test('a command is given one core as soon as other harnesses leave one free', async (context) => {
  const run = await python(context, 'required');
  if (availableParallelism() < 2) context.skip('it needs two cores');
  const coresSeen = async () => Number((await run('print(len(os.sched_getaffinity(0)))')).stdout);
  await expect.poll(coresSeen, { timeout: 30_000 }).toBe(1);
});

test.for(['required', 'off'])('a crowded compiler gains no core, with sandbox %s', async (sandbox, context) => {
  const run = await python(context, sandbox, compilerLimits());
  const core = someCore();
  occupyCore(core);
  const { stdout } = await run(`os.sched_setaffinity(0, [${core}]); burn(0.2); print(len(os.sched_getaffinity(0)))`);
  expect(Number(stdout)).toBe(1);
});
