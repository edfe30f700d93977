import { readText } from './system-file.ts';

export type SystemPackage = 'g++' | 'gcc' | 'python3' | 'javac' | 'rustc' | 'bubblewrap' | '7zip';

interface PackageManager {
  /** Matches the `ID` or `ID_LIKE` of /etc/os-release. */
  readonly systems: RegExp;
  readonly command: string;
  readonly otherNames?: Partial<Record<SystemPackage, string>>;
}

const MANAGERS: readonly PackageManager[] = [
  { systems: /\b(debian|ubuntu)\b/, command: 'apt-get install', otherNames: { javac: 'default-jdk-headless' } },
  {
    systems: /\b(rhel|fedora|centos)\b/,
    command: 'dnf install',
    otherNames: { 'g++': 'gcc-c++', javac: 'java-devel', rustc: 'rust' },
  },
  {
    systems: /suse\b/,
    command: 'zypper install',
    otherNames: { 'g++': 'gcc-c++', javac: 'java-devel', rustc: 'rust' },
  },
  {
    systems: /\barch\b/,
    command: 'pacman -S',
    otherNames: { 'g++': 'gcc', python3: 'python', javac: 'jdk-openjdk', rustc: 'rust' },
  },
  {
    systems: /\balpine\b/,
    command: 'apk add',
    otherNames: { 'g++': 'g++ linux-headers', gcc: 'gcc musl-dev', javac: 'openjdk21', rustc: 'rust' },
  },
];

/** What Xcode's tools lack. */
const HOMEBREW: Partial<Record<SystemPackage, string>> = { javac: 'openjdk', rustc: 'rust', '7zip': 'sevenzip' };

/** How to install a package on this system, or on the one that `osRelease` describes. */
export function installCommand(name: SystemPackage, osRelease: string = readText('/etc/os-release')): string {
  if (process.platform === 'darwin')
    return HOMEBREW[name] ? `brew install ${HOMEBREW[name]}` : 'xcode-select --install';
  const ids = osRelease.match(/^ID(_LIKE)?=.*/gm)?.join(' ') ?? '';
  const manager = MANAGERS.find(({ systems }) => systems.test(ids));
  if (!manager) return `install ${name} and put it on PATH`;
  return `sudo ${manager.command} ${manager.otherNames?.[name] ?? name}`;
}
