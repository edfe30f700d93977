import { join } from 'node:path';
import type { Ending } from '../../execution/launcher.ts';
import { programLimits, type RunLimits, SCRATCH_MIB } from '../../execution/limits.ts';
import type { Slots } from '../../execution/slots.ts';
import { Builder, type BuiltProgram } from '../../programs/build/builder.ts';
import type { Program } from '../../programs/build/program.ts';
import { commandOf } from '../../programs/build/toolchain.ts';
import { HarnessError, InputError } from '../../support/errors.ts';
import { MIB } from '../../support/sizes.ts';
import type { Assignment, Role } from '../assignment/assignment.ts';
import { CallFolder, FEEDBACK } from './call-folder.ts';
import { type CallerOptions, openSlots, requireUsualTools } from './trust.ts';

export interface Call {
  /** Read-only, by name. */
  readonly files?: Readonly<Record<string, Buffer>>;
  /** Given where a file or the feedback folder appears to the program. */
  readonly args: (pathOf: (name: string) => string) => readonly string[];
  readonly input?: Buffer;
  /** The files to read from the feedback folder afterwards. Without any, it is read-only. */
  readonly feedback?: readonly string[];
}

export interface Reply {
  readonly ending: Ending;
  /** The start of each feedback file that was written. */
  readonly feedback: Readonly<Record<string, string | undefined>>;
}

const INSIDE = '/call';
const STDERR_BYTES = 8 * 1024;

/** Builds an assignment's own programs once, and calls them in the sandbox under limits of their own. */
export class ProgramCaller {
  readonly limits: RunLimits;
  private readonly programs: Assignment['programs'];
  private readonly options: CallerOptions;
  private readonly idleFolders: CallFolder[] = [];
  private isClosed = false;
  private own: Promise<Slots> | undefined;
  private shared: Slots | undefined;
  private builder: Builder | undefined;

  constructor({ programs, limits }: Assignment, options: CallerOptions) {
    this.programs = programs;
    this.limits = { ...limits, outputLimitMiB: 64 };
    this.options = options;
  }

  /** Uses these slots from now on, and opens none of its own. */
  share(slots: Slots): void {
    this.shared = slots;
    this.builder = undefined;
  }

  /** Throws an `InputError` with the compiler's words if the program does not build. */
  async build(role: Role): Promise<BuiltProgram> {
    const program = this.programs[role] as Program;
    if (this.options.sandbox === undefined) requireUsualTools(role, program);
    const { pool, host } = await this.slots();
    this.builder ??= new Builder(pool, host.sandbox !== null);
    const built = await this.builder.build(program);
    if (built.error === null) return built;
    const log = built.log.trim().split('\n').slice(0, 20).join('\n');
    throw new InputError(`the ${role} ${program.recipe.main} does not build: ${built.error}\n${log}`.trim());
  }

  /** A call that fails through our own fault, as when someone has cleared the cache, is made once more. */
  async call(role: Role, call: Call): Promise<Reply> {
    return await this.attempt(role, call).catch((error: unknown) => {
      if (error instanceof HarnessError && !this.isClosed) return this.attempt(role, call);
      throw error;
    });
  }

  private async attempt(
    role: Role,
    { files = {}, args, input = Buffer.alloc(0), feedback = [] }: Call,
  ): Promise<Reply> {
    const program = this.programs[role] as Program;
    const { recipe } = program;
    const built = await this.build(role);
    const { pool, host } = await this.slots();
    const measured = host.supervisorPath !== null;
    const command = commandOf(recipe.run, recipe, built.toolchain, {
      memoryMiB: this.limits.memoryLimitMiB,
      largeStack: measured,
    });
    const folder = this.idleFolders.pop() ?? new CallFolder();
    try {
      folder.fill(files);
      const ending = await pool.run({
        argv: (dir) => [...command.argv(dir), ...args((name) => join(host.sandbox ? INSIDE : folder.path, name))],
        path: command.path,
        toolEnv: command.toolEnv,
        mounts: [
          ...command.mounts,
          { path: folder.path, as: INSIDE },
          ...(feedback.length > 0 ? [{ path: folder.feedbackPath, as: `${INSIDE}/${FEEDBACK}`, writable: true }] : []),
        ],
        programFolder: built.folder,
        writable: false,
        startIn: recipe.startIn,
        scratchBytes: SCRATCH_MIB * MIB,
        env: { PYTHONHASHSEED: '0' },
        input,
        limits: { ...programLimits(this.limits, measured), stderrHead: STDERR_BYTES, stderrTail: STDERR_BYTES },
      });
      return {
        ending,
        feedback: Object.fromEntries(feedback.map((name) => [name, folder.feedback(name)])),
      };
    } finally {
      if (!this.isClosed && folder.empty()) this.idleFolders.push(folder);
      else folder.remove();
      // An interpreter that finds no script ends with a status that would pass for a rejection.
      this.builder?.requireIntact(program, built);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const folder of this.idleFolders.splice(0)) folder.remove();
    const slots = await this.own?.catch(() => undefined);
    await slots?.pool.close();
  }

  private async slots(): Promise<Slots> {
    if (this.shared) return this.shared;
    this.own ??= openSlots(this.options);
    return await this.own;
  }
}
