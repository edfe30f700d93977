import type { RunLimits } from '../../execution/limits.ts';
import type { Slots } from '../../execution/slots.ts';
import { Builder, type BuiltProgram } from '../../programs/build/builder.ts';
import type { Program } from '../../programs/build/program.ts';
import { HarnessError, InputError } from '../../support/errors.ts';
import type { Assignment, Role } from '../assignment/assignment.ts';
import { type Call, callCommand, type Reply } from './call.ts';
import { CallFolders } from './call-folder.ts';
import { type CallerOptions, openSlots, requireUsualTools } from './trust.ts';

/** Builds an assignment's own programs once, and calls them in the sandbox under limits of their own. */
export class ProgramCaller {
  readonly limits: RunLimits;
  private readonly programs: Assignment['programs'];
  private readonly options: CallerOptions;
  private readonly folders = new CallFolders();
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

  private async attempt(role: Role, call: Call): Promise<Reply> {
    const program = this.programs[role] as Program;
    const built = await this.build(role);
    const { pool, host } = await this.slots();
    try {
      return await this.folders.use(async (folder) => {
        const ending = await pool.run(callCommand({ program, built, limits: this.limits }, call, host, folder));
        return { ending, feedback: folder.feedback(call.feedback ?? []) };
      });
    } finally {
      // An interpreter that finds no script ends with a status that would pass for a rejection.
      this.builder?.requireIntact(program, built);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.folders.close();
    const slots = await this.own?.catch(() => undefined);
    await slots?.pool.close();
  }

  private async slots(): Promise<Slots> {
    if (this.shared) return this.shared;
    this.own ??= openSlots(this.options);
    return await this.own;
  }
}
