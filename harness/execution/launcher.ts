import { constants } from 'node:os';

export interface ProcessLimits {
  /** Where the process is stopped; 0 leaves everything but wall time and output unwatched. */
  readonly cpuMs: number;
  readonly wallMs: number;
  readonly memoryKiB: number;
  readonly fileBytes: number;
  readonly processes: number;
  readonly stdoutBytes: number;
  /** How much of standard error's start and end is kept. */
  readonly stderrHead: number;
  readonly stderrTail: number;
  /** Whether it stays on its core when other work crowds that. */
  readonly keepsCore?: boolean;
}

/** A command's part in an interaction, in the order of `role` in supervisor/supervisor.h. */
export const ROLES = ['none', 'program', 'interactor', 'starter'] as const;

export interface Launch {
  /** The first is an absolute path. No shell is involved. */
  readonly argv: readonly string[];
  readonly cwd: string;
  readonly env: Readonly<Record<string, string>>;
  readonly input: Uint8Array;
  readonly limits: ProcessLimits;
  readonly role?: (typeof ROLES)[number];
}

/** How a process ended. A figure that could not be measured is null. */
export interface Ending {
  readonly stoppedBy: 'cpu' | 'wall' | 'memory' | 'output' | 'processes' | null;
  /** Such as `ENOENT`, if the system would not start its file. */
  readonly startError: string | null;
  readonly exitCode: number | null;
  readonly signal: string | null;
  /** Whether it was seen to run off the end of its stack. */
  readonly stackOverflowed: boolean;
  readonly cpuMs: number | null;
  readonly wallMs: number;
  /** How long it was ready to run while other work had the core, over all its threads and children. */
  readonly waitMs: number | null;
  readonly memoryKiB: number | null;
  readonly stdout: Buffer;
  readonly stderr: string;
}

/** Runs one command at a time. It rejects only when the harness, not the command, has failed. */
export interface Launcher {
  launch(launch: Launch): Promise<Ending>;
  /** Ends whatever is running. */
  close(): Promise<void>;
}

export function joinExcerpt(head: Buffer, skipped: number, tail: Buffer): string {
  return skipped > 0 ? `${head}\n[… ${skipped} bytes cut …]\n${tail}` : Buffer.concat([head, tail]).toString();
}

export function signalName(signal: number): string {
  return Object.entries(constants.signals).find(([, number]) => number === signal)?.[0] ?? `signal ${signal}`;
}
