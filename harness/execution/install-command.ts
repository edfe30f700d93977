import { readText } from './system-file.ts';

export type SystemPackage = 'g++' | 'gcc' | 'python3' | 'bubblewrap';

interface PackageManager {
  /** Matches the `ID` or `ID_LIKE` of /etc/os-release. */
  readonly systems: RegExp;
  readonly command: string;
  readonly otherNames?: Partial<Record<SystemPackage, string>>;
}

const MANAGERS: readonly PackageManager[] = [
  { systems: /\b(debian|ubuntu)\b/, command: 'apt-get install' },
  { systems: /\b(rhel|fedora|centos)\b/, command: 'dnf install', otherNames: { 'g++': 'gcc-c++' } },
  { systems: /suse\b/, command: 'zypper install', otherNames: { 'g++': 'gcc-c++' } },
  { systems: /\barch\b/, command: 'pacman -S', otherNames: { 'g++': 'gcc', python3: 'python' } },
  { systems: /\balpine\b/, command: 'apk add', otherNames: { 'g++': 'g++ linux-headers', gcc: 'gcc musl-dev' } },
];

/** How to install a package on this system, or on the one that `osRelease` describes. */
export function installCommand(name: SystemPackage, osRelease: string = readText('/etc/os-release')): string {
  if (process.platform === 'darwin') return 'xcode-select --install';
  const ids = osRelease.match(/^ID(_LIKE)?=.*/gm)?.join(' ') ?? '';
  const manager = MANAGERS.find(({ systems }) => systems.test(ids));
  if (!manager) return `install ${name} and put it on PATH`;
  return `sudo ${manager.command} ${manager.otherNames?.[name] ?? name}`;
}
