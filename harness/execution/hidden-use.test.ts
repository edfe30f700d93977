import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, scratch } from '../testing/cli.ts';
import { playAs, USERS } from '../testing/confined.ts';
import { needs } from '../testing/tools.ts';
import { cProgram, machineWith, play, verdictsOf } from '../testing/tournament.ts';
import { findTool } from './find-tool.ts';

const HEADERS = ['pthread', 'sys/mman', 'sys/shm', 'sys/syscall'].map((name) => `#include <${name}.h>\n`).join('');
const HELPERS = `${HEADERS}static char block[1 << 20];
static int memory_file(int mib) { int fd = syscall(SYS_memfd_create, "m", 0); while (mib--) write(fd, block, 1 << 20); return fd; }
static char *shared(long mib, int fd) { return mmap(0, mib << 20, PROT_READ | PROT_WRITE, MAP_SHARED | (fd < 0 ? MAP_ANONYMOUS : 0), fd, 0); }
static void *grow(void *unused) { usleep(50000); touch(100); sleep(30); return 0; }`;

const program = (body) => cProgram(body, HELPERS);

describe.for(USERS)('for %s', (who) => {
  test('memory counts wherever it is held, and only once', async (context) => {
    const over = {
      files: 'for (int k = 0; k < 10; k++) memory_file(10); sleep(2)',
      mapping:
        'char *p = shared(200, -1); for (long k = 0; k < 200; k++) { memset(p + (k << 20), 1, 1 << 20); madvise(p, 200 << 20, MADV_DONTNEED); } sleep(2)',
      segments:
        'for (int k = 0; k < 10; k++) { char *p = shmat(shmget(IPC_PRIVATE, 10 << 20, 0600), 0, 0); memset(p, 1, 10 << 20); shmdt(p); } sleep(2)',
      sockets:
        'for (int k = 0, ends[2]; k < 450; k++) { socketpair(AF_UNIX, SOCK_STREAM, 0, ends); write(ends[0], block, 150000); } sleep(2)',
      pipes:
        'child(); child(); for (int k = 0, ends[2]; k < 500; k++) { pipe2(ends, O_NONBLOCK); write(ends[1], block, 65536); } sleep(2)',
      headless: 'pthread_t thread; pthread_create(&thread, 0, grow, 0); pthread_exit(0)',
    };
    const within = {
      mapped: 'memset(shared(40, memory_file(40)), 1, 40 << 20); if (child()) { usleep(99000); _exit(0); } wait(0)',
      untouched: 'shared(2000, -1)[0] = 1; ftruncate(memory_file(0), 60 << 20); touch(20); usleep(99000)',
      borrower: 'touch(40); if (vfork() == 0) { usleep(99000); _exit(0); }',
    };
    const programs = Object.entries({ ...over, ...within }).map(([name, body]) => [`${name}.c`, program(body)]);
    const result = await playAs(context, who, Object.fromEntries(programs), [
      '--memory-limit',
      '64',
      '--time-limit',
      '5',
    ]);
    expect(verdictsOf(result)).toEqual(
      Object.fromEntries([
        ...Object.keys(over).map((name) => [name, 'memory-limit']),
        ...Object.keys(within).map((name) => [name, 'ok']),
      ]),
    );
    expect(result.of.headless.cpuMs).toBeLessThan(2000);
  });

  test("a child's time counts once, whether or not it is waited for", async (context) => {
    const children = (count) => `for (int k = 0; k < ${count}; k++) { if (child()) { burn(100); _exit(0); } wait(0); }`;
    const result = await playAs(
      context,
      who,
      {
        'ignores.c': cProgram(`signal(SIGCHLD, SIG_IGN); ${children(12)}`),
        'waits.c': cProgram(children(3)),
        'abandons.c': cProgram(
          'if (child()) { burn(300); _exit(0); } siginfo_t s; waitid(P_ALL, 0, &s, WEXITED | WNOWAIT)',
        ),
        'pauses.c': cProgram(
          'int pid = fork(), s; if (!pid) { raise(SIGSTOP); _exit(7); } waitpid(pid, &s, WUNTRACED); if (!WIFSTOPPED(s)) return 1; kill(pid, SIGCONT); wait(&s); if (WEXITSTATUS(s) != 7) return 2',
        ),
      },
      ['--time-limit', '0.6'],
    );
    expect(verdictsOf(result)).toEqual({ ignores: 'time-limit', waits: 'ok', abandons: 'ok', pauses: 'ok' });
    for (const team of ['waits', 'abandons']) expect(result.of[team].cpuMs).toBeGreaterThanOrEqual(300);
  });
});

test('a bubblewrap as old as 0.4 still holds every limit', async (context) => {
  needs(context, 'linux', 'g++', 'bubblewrap');
  const env = machineWith('gcc', 'as', 'ld');
  const refuses = `for word; do case $word in --size|--perms|--chmod) echo "bwrap: Unknown option $word" >&2; exit 1; esac; done`;
  writeFileSync(join(env.PATH, 'bwrap'), `#!/bin/sh\n${refuses}\nexec ${findTool('bwrap')} "$@"\n`);
  chmodSync(join(env.PATH, 'bwrap'), 0o755);
  const { limits, remaining } = JSON.parse((await cli(['doctor', '--json'], { env })).stdout);
  expect(limits.filter(({ ok }) => !ok)).toEqual([]);
  expect(remaining.join()).not.toMatch(/as root|ptrace|memfd/);

  const folder = scratch({ 'user.c': cProgram('if (getuid() == 0 || !fopen("note", "w")) return 1') });
  const result = await play(folder, ['user.c', '--sandbox', 'required'], { env });
  expect(result.of.user.verdict).toBe('ok');
  expect(result.stderr).not.toMatch(/warning/);
});
