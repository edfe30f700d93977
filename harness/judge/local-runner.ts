import { SEARCHED_BYTES, shortenStderr } from '../execution/data-lines.ts';
import { failureOf } from '../execution/failure.ts';
import { freeCores } from '../execution/free-cores.ts';
import type { Host } from '../execution/host.ts';
import type { Ending } from '../execution/launcher.ts';
import { programLimits, SCRATCH_MIB } from '../execution/limits.ts';
import type { Command } from '../execution/slot.ts';
import { SlotPool, type SlotWork } from '../execution/slot-pool.ts';
import type { Slots } from '../execution/slots.ts';
import { requireOwnFault } from '../execution/start-fault.ts';
import { because } from '../messages/explained.ts';
import { message } from '../messages/message.ts';
import { CallFolders } from '../problems/checkers/call-folder.ts';
import { interact } from '../problems/checkers/interactor.ts';
import { Builder, type BuiltProgram } from '../programs/build/builder.ts';
import type { Program } from '../programs/build/program.ts';
import { commandOf } from '../programs/build/toolchain.ts';
import { withSuspect } from '../programs/explain/warnings.ts';
import type { Machine } from '../store/facts.ts';
import { causeOf, HarnessError } from '../support/errors.ts';
import { asWritten } from '../support/line-ends.ts';
import { MIB } from '../support/sizes.ts';
import { variablesOf } from './job-variables.ts';
import { describeTools } from './machine.ts';
import { type Job, neverRan, type Run, type Runner } from './runner.ts';

const TRIES_AFTER_OUR_FAILURE = 3;
/** Enough of an endless output to see what it repeats. */
const KEPT_OF_FLOOD = 64 * 1024;

/** How a job's program ended. */
interface Tried {
  readonly ending: Ending;
  readonly reply?: Buffer | undefined;
}

/** Builds and runs jobs on this machine. A worker is this same class behind a queue. */
export class LocalRunner implements Runner {
  readonly window: number;
  readonly parallelism: number;
  readonly freeCores = freeCores;
  private readonly host: Host;
  private readonly pool: SlotPool;
  private readonly builder: Builder;
  private readonly folders = new CallFolders();
  /** The programs that did not end even in their extra time. More of it would tell nobody anything. */
  private readonly endless = new Set<string>();
  private readonly conditions: Pick<Run, 'sandboxed' | 'unenforced'>;

  constructor(host: Host, jobs: number) {
    // One job waits behind each running one, so that no slot is idle while a plan is checked.
    this.window = 2 * jobs;
    this.parallelism = jobs;
    this.host = host;
    this.pool = new SlotPool(host, jobs);
    this.builder = new Builder(this.pool, host.sandbox !== null);
    const unenforced = new Set([...host.gaps.flatMap((gap) => gap.unenforced), ...(host.sandbox ? [] : ['scratch'])]);
    this.conditions = { sandboxed: host.sandbox !== null, unenforced: [...unenforced] };
  }

  get slots(): Slots {
    return { host: this.host, pool: this.pool };
  }

  async describe(programs: readonly Program[]): Promise<Machine> {
    this.builder.forgetTools();
    const toolchains = await Promise.all(
      programs.map((program) => this.builder.toolbox.toolchainOf(program).catch(() => undefined)),
    );
    const tools = describeTools(programs.map(({ recipe }, at) => [recipe.language, toolchains[at]]));
    return { ...tools, sandboxed: this.conditions.sandboxed, unenforced: [...this.conditions.unenforced] };
  }

  async prepare(program: Program): Promise<void> {
    await Promise.allSettled([this.builder.build(program)]);
  }

  async execute(job: Job): Promise<Run> {
    let detail = '';
    for (let tries = 0; tries < TRIES_AFTER_OUR_FAILURE; tries++) {
      try {
        return await this.attempt(job);
      } catch (error) {
        detail = causeOf(error);
      }
    }
    return neverRan({ verdict: 'judge-error', detail }, this.conditions);
  }

  close(): Promise<void> {
    this.folders.close();
    return this.pool.close();
  }

  private async attempt(job: Job): Promise<Run> {
    const built = await this.builder.build(job.program);
    const known = { ...this.conditions, toolchain: built.toolchain.version, buildLog: built.log, worker: null };
    if (built.error !== null)
      return neverRan({ verdict: 'compile-error', detail: built.error, reason: built.reason }, known);

    const command = this.commandFor(job, built);
    const work = await this.workFor(job, command);
    const { ending: raw, reply } = await this.pool.use(work).catch((error: unknown) => {
      this.builder.requireIntact(job.program, built);
      throw error;
    });
    const ending = { ...raw, stderr: shortenStderr(raw.stderr) };
    if (ending.stoppedBy === 'cpu') this.endless.add(endlessKey(job));
    const seen = failureOf(ending, job.limits);
    if (seen !== null || ending.stdout.length === 0) this.builder.requireIntact(job.program, built);
    if (ending.startError !== null) requireOwnFault(command, ending.startError);
    if (seen?.verdict === 'judge-error') throw new HarnessError(seen.detail);
    const isDeadlock = job.interactor && seen?.verdict === 'time-limit' && ending.stoppedBy === 'wall';
    const failure = isDeadlock
      ? { ...seen, ...because(message('run.deadlock')) }
      : seen && withSuspect(seen, job.program, built.warnings ?? '', job.limits.memoryLimitMiB);
    const { cpuMs, wallMs, waitMs, memoryKiB, stderr } = ending;
    const stdout = ending.stoppedBy === null ? asWritten(ending.stdout) : ending.stdout.subarray(0, KEPT_OF_FLOOD);
    return { ...known, failure, stdout, reply, stderr, cpuMs, wallMs, waitMs, memoryKiB };
  }

  private async workFor({ interactor, input }: Job, command: Command): Promise<SlotWork<Tried>> {
    if (interactor === undefined) return async (slot) => ({ ending: await slot.run(command) });
    const built = await this.builder.build(interactor.program);
    if (built.error !== null) throw new HarnessError(`the interactor does not build: ${built.error}`);
    const ready = { ...interactor, built, input: input.text };
    return (slot) =>
      this.folders
        .use((folder) => interact(slot, command, ready, this.host, folder))
        .finally(() => this.builder.requireIntact(interactor.program, built));
  }

  private commandFor(job: Job, built: BuiltProgram): Command {
    const {
      program: { recipe },
      input,
      limits,
    } = job;
    const measured = this.host.supervisorPath !== null;
    return {
      ...commandOf(recipe.run, recipe, built.toolchain, { memoryMiB: limits.memoryLimitMiB, largeStack: measured }),
      programFolder: built.folder,
      writable: false,
      startIn: recipe.startIn,
      workingFiles: built.workingFiles,
      scratchBytes: SCRATCH_MIB * MIB,
      env: variablesOf(job),
      input: input.text,
      limits: {
        ...programLimits(limits, measured, !this.endless.has(endlessKey(job))),
        stderrHead: SEARCHED_BYTES,
        stderrTail: SEARCHED_BYTES,
      },
    };
  }
}

function endlessKey({ program, limits, parameters }: Job): string {
  return JSON.stringify([program.key, limits.timeLimitSeconds, parameters]);
}
