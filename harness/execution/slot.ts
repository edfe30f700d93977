import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { HarnessError } from '../input/errors.ts';
import { type Command, type Launcher, type Outcome, type ProcessLimits, signalName } from './launcher.ts';
import { INSIDE, type Sandbox, sandboxPrefix, type View } from './sandbox.ts';
import { decodeResponse, encodeRequest, responseLength } from './supervisor-protocol.ts';

/** A compiler's or a program's command. */
export interface Task extends View {
  /** Given the place where the program's folder appears, which the sandbox changes. */
  readonly argv: (programFolder: string) => readonly string[];
  readonly startIn: 'program' | 'scratch';
  /** Folders to search for commands before the system's. */
  readonly path: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  readonly input: Uint8Array;
  readonly limits: ProcessLimits;
}

/** The means that this machine has; either may be missing. */
export interface Means {
  readonly supervisorPath: string | null;
  readonly sandbox: Sandbox | null;
}

/** Above the ids of real accounts and of containers. */
const FIRST_SANDBOX_UID = 1_900_000_000;
let slotsMade = 0;

/** One of `--jobs` places where a task runs, in the sandbox if there is one. */
export class Slot {
  private readonly launcher: Launcher;
  private readonly means: Means;
  /** Its own, so that one program's processes never count against another's. */
  private readonly uid = FIRST_SANDBOX_UID + ((process.pid * 256 + slotsMade++) % 200_000_000);
  private scratch: string | undefined;

  static async open(means: Means): Promise<Slot> {
    const { supervisorPath } = means;
    const launcher = supervisorPath
      ? new (await import('./supervised-launcher.ts')).SupervisedLauncher(supervisorPath)
      : new (await import('./plain-launcher.ts')).PlainLauncher();
    return new Slot(launcher, means);
  }

  private constructor(launcher: Launcher, means: Means) {
    this.launcher = launcher;
    this.means = means;
  }

  async run(task: Task): Promise<Outcome> {
    const { sandbox, supervisorPath } = this.means;
    if (!sandbox) return await this.launcher.launch(commandFor(task, task.programFolder, this.emptyScratch()));
    const command = commandFor(task, INSIDE.program, INSIDE.scratch);
    return await (supervisorPath
      ? this.runMeasured(task, command, sandbox, supervisorPath)
      : this.runUnmeasured(task, command, sandbox));
  }

  async close(): Promise<void> {
    await this.launcher.close();
    this.discardScratch();
  }

  /**
   * From outside a sandbox a program's time and memory read as nothing, and as its process 1 a program would ignore
   * its own signals. So a second supervisor is process 1, with the request as its input and the response as its output.
   */
  private async runMeasured(task: Task, command: Command, sandbox: Sandbox, supervisorPath: string): Promise<Outcome> {
    const prefix = sandboxPrefix(sandbox, task, ['--as-pid-1', '--ro-bind', supervisorPath, INSIDE.supervisor]);
    const { wallMs, stdoutBytes, stderrHead, stderrTail } = task.limits;
    const outer = await this.launcher.launch({
      argv: [...prefix, INSIDE.supervisor],
      cwd: '/',
      env: {},
      input: encodeRequest(command, {
        uid: sandbox.changesUser ? this.uid : 0,
        privateProcessCount: sandbox.capsProcesses,
      }),
      limits: {
        ...{ cpuMs: 0, memoryKiB: 0, fileBytes: 0, processes: 0, stderrHead: 1024, stderrTail: 0 },
        wallMs: wallMs + 20_000,
        stdoutBytes: stdoutBytes + stderrHead + stderrTail + 1024,
      },
    });
    if (outer.stdout.length === responseLength(outer.stdout)) return decodeResponse(outer.stdout);
    throw new HarnessError(
      `the sandbox failed: ${outer.stderr.trim() || outer.startError || outer.signal || 'no answer'}`,
    );
  }

  private async runUnmeasured(task: Task, command: Command, sandbox: Sandbox): Promise<Outcome> {
    const argv = [...sandboxPrefix(sandbox, task, ['--chdir', command.cwd]), ...command.argv];
    const outcome = await this.launcher.launch({ ...command, argv, cwd: '/' });
    const { exitCode, stderr } = outcome;
    if (exitCode === 1 && stderr.startsWith('bwrap: ')) throw new HarnessError(`the sandbox failed: ${stderr.trim()}`);
    // Bubblewrap reports a signal as a shell does.
    return exitCode && exitCode > 128 && exitCode < 160
      ? { ...outcome, exitCode: null, signal: signalName(exitCode - 128) }
      : outcome;
  }

  private emptyScratch(): string {
    try {
      if (this.scratch !== undefined && readdirSync(this.scratch).length === 0) return this.scratch;
    } catch {
      // The last program removed or locked it.
    }
    this.discardScratch();
    this.scratch = mkdtempSync(join(tmpdir(), 'depot-judge-'));
    return this.scratch;
  }

  private discardScratch(): void {
    try {
      if (this.scratch !== undefined) rmSync(this.scratch, { recursive: true, force: true });
    } catch {
      // What a program made undeletable must not fail the next one.
    }
  }
}

function commandFor(task: Task, programFolder: string, scratch: string): Command {
  const { PATH = '', SystemRoot = '' } = process.env;
  const system =
    process.platform === 'win32'
      ? { PATH: [...task.path, PATH].join(delimiter), SystemRoot, TEMP: scratch, TMP: scratch }
      : { PATH: [...task.path, '/usr/local/bin', '/usr/bin', '/bin'].join(delimiter), LANG: 'C.UTF-8' };
  return {
    argv: task.argv(programFolder),
    cwd: task.startIn === 'program' ? programFolder : scratch,
    env: Object.assign({ HOME: scratch, TMPDIR: scratch }, system, task.env),
    input: task.input,
    limits: task.limits,
  };
}
