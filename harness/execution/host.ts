import { existsSync, realpathSync } from 'node:fs';
import { homedir, release, totalmem } from 'node:os';
import { cacheFolder } from '../support/cache-folder.ts';
import { causeOf, HarnessError } from '../support/errors.ts';
import { MIB } from '../support/sizes.ts';
import { ensureCProgram } from './c-program.ts';
import { findGroupParent } from './control-group.ts';
import { findTool } from './find-tool.ts';
import { installCommand } from './install-command.ts';
import { compilerLimits } from './limits.ts';
import { isWithin, type Sandbox } from './sandbox.ts';
import { sandboxAdvice, USE_LINUX } from './sandbox-advice.ts';
import { type Confinement, Slot } from './slot.ts';

export const SANDBOX_MODES = ['auto', 'required', 'off'] as const;

export type SandboxMode = (typeof SANDBOX_MODES)[number];

/** Something that this machine cannot do, and how to fix it. */
export interface Gap {
  readonly subject: 'supervisor' | 'sandbox';
  readonly unenforced: readonly string[];
  readonly problem: string;
  readonly fix: string;
}

export function warnOfGaps({ gaps }: Host, warn?: (message: string) => void): void {
  for (const { problem, fix } of gaps) warn?.(`${problem}. To fix it: ${fix}`);
}

export interface Host extends Confinement {
  readonly gaps: readonly Gap[];
}

const ON_LINUX = process.platform === 'linux';
const UNCONFINED: Confinement = { supervisorPath: null, sandbox: null, groupParent: null };
/** The default memory limit. A stack limit that we inherit and cannot raise is a gap if it is below this. */
const TRIAL_MEMORY_KIB = 256 * 1024;

/** Finds out what can be enforced here by trying it. `privatePaths` are kept out of the sandbox wherever they are. */
export async function inspectHost(mode: SandboxMode, privatePaths: readonly string[] = []): Promise<Host> {
  const bare = await withSupervisor();
  if (mode === 'off') return bare;
  try {
    const sandbox = await workingSandbox(bare, privatePaths);
    return { ...bare, sandbox, gaps: [...bare.gaps, ...gapsOf(sandbox, bare)] };
  } catch (error) {
    const fix = sandboxAdvice();
    if (mode === 'required')
      throw new HarnessError(`the sandbox is required, but ${causeOf(error)}. To fix it: ${fix}`);
    const problem = `no sandbox: ${causeOf(error)}. Programs can read your files and use the network`;
    return { ...bare, gaps: [...bare.gaps, { subject: 'sandbox', unenforced: ['scratch'], problem, fix }] };
  }
}

async function withSupervisor(): Promise<Host> {
  try {
    const supervised = { ...UNCONFINED, supervisorPath: await ensureCProgram('supervisor', import.meta.url) };
    const groupParent = findGroupParent();
    const candidates = groupParent === null ? [supervised] : [{ ...supervised, groupParent }, supervised];
    const { confinement, stackKiB } = await firstThatWorks(candidates);
    if (stackKiB >= Math.min(TRIAL_MEMORY_KIB, totalmem() / 1024 / 4)) return { ...confinement, gaps: [] };
    const problem = `the stack cannot grow past ${stackKiB} KiB here, so deep recursion may crash within the memory limit`;
    const fix = 'remove `ulimit -s` from the shell or service that starts depot-judge';
    return { ...confinement, gaps: [{ subject: 'supervisor', unenforced: ['stack'], problem, fix }] };
  } catch (error) {
    const gap: Gap = {
      subject: 'supervisor',
      unenforced: ['cpu-time', 'memory', 'stack', 'processes', 'descendants'],
      problem:
        `${causeOf(error)}, so time is judged by the wall clock, memory and processes are not limited, ` +
        'the stack keeps its usual size, and a detached child may outlive its run',
      fix: supervisorFix(causeOf(error)),
    };
    return { ...UNCONFINED, gaps: [gap] };
  }
}

function supervisorFix(cause: string): string {
  if (!ON_LINUX) return USE_LINUX;
  return /EACCES/.test(cause) ? 'set DEPOT_JUDGE_CACHE to a folder whose programs may run' : installCommand('g++');
}

async function workingSandbox(bare: Confinement, privatePaths: readonly string[]): Promise<Sandbox> {
  if (!ON_LINUX) throw new HarnessError('bubblewrap needs Linux');
  const bwrap = findTool('bwrap');
  if (!bwrap) throw new HarnessError('bubblewrap is not installed');
  const isRoot = process.getuid?.() === 0;
  const supervised = bare.supervisorPath !== null;
  const [major, minor] = release().split('.').map(Number);
  // From Linux 5.14 a user namespace counts its processes apart from the user's others.
  const namespacesCount = !isRoot && (major > 5 || (major === 5 && minor >= 14));
  const hidden = outermost([homedir(), cacheFolder('.'), ...privatePaths]);
  // No ability depends on another, and the one that matters most is given up last.
  const choices = (possible: boolean): boolean[] => (possible ? [true, false] : [false]);
  const candidates = choices(isRoot && supervised).flatMap((changesUser) =>
    choices(supervised).flatMap((filtersCalls) =>
      choices(true).map((boundsScratch) => {
        const capsProcesses = changesUser || namespacesCount;
        return { ...bare, sandbox: { bwrap, hidden, changesUser, filtersCalls, boundsScratch, capsProcesses } };
      }),
    ),
  );
  try {
    return (await firstThatWorks(candidates)).confinement.sandbox;
  } catch (error) {
    throw new HarnessError(`bubblewrap does not work here (${causeOf(error)})`);
  }
}

/** A supervisor makes up for an old bubblewrap, by counting as memory what overflows the scratch folder. */
function gapsOf({ filtersCalls, boundsScratch }: Sandbox, { supervisorPath, gaps }: Host): Gap[] {
  const fix = supervisorPath ? 'grade on x86-64 or arm64, with seccomp and the kernel headers' : gaps[0].fix;
  const noFilter: Gap = {
    subject: 'sandbox',
    unenforced: ['system-calls'],
    problem: 'the sandbox cannot filter system calls here',
    fix,
  };
  const noBound: Gap = {
    subject: 'sandbox',
    unenforced: ['scratch'],
    problem: 'this bubblewrap cannot bound the scratch folder as a whole',
    fix,
  };
  return [...(filtersCalls ? [] : [noFilter]), ...(boundsScratch || supervisorPath ? [] : [noBound])];
}

function outermost(paths: readonly string[]): string[] {
  const real = [...new Set(paths.filter((path) => existsSync(path)).map((path) => realpathSync(path)))];
  // Hiding one of these would hide the compiler too.
  const hideable = real.filter((path) => !/^\/(usr(\/local)?(\/(s?bin|lib\w*|include|share))?)?$/.test(path));
  return hideable.filter((path) => !hideable.some((other) => other !== path && isWithin(path, other)));
}

/** Rejects with the last one's failure. */
async function firstThatWorks<T extends Confinement>([confinement, ...rest]: readonly T[]): Promise<{
  confinement: T;
  stackKiB: number;
}> {
  try {
    return { confinement, stackKiB: await tryOut(confinement) };
  } catch (error) {
    if (rest.length === 0) throw error;
    return await firstThatWorks(rest);
  }
}

/** Runs a small command, which says how large its stack may grow, in KiB. */
async function tryOut(confinement: Confinement): Promise<number> {
  const slot = await Slot.open(confinement);
  try {
    const { stdout, startError, stderr } = await slot.run({
      argv: () => ['/bin/sh', '-c', ': >trial && ulimit -s'],
      startIn: 'scratch',
      path: [],
      env: {},
      input: new Uint8Array(),
      programFolder: cacheFolder('supervisor'),
      writable: false,
      mounts: [],
      scratchBytes: MIB,
      limits: { ...compilerLimits(), memoryKiB: TRIAL_MEMORY_KIB },
    });
    if (stdout.length === 0) throw new HarnessError(`a trial run failed: ${startError ?? stderr}`);
    return Number.parseInt(stdout.toString(), 10);
  } finally {
    await slot.close();
  }
}
