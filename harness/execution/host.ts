import { existsSync, realpathSync } from 'node:fs';
import { homedir, release } from 'node:os';
import { cacheFolder } from '../support/cache-folder.ts';
import { causeOf, HarnessError } from '../support/errors.ts';
import { MIB } from '../support/sizes.ts';
import { findTool } from './find-tool.ts';
import { compilerLimits } from './limits.ts';
import { isWithin, type Sandbox } from './sandbox.ts';
import { type Confinement, Slot } from './slot.ts';
import { ensureSupervisor } from './supervisor-build.ts';

export const SANDBOX_MODES = ['auto', 'required', 'off'] as const;

export type SandboxMode = (typeof SANDBOX_MODES)[number];

/** Something that this machine cannot do, and how to mend it. */
export interface Gap {
  readonly subject: 'supervisor' | 'sandbox';
  readonly unenforced: readonly string[];
  readonly problem: string;
  readonly fix: string;
}

export interface Host extends Confinement {
  readonly gaps: readonly Gap[];
}

const ON_LINUX = process.platform === 'linux';
const USE_LINUX =
  process.platform === 'win32' ? 'wsl --install, then grade there' : 'grade on Linux, or in a Linux virtual machine';

/** Finds out what can be enforced here by trying it. `privatePaths` are kept out of the sandbox wherever they are. */
export async function inspectHost(mode: SandboxMode, privatePaths: readonly string[] = []): Promise<Host> {
  const gaps: Gap[] = [];
  const supervisorPath = await workingSupervisor().catch((error: unknown) => {
    gaps.push({
      subject: 'supervisor',
      unenforced: ['cpu-time', 'memory', 'stack', 'processes', 'descendants'],
      problem:
        `${causeOf(error)}, so time is judged by the wall clock, memory and processes are not limited, ` +
        'the stack keeps its usual size, and a detached child may outlive its run',
      fix: ON_LINUX ? 'sudo apt-get install build-essential' : USE_LINUX,
    });
    return null;
  });
  if (mode === 'off') return { supervisorPath, sandbox: null, gaps };

  const sandbox = await workingSandbox(supervisorPath, privatePaths).catch((error: unknown) => {
    const fix = ON_LINUX ? sandboxFix() : USE_LINUX;
    if (mode === 'required')
      throw new HarnessError(`the sandbox is required, but ${causeOf(error)}. To mend it: ${fix}`);
    gaps.push({
      subject: 'sandbox',
      unenforced: ['scratch'],
      problem: `no sandbox: ${causeOf(error)}. Programs can read your files and use the network`,
      fix,
    });
    return null;
  });
  if (sandbox && !sandbox.boundsScratch) {
    const problem = 'this bubblewrap cannot bound the scratch folder as a whole';
    gaps.push({ subject: 'sandbox', unenforced: ['scratch'], problem, fix: 'install bubblewrap 0.8 or later' });
  }
  return { supervisorPath, sandbox, gaps };
}

function sandboxFix(): string {
  if (!findTool('bwrap')) return 'sudo apt-get install bubblewrap';
  return existsSync('/proc/sys/kernel/apparmor_restrict_unprivileged_userns')
    ? 'sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0'
    : 'sudo sysctl user.max_user_namespaces=15000 (a container must itself be allowed to make namespaces)';
}

async function workingSupervisor(): Promise<string> {
  const supervisorPath = await ensureSupervisor();
  await tryOut({ supervisorPath, sandbox: null });
  return supervisorPath;
}

async function workingSandbox(supervisorPath: string | null, privatePaths: readonly string[]): Promise<Sandbox> {
  if (!ON_LINUX) throw new HarnessError('bubblewrap needs Linux');
  const bwrap = findTool('bwrap');
  if (!bwrap) throw new HarnessError('bubblewrap is not installed');
  const isRoot = process.getuid?.() === 0;
  const [major, minor] = release().split('.').map(Number);
  // From Linux 5.14 a user namespace counts its processes apart from the user's others.
  const namespacesCount = !isRoot && (major > 5 || (major === 5 && minor >= 14));
  const hidden = outermost([homedir(), cacheFolder('.'), ...privatePaths]);
  const candidates: Sandbox[] = [
    ...(isRoot && supervisorPath ? [{ changesUser: true, boundsScratch: true, capsProcesses: true }] : []),
    ...[true, false].map((boundsScratch) => ({ changesUser: false, boundsScratch, capsProcesses: namespacesCount })),
  ].map((abilities) => ({ bwrap, hidden, ...abilities }));
  let failure: unknown;
  for (const sandbox of candidates) {
    try {
      await tryOut({ supervisorPath, sandbox });
      return sandbox;
    } catch (error) {
      failure = error;
    }
  }
  throw new HarnessError(`bubblewrap does not work here (${causeOf(failure)})`);
}

function outermost(paths: readonly string[]): string[] {
  const real = [...new Set(paths.filter((path) => existsSync(path)).map((path) => realpathSync(path)))];
  // Hiding one of these would hide the compiler too.
  const hideable = real.filter((path) => !/^\/(usr(\/local)?(\/(s?bin|lib\w*|include|share))?)?$/.test(path));
  return hideable.filter((path) => !hideable.some((other) => other !== path && isWithin(path, other)));
}

async function tryOut(confinement: Confinement): Promise<void> {
  const slot = await Slot.open(confinement);
  try {
    const ending = await slot.run({
      ...{
        argv: () => ['/bin/sh', '-c', 'echo ready'],
        startIn: 'scratch',
        path: [],
        env: {},
        input: new Uint8Array(),
      },
      ...{ programFolder: cacheFolder('supervisor'), writable: false, mounts: [], scratchBytes: MIB },
      limits: compilerLimits(),
    });
    if (ending.stdout.toString() !== 'ready\n')
      throw new HarnessError(`a trial run failed: ${ending.startError ?? ending.stderr}`);
  } finally {
    await slot.close();
  }
}
