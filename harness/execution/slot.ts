import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { HarnessError } from '../support/errors.ts';
import { type Ending, type Launch, type Launcher, type ProcessLimits, signalName } from './launcher.ts';
import { INSIDE, type Sandbox, sandboxPrefix, type View } from './sandbox.ts';
import { decodeResponse, encodeRequest, responseLength } from './supervisor-protocol.ts';

/** A compiler's or a program's command. */
export interface Command extends View {
  /** Given the place where the program's folder appears, which the sandbox changes. */
  readonly argv: (programFolder: string) => readonly string[];
  readonly startIn: 'program' | 'scratch';
  /** Folders to search for commands before the system's. */
  readonly path: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  readonly input: Uint8Array;
  readonly limits: ProcessLimits;
}

/** What this machine has to confine a command with; either may be missing. */
export interface Confinement {
  readonly supervisorPath: string | null;
  readonly sandbox: Sandbox | null;
}

/** Above the ids of real accounts and of containers. */
const FIRST_SANDBOX_UID = 1_900_000_000;
let slotsMade = 0;

/** One of `--jobs` places where a command runs, in the sandbox if there is one. */
export class Slot {
  private readonly launcher: Launcher;
  private readonly confinement: Confinement;
  /** Its own, so that one program's processes never count against another's. */
  private readonly uid = FIRST_SANDBOX_UID + ((process.pid * 256 + slotsMade++) % 200_000_000);
  private scratch: string | undefined;

  static async open(confinement: Confinement): Promise<Slot> {
    const { supervisorPath } = confinement;
    const launcher = supervisorPath
      ? new (await import('./supervised-launcher.ts')).SupervisedLauncher(supervisorPath)
      : new (await import('./plain-launcher.ts')).PlainLauncher();
    return new Slot(launcher, confinement);
  }

  private constructor(launcher: Launcher, confinement: Confinement) {
    this.launcher = launcher;
    this.confinement = confinement;
  }

  async run(command: Command): Promise<Ending> {
    const { sandbox, supervisorPath } = this.confinement;
    if (!sandbox) return await this.launcher.launch(launchOf(command, command.programFolder, this.emptyScratch()));
    const launch = launchOf(command, INSIDE.program, INSIDE.scratch);
    return await (supervisorPath
      ? this.runMeasured(command, launch, sandbox, supervisorPath)
      : this.runUnmeasured(command, launch, sandbox));
  }

  async close(): Promise<void> {
    await this.launcher.close();
    this.discardScratch();
  }

  /**
   * From outside a sandbox a program's time and memory read as nothing, and as its process 1 a program would ignore
   * its own signals. So a second supervisor is process 1, with the request as its input and the response as its output.
   */
  private async runMeasured(
    command: Command,
    launch: Launch,
    sandbox: Sandbox,
    supervisorPath: string,
  ): Promise<Ending> {
    const prefix = sandboxPrefix(sandbox, command, ['--as-pid-1', '--ro-bind', supervisorPath, INSIDE.supervisor]);
    const { wallMs, stdoutBytes, stderrHead, stderrTail } = command.limits;
    const outer = await this.launcher.launch({
      argv: [...prefix, INSIDE.supervisor],
      cwd: '/',
      env: {},
      input: encodeRequest(launch, {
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

  private async runUnmeasured(command: Command, launch: Launch, sandbox: Sandbox): Promise<Ending> {
    const argv = [...sandboxPrefix(sandbox, command, ['--chdir', launch.cwd]), ...launch.argv];
    const ending = await this.launcher.launch({ ...launch, argv, cwd: '/' });
    const { exitCode, stderr } = ending;
    if (exitCode === 1 && stderr.startsWith('bwrap: ')) throw new HarnessError(`the sandbox failed: ${stderr.trim()}`);
    // Bubblewrap reports a signal as a shell does.
    return exitCode && exitCode > 128 && exitCode < 160
      ? { ...ending, exitCode: null, signal: signalName(exitCode - 128) }
      : ending;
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

function launchOf(command: Command, programFolder: string, scratch: string): Launch {
  const { PATH = '', SystemRoot = '' } = process.env;
  const system =
    process.platform === 'win32'
      ? { PATH: [...command.path, PATH].join(delimiter), SystemRoot, TEMP: scratch, TMP: scratch }
      : { PATH: [...command.path, '/usr/local/bin', '/usr/bin', '/bin'].join(delimiter), LANG: 'C.UTF-8' };
  return {
    argv: command.argv(programFolder),
    cwd: command.startIn === 'program' ? programFolder : scratch,
    env: Object.assign({ HOME: scratch, TMPDIR: scratch }, system, command.env),
    input: command.input,
    limits: command.limits,
  };
}
