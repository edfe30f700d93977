import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { MIB } from '../support/sizes.ts';
import { ControlGroup } from './control-group.ts';
import type { Ending, Launch, Launcher, ProcessLimits } from './launcher.ts';
import { INSIDE, type Sandbox, type View } from './sandbox.ts';
import { runMeasured, runUnmeasured } from './sandboxed-run.ts';
import { SupervisedLauncher } from './supervised-launcher.ts';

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

/** What this machine has to confine a command with; any may be missing. */
export interface Confinement {
  readonly supervisorPath: string | null;
  readonly sandbox: Sandbox | null;
  /** The folder in which control groups can be made. */
  readonly groupParent: string | null;
}

/** Above the ids of real accounts and of containers. */
const FIRST_SANDBOX_UID = 1_900_000_000;
let slotsMade = 0;

const UNREPORTED = {
  startError: null,
  exitCode: null,
  stackOverflowed: false,
  cpuMs: null,
  stdout: Buffer.alloc(0),
  stderr: '',
} as const;

/** One of `--jobs` places where a command runs, in the sandbox if there is one. */
export class Slot {
  private readonly launcher: Launcher;
  private readonly confinement: Confinement;
  private readonly group: ControlGroup | null;
  /** Its own, so that one program's processes never count against another's. */
  private readonly uid = FIRST_SANDBOX_UID + ((process.pid * 256 + slotsMade++) % 200_000_000);
  private scratch: string | undefined;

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
    if (!this.group) return await this.runConfined(command);
    const ceilingBytes = ceilingOf(command);
    const ranOut = this.group.limitTo(ceilingBytes);
    const started = performance.now();
    const ending = this.runConfined(command);
    await Promise.allSettled([ending]);
    if (!ranOut()) return await ending;
    // The kernel has ended the whole group, the supervisor included.
    await this.launcher.close();
    const wallMs = Math.round(performance.now() - started);
    return {
      ...UNREPORTED,
      stoppedBy: 'memory',
      signal: 'SIGKILL',
      wallMs,
      memoryKiB: Math.round(ceilingBytes / 1024),
    };
  }

  async close(): Promise<void> {
    await this.launcher.close();
    await this.group?.remove();
    this.discardScratch();
  }

  private async runConfined(command: Command): Promise<Ending> {
    const { sandbox, supervisorPath } = this.confinement;
    if (!sandbox) return await this.launcher.launch(launchOf(command, command.programFolder, this.emptyScratch()));
    const launch = launchOf(command, INSIDE.program, INSIDE.scratch);
    const { launcher, uid } = this;
    return await (supervisorPath
      ? runMeasured(launcher, launch, command, sandbox, { path: supervisorPath, uid })
      : runUnmeasured(launcher, launch, command, sandbox));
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

/**
 * A control group also pays for the supervisors, their copies of the streams and the scratch folder. Its ceiling
 * leaves room for them all, so that an honest program's verdict is the same on a machine that has none.
 */
function ceilingOf({ limits, scratchBytes, input }: Command): number {
  return 1024 * limits.memoryKiB + scratchBytes + 2 * limits.stdoutBytes + 3 * input.length + 96 * MIB;
}

function launchOf(command: Command, programFolder: string, scratch: string): Launch {
  const { PATH = '', SystemRoot = '' } = process.env;
  const system =
    process.platform === 'win32'
      ? { PATH: [...command.path, PATH].join(delimiter), SystemRoot, TEMP: scratch, TMP: scratch }
      : { PATH: [...command.path, '/usr/local/bin', '/usr/bin', '/bin'].join(delimiter), LANG: 'C.UTF-8' };
  // A sanitizer's search for leaks would fail, and the program with it: it needs ptrace, which the supervisor has taken.
  const common = { HOME: scratch, TMPDIR: scratch, ASAN_OPTIONS: 'detect_leaks=0' };
  return {
    argv: command.argv(programFolder),
    cwd: command.startIn === 'program' ? programFolder : scratch,
    env: Object.assign(common, system, command.env),
    input: command.input,
    limits: command.limits,
  };
}
