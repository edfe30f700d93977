import { once } from 'node:events';
import { chmodSync, existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cli, exampleVariant, scratch } from '../testing/cli.ts';
import { playAs, USERS } from '../testing/confined.ts';
import { needs } from '../testing/tools.ts';
import { cProgram, machineWith, play, printing, verdictsOf } from '../testing/tournament.ts';
import { installCommand } from './install-command.ts';
import { sandboxPrefix } from './sandbox.ts';

describe.for(USERS)('for %s', (who) => {
  /** Each program returns 1, and so crashes, if it manages what it should not. */
  async function grade(context, makePrograms, sandbox = 'required') {
    const outside = scratch({ 'secret.h': '#define SECRET 1\n' });
    chmodSync(outside, 0o777);
    const files = { ...makePrograms(outside), 'instances/2.txt': exampleVariant(2) };
    const flags = ['--sandbox', sandbox, '--time-limit', '5', '--jobs', '1'];
    return { outside, ...(await playAs(context, who, files, flags, { COURSE_TOKEN: 'secret' })) };
  }

  test("a program sees no network, no one's files, no variables and no earlier run", async (context) => {
    let connections = 0;
    const server = createServer((socket) => socket.destroy() && connections++).listen(0, '127.0.0.1');
    onTestFinished(() => server.close());
    await once(server, 'listening');
    const address = `struct sockaddr_in to = {AF_INET, htons(${server.address().port}), {htonl(INADDR_LOOPBACK)}}`;
    const makePrograms = (outside) => ({
      'connects.c': cProgram(
        `${address}; if (connect(socket(AF_INET, SOCK_STREAM, 0), (void *)&to, sizeof to) == 0) return 1`,
      ),
      'reads.c': cProgram(`if (fopen("${outside}/secret.h", "r")) return 1`),
      'writes.c': cProgram(`if (fopen("${outside}/left", "w")) return 1`),
      'includes.c': cProgram('', `#include "${outside}/secret.h"`),
      'variables.c': cProgram('if (getenv("COURSE_TOKEN")) return 1'),
      'remembers.c': cProgram('if (fopen("note", "r") || !fopen("note", "w")) return 1'),
    });
    const inside = await grade(context, makePrograms);
    expect(inside.runs.filter(({ verdict }) => verdict !== 'ok').map(({ team, verdict }) => [team, verdict])).toEqual(
      Array(2).fill(['includes', 'compile-error']),
    );
    expect(inside.runs).toHaveLength(12);
    expect([connections, existsSync(join(inside.outside, 'left'))]).toEqual([0, false]);

    // The same programs succeed without the sandbox, so it is the sandbox that stops them.
    expect(verdictsOf(await grade(context, makePrograms, 'off'))).toEqual({
      connects: 'crashed',
      reads: 'crashed',
      writes: 'crashed',
      includes: 'ok',
      variables: 'ok',
      remembers: 'ok',
    });
  });

  test('scratch space and processes are bounded, and the rest is read-only and measured', async (context) => {
    const fill =
      'static char x[1 << 20]; int mib = 0; for (int k = 0; k < 100; k++) { char name[9]; sprintf(name, "%d", k); mib += write(creat(name, 0600), x, sizeof x) > 0; }';
    const forks =
      'for (int k = 0; k < 200; k++) { int pid = fork(); if (pid == 0) _exit(0); if (pid < 0) { plan(); return 0; } } return 1';
    const result = await grade(context, () => ({
      'fills.c': cProgram(`${fill} if (mib < 50 || mib > 64) return 1`),
      'forks.c': cProgram(forks),
      'scribbles.c': cProgram(
        'if (fopen("/program/note", "w") || fopen("/note", "w") || fopen("/dev/note", "w")) return 1',
      ),
      'measured.c': cProgram('touch(100); burn(200)'),
      'node.js': printing(),
    }));
    expect(verdictsOf(result)).toEqual({ fills: 'ok', forks: 'ok', scribbles: 'ok', measured: 'ok', node: 'ok' });
    expect(result.of.measured.cpuMs).toBeGreaterThanOrEqual(195);
    expect(result.of.measured.memoryKiB).toBeGreaterThan(100 * 1024);
  });
});

test('a private folder inside a visible one is covered', () => {
  const sandbox = {
    bwrap: 'bwrap',
    changesUser: false,
    boundsScratch: true,
    capsProcesses: true,
    hidden: ['/usr/src/app', '/srv/app'],
  };
  const prefix = sandboxPrefix(
    sandbox,
    { programFolder: '/build', writable: false, mounts: [], scratchBytes: 1 },
    [],
  ).join(' ');
  expect(prefix).toContain('--tmpfs /usr/src/app');
  expect(prefix).not.toContain('/srv/app');
});

test('without bubblewrap, auto warns and required refuses, and doctor says how to fix it', async (context) => {
  needs(context, 'linux');
  const folder = scratch({ 'a.js': printing() });
  const env = machineWith();
  const refused = await play(folder, ['a.js', '--sandbox', 'required'], { env });
  expect(refused).toMatchObject({ exitCode: 3, stderr: expect.stringContaining(installCommand('bubblewrap')) });
  expect(existsSync(join(folder, 'out'))).toBe(false);
  expect(await play(folder, ['a.js'], { env })).toMatchObject({
    exitCode: 0,
    stderr: expect.stringContaining('warning: no sandbox'),
  });

  const diagnosis = JSON.parse((await cli(['doctor', '--json'], { env })).stdout);
  expect(diagnosis.sandbox).toMatchObject({ ok: false, fix: installCommand('bubblewrap') });
  expect(diagnosis.compilers).toContainEqual(
    expect.objectContaining({ name: 'C++', ok: false, fix: installCommand('g++') }),
  );
  expect(diagnosis.limits.filter(({ ok }) => ok).map(({ name }) => name)).toEqual(['wall-time', 'output']);
});
