import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Host } from '../execution/host.ts';
import { programLimits, SCRATCH_MIB } from '../execution/limits.ts';
import { SlotPool } from '../execution/slot-pool.ts';
import { variablesOf } from '../judge/job-variables.ts';
import type { Job } from '../judge/runner.ts';
import { Builder, type BuiltProgram, ToolsError } from '../programs/build/builder.ts';
import { isCOrCpp } from '../programs/build/languages.ts';
import type { Program } from '../programs/build/program.ts';
import { commandOf } from '../programs/build/toolchain.ts';
import { findSuspect } from '../programs/explain/warnings.ts';
import { cacheFolder } from '../support/cache-folder.ts';
import { HarnessError } from '../support/errors.ts';
import { contentHash } from '../support/hash.ts';
import { HARNESS_VERSION } from '../support/package-files.ts';
import { MIB } from '../support/sizes.ts';
import { writeAtomically } from '../support/write-file.ts';
import { withCrashHandler, withSanitizers } from './checked-builds.ts';
import { type Crash, crashOf } from './crash.ts';
import { readReport, reportIn } from './read-report.ts';

export interface Examination {
  readonly crash: Crash | null;
  /** Whether the sanitizers work here. Without them fewer faults are seen, and less is known of each. */
  readonly sanitized: boolean;
  /** The compiler's warnings, and the checked run's report. */
  readonly warnings: string;
  readonly report: string;
}

/** Goes up when `Crash` changes its fields. */
const CACHE_LAYOUT = 2;
/** Unoptimised, checked code is this much slower. */
const SLOWDOWN = 10;
const MOST_SECONDS = 30;
const FRAMES = 'stack_trace_format="    #%n %S":allow_addr2line=1';
const SANITIZER_OPTIONS = {
  ASAN_OPTIONS: `detect_leaks=0:handle_abort=1:handle_sigill=1:alloc_dealloc_mismatch=0:new_delete_type_mismatch=0:detect_stack_use_after_return=0:max_allocation_size_mb=8192:print_legend=0:${FRAMES}`,
  UBSAN_OPTIONS: `print_stacktrace=1:${FRAMES}`,
};
/** Some kernels lay memory out in a way that older sanitizers cannot start in. */
const SANITIZER_FAILED =
  /Shadow memory range|ReserveShadowMemoryRange|ASan runtime does not come first|error while loading shared|(DEADLYSIGNAL\s+\S+){3}/;

/** Finds why a C or C++ program crashed, by building it with checks and running it again, confined like any run. */
export class CrashDiagnoser {
  private readonly host: Host;
  private readonly pool: SlotPool;
  private readonly builder: Builder;

  /** Give it a runner's slots, or a number of its own. */
  constructor(host: Host, slots: SlotPool | number = 1) {
    this.host = host;
    this.pool = typeof slots === 'number' ? new SlotPool(host, slots) : slots;
    this.builder = new Builder(this.pool, host.sandbox !== null);
  }

  /** Null where nothing is found, or the machine cannot look. The answer is kept in the cache. */
  async diagnose(job: Job): Promise<Crash | null> {
    if (!isCOrCpp(job.program.recipe.language)) return null;
    try {
      const { version } = await this.builder.toolbox.toolchainOf(job.program);
      const key = [
        CACHE_LAYOUT,
        HARNESS_VERSION,
        version,
        job.program.key,
        job.input.hash,
        job.limits,
        variablesOf(job),
      ];
      const path = join(cacheFolder('crashes'), `${contentHash(JSON.stringify(key))}.json`);
      const known = readCached(path);
      if (known !== undefined) return known;
      const { crash } = await this.examine(job);
      writeAtomically(path, JSON.stringify(crash));
      return crash;
    } catch (error) {
      if (error instanceof HarnessError) return null;
      throw error;
    }
  }

  /** Looks anew, at a C or C++ program. */
  async examine(job: Job): Promise<Examination> {
    const sanitized = await this.runChecked(withSanitizers(job.program), job);
    const checked = sanitized ?? (await this.runChecked(withCrashHandler(job.program), job));
    const report = reportIn(checked?.stderr ?? '');
    const seen = readReport(report, job.program);
    const { warnings = '' } = seen && seen.kind !== 'bad-address' ? {} : await this.builder.build(job.program);
    const suspect = findSuspect(job.program, warnings, job.limits.memoryLimitMiB);
    // A frame that leaps over the stack's end looks like any other bad address.
    const fault = suspect && (!seen || suspect.kind === 'large-local') ? { ...suspect, suspected: true } : seen;
    return {
      crash: fault ? crashOf(fault) : null,
      sanitized: sanitized !== undefined,
      warnings: checked?.warnings ?? warnings,
      report,
    };
  }

  /** Whether this machine has built the program before, and confined it as it would now. */
  wasBuiltHere(program: Program): Promise<boolean> {
    return this.builder.hasBuilt(program).catch(() => false);
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  /** Undefined if this machine cannot build or start it. */
  private async runChecked(program: Program, job: Job): Promise<{ warnings: string; stderr: string } | undefined> {
    const built = await this.builder.build(program).catch((error: unknown) => {
      if (error instanceof ToolsError) return undefined;
      throw error;
    });
    if (!built || built.error !== null) return undefined;
    const stderr = await this.run(program, built, job);
    this.builder.requireIntact(program, built);
    return SANITIZER_FAILED.test(stderr) ? undefined : { warnings: built.log, stderr };
  }

  private async run({ recipe }: Program, built: BuiltProgram, job: Job): Promise<string> {
    const { input, limits } = job;
    const measured = this.host.supervisorPath !== null;
    const { timeLimitSeconds, memoryLimitMiB } = limits;
    const roomy = {
      ...limits,
      timeLimitSeconds: Math.max(timeLimitSeconds, Math.min(SLOWDOWN * timeLimitSeconds, MOST_SECONDS)),
      memoryLimitMiB: 2 * memoryLimitMiB + 256,
    };
    const command = commandOf(recipe.run, recipe, built.toolchain, { memoryMiB: memoryLimitMiB });
    // The stack keeps the size that it had, so that a recursion fills it before the larger memory limit is met.
    const sameStack = measured ? ['/bin/sh', '-c', `ulimit -s ${1024 * memoryLimitMiB}; exec "$@"`, 'sh'] : [];
    const { stderr } = await this.pool.run({
      ...command,
      argv: (dir) => [...sameStack, ...command.argv(dir)],
      programFolder: built.folder,
      writable: false,
      startIn: recipe.startIn,
      workingFiles: built.workingFiles,
      scratchBytes: SCRATCH_MIB * MIB,
      env: { ...variablesOf(job), ...SANITIZER_OPTIONS },
      input: input.text,
      limits: { ...programLimits(roomy, measured), stderrHead: 0, stderrTail: 48 * 1024 },
    });
    return stderr;
  }
}

function readCached(path: string): Crash | null | undefined {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
}
