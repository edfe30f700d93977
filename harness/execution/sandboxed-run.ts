import { HarnessError } from '../support/errors.ts';
import { type Ending, type Launch, type Launcher, signalName } from './launcher.ts';
import { INSIDE, type Sandbox, sandboxPrefix, type View } from './sandbox.ts';
import { decodeResponse, encodeRequest, responseLength } from './supervisor-protocol.ts';

/**
 * From outside a sandbox a program's time and memory read as nothing, and as its process 1 a program would ignore
 * its own signals. So a second supervisor is process 1, with the request as its input and the response as its output.
 */
export async function runMeasured(
  launcher: Launcher,
  launch: Launch,
  view: View,
  sandbox: Sandbox,
  supervisor: { readonly path: string; readonly uid: number },
): Promise<Ending> {
  const prefix = sandboxPrefix(sandbox, view, ['--as-pid-1', '--ro-bind', supervisor.path, INSIDE.supervisor]);
  const { wallMs, stdoutBytes, stderrHead, stderrTail } = launch.limits;
  const request = encodeRequest(launch, {
    uid: sandbox.changesUser ? supervisor.uid : 0,
    privateProcessCount: sandbox.capsProcesses,
    filtersCalls: sandbox.filtersCalls,
    scratchBytes: view.scratchBytes,
  });
  const outer = await launcher.launch({
    argv: [...prefix, INSIDE.supervisor],
    cwd: '/',
    env: {},
    input: Buffer.concat(request),
    limits: {
      cpuMs: 0,
      wallMs: wallMs + 20_000,
      memoryKiB: 0,
      fileBytes: 0,
      processes: 0,
      stdoutBytes: stdoutBytes + stderrHead + stderrTail + 1024,
      stderrHead: 1024,
      stderrTail: 0,
    },
  });
  if (outer.stdout.length === responseLength(outer.stdout)) return decodeResponse(outer.stdout);
  throw new HarnessError(
    `the sandbox failed: ${outer.stderr.trim() || outer.startError || outer.signal || 'no answer'}`,
  );
}

/** With no supervisor, bubblewrap's exit status and messages must be told from the command's own. */
export async function runUnmeasured(launcher: Launcher, launch: Launch, view: View, sandbox: Sandbox): Promise<Ending> {
  const argv = [...sandboxPrefix(sandbox, view, ['--chdir', launch.cwd]), ...launch.argv];
  const ending = await launcher.launch({ ...launch, argv, cwd: '/' });
  const { exitCode, stderr, startError } = ending;
  if (exitCode === 1 && stderr.startsWith('bwrap: execvp ')) return { ...ending, startError: 'ENOEXEC' };
  if (startError !== null || (exitCode === 1 && stderr.startsWith('bwrap: '))) {
    throw new HarnessError(`the sandbox failed: ${startError ?? stderr.trim()}`);
  }
  // Bubblewrap reports a signal as a shell does.
  return exitCode && exitCode > 128 && exitCode < 160
    ? { ...ending, exitCode: null, signal: signalName(exitCode - 128) }
    : ending;
}
