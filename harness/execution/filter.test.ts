import { describe, expect, test } from 'vitest';
import { EXAMPLE_PLAN } from '../testing/cli.ts';
import { playAs, USERS } from '../testing/confined.ts';
import { needs } from '../testing/tools.ts';
import { cProgram, printing, verdictsOf } from '../testing/tournament.ts';

/** Each is harmless, and fails in another way or not at all where it is allowed. */
const DENIED = {
  EPERM: [
    'SYS_unshare, 0',
    'SYS_setns, -1, 0',
    'SYS_mount, 1, 1, 1, 0, 0',
    'SYS_clone, 0x10000200 /* NEWUSER, with FS to make it invalid */, 0, 0, 0, 0',
    'SYS_clone, 0x00800800 /* UNTRACED, with SIGHAND to make it invalid */, 0, 0, 0, 0',
    'SYS_clone, 0x00010000 /* THREAD without FILES */, 0, 0, 0, 0',
    '436 /* close_range */, 99, 99, 2 /* UNSHARE */',
    'SYS_ptrace, 2, -1, 0, 0',
    'SYS_process_vm_readv, 0, 0, 0, 0, 0, 0',
    'SYS_bpf, -1, 0, 0',
    'SYS_keyctl, -1',
    'SYS_add_key, 0, 0, 0, 0, 0',
    'SYS_perf_event_open, 0, 0, 0, 0, -1',
    'SYS_prctl, PR_SET_DUMPABLE, 1',
    'SYS_fcntl, -1, 1031 /* SETPIPE_SZ */, 0',
  ],
  ENOSYS: ['425 /* io_uring_setup */, 0, 0', '435 /* clone3 */, 0, 0', '428 /* open_tree */, -1, 0, 0'],
  EAFNOSUPPORT: ['SYS_socket, AF_NETLINK, SOCK_RAW, 0', 'SYS_socket, AF_INET, SOCK_STREAM, 0'],
};

const PLAN = JSON.stringify(EXAMPLE_PLAN);

const HONEST = {
  'cpp.cpp': `#include <cstdio>\n#include <cstdlib>\n#include <thread>
int main() { int status = 1; std::thread([&] { status = system("true"); }).join(); fputs(${PLAN}, stdout); return status; }`,
  'python.py': `import concurrent.futures, multiprocessing, subprocess
if __name__ == '__main__':
    with multiprocessing.Pool(2) as pool, multiprocessing.Manager() as manager:
        assert pool.map(abs, manager.list([-1, -2])) == [1, 2]
    with concurrent.futures.ThreadPoolExecutor() as threads:
        threads.submit(subprocess.check_call, ['true']).result()
    print(${PLAN}, end='')\n`,
  'node.js': printing(
    EXAMPLE_PLAN,
    `require('node:child_process').execSync('true');
new (require('node:worker_threads').Worker)('require("node:fs").promises.writeFile("note", "")', { eval: true });
new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 5, 3, 1, 0, 1)));`,
  ),
};

describe.for(USERS)('for %s', (who) => {
  test('the filter denies what no solver needs, and allows threads and child processes', async (context) => {
    needs(context, 'python3');
    const checks = Object.entries(DENIED).flatMap(([error, calls]) =>
      calls.map(
        (call) => `if (syscall(${call}) != -1 || errno != ${error}) { fputs("Error: ${call}", stderr); return 1; }`,
      ),
    );
    const denied = cProgram(checks.join('\n'), '#include <errno.h>\n#include <sys/syscall.h>');
    // A version manager's Python may be private to its user.
    const env = { PATH: `/usr/bin:${process.env.PATH}` };
    const { runs } = await playAs(context, who, { 'denied.c': denied, ...HONEST }, ['--time-limit', '10'], env);
    expect(runs.map(({ verdict, detail }) => verdict + detail)).toEqual(Array(4).fill('ok'));
  });
});

test('a program built with sanitizers runs', async (context) => {
  const flags = ['--compiler', 'g++ -fsanitize=address,undefined', '--time-limit', '10'];
  const result = await playAs(context, 'this user', { 'cpp.cpp': HONEST['cpp.cpp'] }, flags);
  expect(verdictsOf(result)).toEqual({ cpp: 'ok' });
});
