import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { EXAMPLE, EXAMPLE_PLAN, scratch } from '../testing/cli.ts';
import { needs } from '../testing/tools.ts';
import {
  background,
  CPP_37,
  cProgram,
  machineWith,
  play,
  printing,
  processTag,
  storedRecords,
  until,
  verdictsOf,
} from '../testing/tournament.ts';

describe.for(['off', 'required'])('with --sandbox %s', (sandbox) => {
  async function grade(context, programs, flags = []) {
    needs(context, 'linux', 'g++', ...(sandbox === 'off' ? [] : ['bubblewrap']));
    const folder = scratch(programs);
    return { folder, ...(await play(folder, [...Object.keys(programs), '--sandbox', sandbox, ...flags])) };
  }

  test('time and memory are measured truly', async (context) => {
    const { of } = await grade(context, { 'busy.c': cProgram('touch(200); burn(600)'), 'idle.c': cProgram('') }, [
      '--time-limit',
      '5',
    ]);
    expect(of.busy.verdict).toBe('ok');
    expect(of.busy.cpuMs).toBeGreaterThanOrEqual(590);
    expect(of.busy.memoryKiB / 1024).toBeCloseTo(202, -1);
    expect(of.idle.memoryKiB).toBeLessThan(8192);
  });

  test("a large output leaves no trace in the next run's memory or plan", async (context) => {
    const programs = {
      'floods.c': cProgram('for (int k = 0; k < 3000000; k++) puts("123456789")'),
      'next.c': cProgram(''),
    };
    const { of } = await grade(context, programs, ['--jobs', '1', '--output-limit', '20', '--time-limit', '5']);
    expect([of.floods.verdict, of.next.verdict]).toEqual(['output-limit', 'ok']);
    expect(of.next.memoryKiB).toBeLessThan(8192);
  });

  test('time is CPU time, children included, with a looser wall limit for sleepers', async (context) => {
    const programs = {
      'spins.c': cProgram('for (;;);'),
      'children.c': cProgram('for (int k = 0; k < 4; k++) if (child()) { burn(150); _exit(0); } while (wait(0) > 0)'),
      'orphans.c': cProgram('if (child()) { if (child()) burn(5000); _exit(0); } sleep(20)'),
      'naps.c': cProgram('usleep(500000)'),
      'sleeps.c': cProgram('sleep(20)'),
      'stops.c': cProgram('raise(SIGSTOP)'),
    };
    const result = await grade(context, programs, ['--time-limit', '0.3']);
    expect(verdictsOf(result)).toEqual({
      spins: 'time-limit',
      children: 'time-limit',
      orphans: 'time-limit',
      naps: 'ok',
      sleeps: 'time-limit',
      stops: 'time-limit',
    });
    for (const team of ['spins', 'children', 'orphans']) expect(result.of[team].detail).toMatch(/CPU time limit/);
    for (const team of ['sleeps', 'stops']) expect(result.of[team].detail).toMatch(/wall-clock limit/);
  });

  test('memory is peak resident size, and the stack may use all of it', async (context) => {
    const recurse = 'int down(long n) { volatile char pad[1000]; pad[0] = 1; if (n) down(n - 1); return pad[0]; }';
    const programs = {
      'untouched.c': cProgram('big[5] = 1', 'volatile char big[1500000000];'),
      'grows.c': cProgram('for (int k = 0; k < 600; k++) touch(1)'),
      'spike.c': cProgram('touch(66)'),
      'family.c': cProgram(
        'for (int k = 0; k < 3; k++) if (child()) { touch(40); sleep(2); _exit(0); } while (wait(0) > 0)',
      ),
      'shares.c': cProgram(
        'touch(40); for (int k = 0; k < 3; k++) if (child()) { usleep(200000); _exit(0); } while (wait(0) > 0)',
      ),
      'deep.c': cProgram('down(40000)', recurse),
      'endless.c': cProgram('down(1000000)', recurse),
      'absurd.cpp': '#include <new>\nchar *volatile p;\nint main() { p = new char[1L << 60]; }',
      'returns137.c': cProgram('plan(); return 137'),
    };
    expect(verdictsOf(await grade(context, programs, ['--memory-limit', '64', '--time-limit', '5']))).toEqual({
      untouched: 'ok',
      shares: 'ok',
      deep: 'ok',
      returns137: 'crashed',
      grows: 'memory-limit',
      spike: 'memory-limit',
      family: 'memory-limit',
      endless: 'memory-limit',
      absurd: 'memory-limit',
    });
  });

  test('output is capped, standard error is cut, and input is a file that may be ignored', async (context) => {
    const programs = {
      'floods.c': cProgram('for (long k = 0; k < 9000000; k++) puts("0 0 0 0")'),
      'chatters.c': cProgram(
        'static char x[1 << 20]; fputs("first", stderr); for (int k = 0; k < 20; k++) write(2, x, sizeof x); fputs("last", stderr)',
      ),
      'seeks.c': cProgram(`if (lseek(0, 0, SEEK_END) != ${EXAMPLE.length} || pwrite(0, "9", 1, 0) > 0) return 1`),
      'reopens.c': cProgram(
        'if (!freopen("/dev/stdin", "r", stdin) || getchar() != 50 || !freopen("/dev/stdout", "w", stdout)) return 1',
      ),
      'closes.c': cProgram('close(0); close(2)'),
    };
    const result = await grade(context, programs);
    expect(verdictsOf(result)).toEqual({
      floods: 'output-limit',
      chatters: 'ok',
      seeks: 'ok',
      reopens: 'ok',
      closes: 'ok',
    });
    const { stderr } = storedRecords(result.folder).find(({ team }) => team === 'chatters');
    expect(stderr).toMatch(/^first.*bytes cut.*last$/s);
    expect(stderr.length).toBeLessThan(2200);
  });

  test('a crash is explained in words', async (context) => {
    const { of, runs } = await grade(context, {
      'null.c': cProgram('*(volatile int *)0 = 1'),
      'raises.c': cProgram('raise(SIGSEGV)'),
      'divides.c': cProgram('raise(SIGFPE)'),
      'throws.cpp': '#include <vector>\nint main() { return std::vector<int>().at(3); }',
      'status.c': cProgram('plan(); return 1'),
      'group.c': cProgram('kill(0, SIGKILL)'),
    });
    expect(runs.map(({ verdict }) => verdict)).toEqual(Array(6).fill('crashed'));
    expect(of.null.detail).toMatch(/invalid memory access/);
    expect(of.raises.detail).toMatch(/invalid memory access/);
    expect(of.divides.detail).toMatch(/by zero/);
    expect(of.throws.detail).toMatch(/uncaught exception.*_M_range_check/);
    expect(of.status.detail).toMatch(/exit status 1/);
  });

  test('a stack overflow is told from other invalid accesses', async (context) => {
    const { of } = await grade(context, {
      'local.c': cProgram('volatile char big[400 << 20]; big[0] = 1'),
      'beyond.c': cProgram('volatile char small[9]; volatile long far = 1L << 36; small[far] = 1'),
      'before.c': cProgram('volatile char large[99 << 20]; volatile long far = 1L << 36; large[-far] = 1'),
      'returnless.cpp': '#include <cstdio>\nint greet() { puts("0"); }\nint main() { greet(); }',
    });
    expect(of.local.detail).toMatch(/^local.c:\d+: the local arrays .* 400 MiB.*stack overflow: a local array/);
    for (const team of ['beyond', 'before']) expect(of[team].detail).toMatch(/^invalid memory access/);
    expect(of.returnless.detail).toMatch(/without returning/);
    expect(of.local.detail + of.returnless.detail).not.toMatch(/index/);
  });

  test("a memory limit above the machine's memory still lets threads start", async (context) => {
    const threads = `#include <thread>\n${CPP_37.replace('{', '{ std::thread([] {}).join();')}`;
    const programs = { 'threads.cpp': threads, 'node.js': printing() };
    const result = await grade(context, programs, ['--memory-limit', '65536', '--time-limit', '5']);
    expect(verdictsOf(result)).toEqual({ threads: 'ok', node: 'ok' });
  });

  test("a file that cannot be started is its team's failure", async (context) => {
    needs(context, 'linux', 'g++', ...(sandbox === 'off' ? [] : ['bubblewrap']));
    const programs = {
      damaged: Buffer.from('7f454c46020101000000000000000000', 'hex'),
      missing: '#!/no/such/shell\n',
      folder: '#!/usr\n',
      through: '#!/bin/sh/sh\n',
      device: '#!/dev/null\n',
      itself: '#!/program/itself\n',
    };
    const folder = scratch(programs);
    for (const name of Object.keys(programs)) chmodSync(join(folder, name), 0o755);
    const { runs, exitCode } = await play(folder, [
      ...Object.keys(programs).map((name) => `./${name}`),
      '--sandbox',
      sandbox,
    ]);
    expect(exitCode).toBe(0);
    expect(runs).toHaveLength(6);
    for (const run of runs) expect(run).toMatchObject({ verdict: 'crashed', detail: expect.stringMatching(/#! line/) });
  });

  test('a detached descendant neither outlives its run nor delays its verdict', async (context) => {
    const tag = processTag();
    const daemon = `${tag.code}; if (child()) { setsid(); if (child()) sleep(30); _exit(0); } wait(0)`;
    const { of } = await grade(context, { 'daemon.c': cProgram(daemon) });
    expect(of.daemon.verdict).toBe('ok');
    expect(tag.alive()).toBe(0);
  });

  test.for([
    ['SIGINT', { exitCode: 130 }],
    ['SIGKILL', { signal: 'SIGKILL' }],
  ])('nothing outlives a harness that gets %s', async ([signal, ending], context) => {
    needs(context, 'linux', 'g++', ...(sandbox === 'off' ? [] : ['bubblewrap']));
    const tag = processTag();
    const cwd = scratch({ 'a.c': cProgram(`${tag.code}; if (child()) setsid(); sleep(39)`), 'i.txt': EXAMPLE });
    const harness = background(
      ['run', 'a.c', '--instances', 'i.txt', '--time-limit', '30', '--sandbox', sandbox, '--out', 'out'],
      { cwd },
    );
    await until(() => tag.alive() === 2);
    process.kill(harness.pid, signal);
    expect(await harness).toMatchObject(ending);
    await until(() => tag.alive() === 0, 10_000);
    expect(storedRecords(cwd)).toEqual([]);
  });

  test('processes are capped', async (context) => {
    const forks =
      'int made = 0; for (int k = 0; k < 200; k++) { int pid = fork(); if (pid == 0) { sleep(5); _exit(0); } made += pid > 0; }';
    const { of } = await grade(context, { 'forks.c': cProgram(`${forks} usleep(500000); if (made == 200) return 7`) }, [
      '--time-limit',
      '5',
    ]);
    expect(of.forks.detail).toMatch(/^$|more than 128 processes/);
  });

  test('the compiler has limits, and long diagnostics keep their beginning', async (context) => {
    const errors = Array.from({ length: 3000 }, (_, k) => `int f${k}() { return missing${k}; }`).join('\n');
    const { of } = await grade(context, {
      'errors.cpp': errors,
      'empty.cpp': '',
      'endless.cpp': '#include "/dev/zero"\n',
    });
    expect(of.errors).toMatchObject({
      verdict: 'compile-error',
      detail: expect.stringMatching(/^errors.cpp:1:\d+: error: .missing0/),
    });
    expect(of.empty).toMatchObject({ verdict: 'compile-error', detail: 'there is no main function' });
    expect(of.endless).toMatchObject({
      verdict: 'compile-error',
      detail: expect.stringMatching(/compiler was stopped/),
    });
  });
});

test.for([{ tools: [] }, { tools: ['bwrap'] }])(
  'with no C compiler and $tools it enforces what it can, says so once and records it',
  async ({ tools }, context) => {
    needs(context, 'linux', ...tools.map(() => 'bubblewrap'));
    const programs = {
      'fine.js': printing(),
      'spins.js': 'for (const end = Date.now() + 30000; Date.now() < end; );',
      'floods.js': printing(EXAMPLE_PLAN, "process.stdout.write('0'.repeat(2e7));"),
      'segfaults.js': "process.kill(process.pid, 'SIGSEGV');",
    };
    const folder = scratch(programs);
    const result = await play(folder, [...Object.keys(programs), '--time-limit', '1.5'], {
      env: machineWith(...tools),
    });
    expect(verdictsOf(result)).toEqual({
      fine: 'ok',
      spins: 'time-limit',
      floods: 'output-limit',
      segfaults: 'crashed',
    });
    expect(result.of.fine).toMatchObject({ cpuMs: null, memoryKiB: null });
    expect(result.of.segfaults.detail).toMatch(/invalid memory access/);
    expect(result.stderr.match(/no C compiler/g)).toHaveLength(1);
    expect(storedRecords(folder)[0]).toMatchObject({
      sandboxed: tools.length > 0,
      unenforced: expect.arrayContaining(['cpu-time', 'memory']),
    });
  },
);

test('g++ alone builds the supervisor', async (context) => {
  needs(context, 'linux', 'g++');
  const folder = scratch({ 'fine.js': printing() });
  const { of } = await play(folder, ['fine.js', '--sandbox', 'off'], { env: machineWith('g++', 'as', 'ld') });
  expect(of.fine.verdict).toBe('ok');
  expect(of.fine.memoryKiB).toBeGreaterThan(0);
});
