import { existsSync, lstatSync, readlinkSync } from 'node:fs';

/** Where things are inside the sandbox. */
export const INSIDE = {
  program: '/program',
  scratch: '/tmp',
  supervisor: '/supervisor',
  workingFiles: '/tmp/files',
} as const;

/** A way of calling bubblewrap that works on this machine. */
export interface Sandbox {
  readonly bwrap: string;
  /**
   * For root: the supervisor keeps just enough power to run each program as a user of its own, since the kernel does
   * not cap root's processes. Otherwise a user namespace is used.
   */
  readonly changesUser: boolean;
  /** Whether this bubblewrap can bound the scratch folder. */
  readonly boundsScratch: boolean;
  /** Whether the kernel can refuse a process too many. Otherwise the supervisor stops the run. */
  readonly capsProcesses: boolean;
  readonly filtersCalls: boolean;
  /** Folders that must stay out of sight even if they lie within a visible one, such as a project in /usr/src. */
  readonly hidden: readonly string[];
}

/** What one command may see besides the system's own programs and libraries. */
export interface View {
  readonly programFolder: string;
  readonly writable: boolean;
  /** Read-only and each at its own path, unless it says otherwise. */
  readonly mounts: ReadonlyArray<{ readonly path: string; readonly as?: string; readonly writable?: boolean }>;
  readonly scratchBytes: number;
  /** The command starts in `startFolder` of its own copy of `folder`, which takes `bytes` more of scratch space. */
  readonly workingFiles?: { readonly folder: string; readonly startFolder: string; readonly bytes: number };
}

/** It runs before the supervisor, so the time is not the program's. */
const COPY_WORKING_FILES = `cp -R /files ${INSIDE.workingFiles} && chmod -R a+w ${INSIDE.workingFiles} && exec "$@"`;

export function scratchBytesOf({ scratchBytes, workingFiles }: View): number {
  return scratchBytes + (workingFiles?.bytes ?? 0);
}

export const SYSTEM_FOLDERS = ['/usr', '/bin', '/sbin', '/lib', '/lib32', '/lib64', '/nix/store'];

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(`${folder}/`);
}

let systemView: readonly string[] | undefined;

function describeSystem(): string[] {
  const folders = SYSTEM_FOLDERS.filter((folder) => existsSync(folder)).flatMap((folder) => {
    return lstatSync(folder).isSymbolicLink()
      ? ['--symlink', readlinkSync(folder), folder]
      : ['--ro-bind', folder, folder];
  });
  return [
    ...folders,
    ...['--dir', '/etc', '--dir', '/dev'],
    ...['/etc/alternatives', '/etc/ld.so.cache'].flatMap((path) => ['--ro-bind-try', path, path]),
    ...['--proc', '/proc'],
    // Bubblewrap's own /dev is writable without bound.
    ...['null', 'zero', 'random', 'urandom'].flatMap((name) => ['--dev-bind', `/dev/${name}`, `/dev/${name}`]),
    ...['stdin', 'stdout', 'stderr'].flatMap((name, fd) => ['--symlink', `/proc/self/fd/${fd}`, `/dev/${name}`]),
    ...['--symlink', '/proc/self/fd', '/dev/fd', '--symlink', INSIDE.scratch, '/dev/shm'],
  ];
}

/** The start of a command line that runs what follows it in a new sandbox. */
export function sandboxPrefix(sandbox: Sandbox, view: View, extra: readonly string[]): string[] {
  systemView ??= describeSystem();
  // The last two let the supervisor see the memory and open files of another user's processes.
  const powers = ['CAP_SETUID', 'CAP_SETGID', 'CAP_KILL', 'CAP_SYS_PTRACE', 'CAP_DAC_OVERRIDE'];
  const isolation = sandbox.changesUser
    ? [
        '--unshare-pid',
        '--unshare-net',
        '--unshare-ipc',
        '--unshare-uts',
        '--cap-drop',
        'ALL',
        ...powers.flatMap((power) => ['--cap-add', power]),
      ]
    : ['--unshare-all', '--unshare-user', '--cap-drop', 'ALL'];
  const masks = (visible: readonly string[]): string[] => {
    const covered = sandbox.hidden.filter((path) => visible.some((folder) => path.startsWith(`${folder}/`)));
    return covered.flatMap((path) => ['--tmpfs', path, '--remount-ro', path]);
  };
  return [
    sandbox.bwrap,
    ...isolation,
    '--die-with-parent',
    ...systemView,
    ...(sandbox.boundsScratch ? ['--size', String(scratchBytesOf(view))] : []),
    ...['--tmpfs', INSIDE.scratch],
    ...view.mounts.flatMap(({ path, as = path, writable }) => [
      ...openParents(sandbox, as),
      writable ? '--bind' : '--ro-bind',
      path,
      as,
    ]),
    ...masks([...SYSTEM_FOLDERS, ...view.mounts.map(({ path, as = path }) => as)]),
    ...[view.writable ? '--bind' : '--ro-bind', view.programFolder, INSIDE.program],
    ...(view.workingFiles ? ['--ro-bind', view.workingFiles.folder, '/files'] : []),
    ...extra,
    ...['--remount-ro', '/', '--'],
    ...(view.workingFiles ? ['/bin/sh', '-c', COPY_WORKING_FILES, 'sh'] : []),
  ];
}

/** Bubblewrap makes a mount's missing parents private, which would shut out a program running as another user. */
function openParents({ changesUser }: Sandbox, path: string): string[] {
  return changesUser ? ['--dir', path.slice(0, path.lastIndexOf('/')) || '/'] : [];
}
