import { MIB } from '../support/sizes.ts';
import type { ProcessLimits } from './launcher.ts';

/** The limits that a tournament sets on each run. */
export interface RunLimits {
  readonly timeLimitSeconds: number;
  readonly memoryLimitMiB: number;
  readonly outputLimitMiB: number;
}

/** Threads count too, where the kernel does the counting. */
export const MOST_PROCESSES = 128;
export const SCRATCH_MIB = 64;

export const COMPILER = { cpuSeconds: 30, wallSeconds: 120, memoryMiB: 2048, fileMiB: 256, scratchMiB: 1024 } as const;

/** A program runs on past its limit to this multiple of it, so that a team can learn how much time it needed. */
const CPU_OVERRUN = 1.5;
/** Without that, it is stopped this long after the limit, which is enough to be over it when rounded. */
const LEAST_OVERRUN_MS = 2;

function wallLimitMs({ timeLimitSeconds }: RunLimits): number {
  return 2000 * timeLimitSeconds + 1000;
}

/** Where CPU time cannot be measured, the time limit applies to the wall clock. */
export function programLimits(limits: RunLimits, measured: boolean, mayOverrun = true): ProcessLimits {
  const limitMs = 1000 * limits.timeLimitSeconds;
  const cpuMs = mayOverrun ? limitMs * CPU_OVERRUN : limitMs + LEAST_OVERRUN_MS;
  return {
    cpuMs,
    wallMs: measured ? wallLimitMs(limits) : cpuMs,
    memoryKiB: 1024 * limits.memoryLimitMiB,
    fileBytes: SCRATCH_MIB * MIB,
    processes: MOST_PROCESSES,
    stdoutBytes: limits.outputLimitMiB * MIB,
    stderrHead: 1024,
    stderrTail: 1024,
  };
}

export function compilerLimits(): ProcessLimits {
  return {
    cpuMs: 1000 * COMPILER.cpuSeconds,
    wallMs: 1000 * COMPILER.wallSeconds,
    memoryKiB: 1024 * COMPILER.memoryMiB,
    fileBytes: COMPILER.fileMiB * MIB,
    processes: MOST_PROCESSES,
    stdoutBytes: 8 * MIB,
    // The first error is the one to fix.
    stderrHead: 16 * 1024,
    stderrTail: 512,
    // lld counts its cores twice, and crashes if it has gained one in between.
    keepsCore: true,
  };
}
