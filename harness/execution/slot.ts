import { cpSync, existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { HarnessError } from '../support/errors.ts';
import { MIB } from '../support/sizes.ts';
import { sum } from '../support/sum.ts';
import { ensureCProgram } from './c-program.ts';
import { ControlGroup } from './control-group.ts';
import {
  type Interaction,
  type InteractionEnding,
  NEEDS_SUPERVISOR,
  runJoined,
  type SupervisorMaker,
} from './interaction.ts';
import type { Ending, Launch, Launcher, ProcessLimits } from './launcher.ts';
import { INSIDE, type Sandbox, scratchBytesOf, type View } from './sandbox.ts';
import { runMeasured, runUnmeasured, sandboxedSupervisor } from './sandboxed-run.ts';
import { ScratchFolder } from './scratch-folder.ts';
import { SupervisedLauncher } from './supervised-launcher.ts';
import { encodeRequest } from './supervisor-protocol.ts';

/** A compiler's or a program's command. */
export interface Command extends View {
  /** Given the place where the program's folder appears, which the sandbox changes. */
  readonly argv: (programFolder: string) => readonly string[];
  readonly startIn: 'program' | 'scratch';
  /** Folders to search for commands before the system's. */
  readonly path: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  /** The variables that its compiler or interpreter needs. */
  readonly toolEnv?: Readonly<Record<string, string>>;
  readonly input: Uint8Array;
  readonly limits: ProcessLimits;
}

/** What this machine has to confine a command with; any may be missing. */
export interface Confinement {
  readonly supervisorPath: string | null;
  readonly sandbox: Sandbox | null;
  /** The folder in which control groups can be made. */
  readonly groupParent: string | null;
}

/** Above the ids of real accounts and of containers. */
const FIRST_SANDBOX_UID = 1_900_000_000;
let uidsMade = 0;

function newUid(): number {
  return FIRST_SANDBOX_UID + ((process.pid * 512 + uidsMade++) % 200_000_000);
}

const UNREPORTED = {
  startError: null,
  exitCode: null,
  stackOverflowed: false,
  cpuMs: null,
  waitMs: null,
  stdout: Buffer.alloc(0),
  stderr: '',
} as const;

/** One of `--jobs` places where a command runs, in the sandbox if there is one. */
export class Slot {
  private readonly launcher: Launcher;
  private readonly confinement: Confinement;
  private readonly group: ControlGroup | null;
  /** Its own, so that one program's processes never count against another's. The second is an interactor's. */
  private readonly uids = [newUid(), newUid()];
  private readonly scratches = [new ScratchFolder(), new ScratchFolder()];

  static async open(confinement: Confinement): Promise<Slot> {
    const { supervisorPath, groupParent } = confinement;
    if (!supervisorPath) return new Slot(new (await import('./plain-launcher.ts')).PlainLauncher(), confinement, null);
    const group = groupParent === null ? null : new ControlGroup(groupParent);
    return new Slot(new SupervisedLauncher(supervisorPath, (pid) => group?.add(pid)), confinement, group);
  }

  private constructor(launcher: Launcher, confinement: Confinement, group: ControlGroup | null) {
    this.launcher = launcher;
    this.confinement = confinement;
    this.group = group;
  }

  async run(command: Command): Promise<Ending> {
    return await this.underCeiling(
      [command],
      () => this.runConfined(command),
      (ranOut) => ranOut,
    );
  }

  /** The two take turns, so they share one slot. Each has a sandbox, a user and limits of its own. */
  async interact(interaction: Interaction): Promise<InteractionEnding> {
    const { supervisorPath: path, sandbox } = this.confinement;
    if (!path) throw new HarnessError(NEEDS_SUPERVISOR);
    const supervisorOf: SupervisorMaker = (command, role) => {
      const side = role === 'program' ? 0 : 1;
      const launch = { ...this.launchOf(command, side), role };
      if (sandbox) return sandboxedSupervisor(launch, command, sandbox, { path, uid: this.uids[side] });
      return { argv: [path], request: Buffer.concat(encodeRequest(launch)) };
    };
    return await this.underCeiling(
      [interaction.program, interaction.interactor],
      () => runJoined(this.launcher, path, interaction, supervisorOf),
      (ranOut) => ({ program: ranOut, interactor: null }),
    );
  }

  async close(): Promise<void> {
    await this.launcher.close();
    await this.group?.remove();
    for (const scratch of this.scratches) scratch.discard();
  }

  private async underCeiling<T>(
    commands: readonly Command[],
    work: () => Promise<T>,
    ifRanOut: (ending: Ending) => T,
  ): Promise<T> {
    // Someone may clear the cache under a running server.
    const { supervisorPath } = this.confinement;
    if (supervisorPath && !existsSync(supervisorPath)) await ensureCProgram('supervisor', import.meta.url);
    if (!this.group) return await work();
    const ceilingBytes = sum(commands.map(ceilingOf));
    const ranOut = this.group.limitTo(ceilingBytes);
    const started = performance.now();
    const outcome = work();
    await Promise.allSettled([outcome]);
    if (!ranOut()) return await outcome;
    // The kernel has ended the whole group, the supervisor included.
    await this.launcher.close();
    const wallMs = Math.round(performance.now() - started);
    const memoryKiB = Math.round(ceilingBytes / 1024);
    return ifRanOut({ ...UNREPORTED, stoppedBy: 'memory', signal: 'SIGKILL', wallMs, memoryKiB });
  }

  private async runConfined(command: Command): Promise<Ending> {
    const { sandbox, supervisorPath: path } = this.confinement;
    const launch = this.launchOf(command, 0);
    if (!sandbox) return await this.launcher.launch(launch);
    if (!path) return await runUnmeasured(this.launcher, launch, command, sandbox);
    const inner = sandboxedSupervisor(launch, command, sandbox, { path, uid: this.uids[0] });
    return await runMeasured(this.launcher, inner, launch.limits);
  }

  private launchOf(command: Command, side: number): Launch {
    if (this.confinement.sandbox) return launchOf(command, INSIDE.program, INSIDE.scratch);
    const scratch = this.scratches[side].empty();
    if (command.workingFiles) cpSync(command.workingFiles.folder, join(scratch, 'files'), { recursive: true });
    return launchOf(command, command.programFolder, scratch);
  }
}

/**
 * A control group also pays for the supervisors, their copies of the streams and the scratch folder. Its ceiling
 * leaves room for them all, so that an honest program's verdict is the same on a machine that has none.
 */
function ceilingOf(command: Command): number {
  const { limits, input } = command;
  return 1024 * limits.memoryKiB + scratchBytesOf(command) + 2 * limits.stdoutBytes + 3 * input.length + 96 * MIB;
}

function launchOf(command: Command, programFolder: string, scratch: string): Launch {
  const { env } = process;
  const system =
    process.platform === 'win32'
      ? {
          PATH: [...command.path, env.PATH ?? ''].join(delimiter),
          SystemRoot: env.SystemRoot ?? '',
          TEMP: scratch,
          TMP: scratch,
        }
      : { PATH: [...command.path, '/usr/local/bin', '/usr/bin', '/bin'].join(delimiter), LANG: 'C.UTF-8' };
  // A sanitizer's search for leaks would fail, and the program with it: it needs ptrace, which the supervisor has taken.
  const common = { HOME: scratch, TMPDIR: scratch, ASAN_OPTIONS: 'detect_leaks=0' };
  const inScratch = command.workingFiles ? join(scratch, 'files', command.workingFiles.startFolder) : scratch;
  return {
    argv: command.argv(programFolder),
    cwd: command.startIn === 'program' ? programFolder : inScratch,
    env: Object.assign(common, system, command.toolEnv, command.env),
    input: command.input,
    limits: command.limits,
  };
}
