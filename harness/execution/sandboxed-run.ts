import { HarnessError } from '../support/errors.ts';
import { sum } from '../support/sum.ts';
import { type Ending, type Launch, type Launcher, type ProcessLimits, signalName } from './launcher.ts';
import { INSIDE, type Sandbox, sandboxPrefix, scratchBytesOf, type View } from './sandbox.ts';
import { decodeResponse, encodeRequest, responseLength } from './supervisor-protocol.ts';

/** A supervisor to start, which takes the request as its input and gives the response as its output. */
export interface InnerSupervisor {
  readonly argv: readonly string[];
  readonly request: Buffer;
}

/**
 * From outside a sandbox a program's time and memory read as nothing, and as its process 1 a program would ignore
 * its own signals. So a second supervisor is process 1.
 */
export function sandboxedSupervisor(
  launch: Launch,
  view: View,
  sandbox: Sandbox,
  supervisor: { readonly path: string; readonly uid: number },
): InnerSupervisor {
  const prefix = sandboxPrefix(sandbox, view, ['--as-pid-1', '--ro-bind', supervisor.path, INSIDE.supervisor]);
  const request = encodeRequest(launch, {
    uid: sandbox.changesUser ? supervisor.uid : 0,
    privateProcessCount: sandbox.capsProcesses,
    filtersCalls: sandbox.filtersCalls,
    scratchBytes: scratchBytesOf(view),
  });
  return { argv: [...prefix, INSIDE.supervisor], request: Buffer.concat(request) };
}

/** Limits for what holds the supervisors of these commands: room for their responses, and time to outlast them. */
export function outerLimits(...inner: readonly ProcessLimits[]): ProcessLimits {
  return {
    cpuMs: 0,
    wallMs: sum(inner.map(({ wallMs }) => wallMs + 20_000)),
    memoryKiB: 0,
    fileBytes: 0,
    processes: 0,
    stdoutBytes: sum(
      inner.map(({ stdoutBytes, stderrHead, stderrTail }) => stdoutBytes + stderrHead + stderrTail + 1024),
    ),
    stderrHead: 1024,
    stderrTail: 0,
    keepsCore: inner.some(({ keepsCore }) => keepsCore),
  };
}

/** How an inner supervisor's command ended. Throws a `HarnessError` if the response is not whole. */
export function innerEnding(response: Buffer, outer: Ending): Ending {
  if (response.length === responseLength(response)) return decodeResponse(response);
  const complaint = outer.stderr.replace(/^[<>] .*$/gm, '').trim();
  throw new HarnessError(`the sandbox failed: ${complaint || outer.startError || outer.signal || 'no answer'}`);
}

export async function runMeasured(launcher: Launcher, inner: InnerSupervisor, limits: ProcessLimits): Promise<Ending> {
  const { argv, request: input } = inner;
  const outer = await launcher.launch({ argv, cwd: '/', env: {}, input, limits: outerLimits(limits) });
  return innerEnding(outer.stdout, outer);
}

/** With no supervisor, bubblewrap's exit status and messages must be told from the command's own. */
export async function runUnmeasured(launcher: Launcher, launch: Launch, view: View, sandbox: Sandbox): Promise<Ending> {
  // Working files are copied in only after bubblewrap has changed folder.
  const start = view.workingFiles
    ? [...sandboxPrefix(sandbox, view, []), '/bin/sh', '-c', 'cd "$0" && exec "$@"', launch.cwd]
    : sandboxPrefix(sandbox, view, ['--chdir', launch.cwd]);
  const argv = [...start, ...launch.argv];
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
