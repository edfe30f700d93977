import { randomUUID } from 'node:crypto';
import { readdirSync, readlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ensureCProgram } from '../execution/c-program.ts';
import type { Ending, ProcessLimits } from '../execution/launcher.ts';
import { programLimits } from '../execution/limits.ts';
import { type Command, type Confinement, Slot } from '../execution/slot.ts';
import { readText } from '../execution/system-file.ts';
import { MIB } from '../support/sizes.ts';

const SMALL_LIMITS = programLimits({ timeLimitSeconds: 5, memoryLimitMiB: 16, outputLimitMiB: 1 }, true);

/** Each runs a small program that breaks one rule, confined as a team's would be, and tells whether the rule held. */
export const PROBES = {
  'cpu-time': async (host) => (await misbehave(host, ['cpu-time'], { cpuMs: 50 }))?.stoppedBy === 'cpu',
  unwaited: async (host) => ((await misbehave(host, ['unwaited']))?.cpuMs ?? 0) >= 300,
  'wall-time': async (host) => (await runNode(host, 'setTimeout(() => {}, 5000)', { wallMs: 100 })) === 'wall',
  memory: async (host) => isOverMemory(await misbehave(host, ['memory'])),
  'memory-file': async (host) => isOverMemory(await misbehave(host, ['memory-file'])),
  'hidden-memory': async (host) => host.groupParent !== null && isOverMemory(await misbehave(host, ['hidden-memory'])),
  stack: async (host) => (await misbehave(host, ['stack'], { memoryKiB: 256 * 1024 }))?.exitCode === 0,
  output: async (host) => (await runNode(host, 'console.log("0".repeat(2e6))', {})) === 'output',
  processes: async (host) => wasPrevented(await misbehave(host, ['processes'], { processes: 20 })),
  descendants: async (host) => {
    const tag = randomUUID();
    return (await misbehave(host, ['descendants', tag]))?.exitCode === 0 && !isRunning(tag);
  },
  scratch: async (host) => wasPrevented(await misbehave(host, ['scratch'])),
  'system-calls': async (host) => host.sandbox !== null && wasPrevented(await misbehave(host, ['system-calls'])),
  outside: async (host) =>
    wasPrevented(await misbehave(host, ['outside', '/etc/passwd', readlinkSync('/proc/self/ns/net')])),
} satisfies Record<string, (host: Confinement) => Promise<boolean>>;

export type ProbeName = keyof typeof PROBES;

function isOverMemory(ending: Ending | null): boolean {
  return (ending?.memoryKiB ?? 0) > SMALL_LIMITS.memoryKiB;
}

function wasPrevented(ending: Ending | null): boolean {
  return ending !== null && (ending.exitCode === 1 || ending.stoppedBy === 'processes' || isOverMemory(ending));
}

function isRunning(tag: string): boolean {
  return readdirSync('/proc').some((pid) => readText(`/proc/${pid}/cmdline`).includes(tag));
}

/** Null where there is no supervisor, and so nothing to enforce these rules or to build their probe. */
async function misbehave(
  host: Confinement,
  words: readonly string[],
  limits: Partial<ProcessLimits> = {},
): Promise<Ending | null> {
  if (host.supervisorPath === null) return null;
  const probe = await ensureCProgram('probe', import.meta.url);
  // The cache is private to us, and a program may run as another user.
  const mounts = [{ path: probe, as: join('/', basename(probe)) }];
  const argv = [host.sandbox ? mounts[0].as : probe, ...words];
  return await runOnce(host, { argv: () => argv, programFolder: dirname(probe), mounts }, limits);
}

/** For the limits that hold on every system. Node needs no sandbox to show them. */
async function runNode(
  host: Confinement,
  script: string,
  limits: Partial<ProcessLimits>,
): Promise<Ending['stoppedBy']> {
  const command = { argv: () => [process.execPath, '-e', script], programFolder: '', mounts: [] };
  return (await runOnce({ ...host, sandbox: null }, command, { memoryKiB: 256 * 1024, ...limits })).stoppedBy;
}

async function runOnce(
  host: Confinement,
  command: Pick<Command, 'argv' | 'programFolder' | 'mounts'>,
  limits: Partial<ProcessLimits>,
): Promise<Ending> {
  const slot = await Slot.open(host);
  try {
    return await slot.run({
      ...command,
      writable: false,
      scratchBytes: 4 * MIB,
      startIn: 'scratch',
      path: [],
      env: {},
      input: new Uint8Array(),
      limits: { ...SMALL_LIMITS, ...limits },
    });
  } finally {
    await slot.close();
  }
}
