import { execaSync } from 'execa';
import { slow } from './slow.ts';

const PROBES = {
  'g++': ['g++', '--version'],
  'clang++': ['clang++', '-stdlib=libc++', '-E', '-x', 'c++', '-include', 'new', '/dev/null'],
  python3: ['python3', '--version'],
  javac: ['javac', '-version'],
  rustc: ['rustc', '--version'],
  numpy: ['python3', '-c', 'import numpy, venv'],
  '7-Zip': ['sh', '-c', '7zz || 7z | grep "^7-Zip 2"'],
  bubblewrap: ['bwrap', '--unshare-all', '--ro-bind', '/', '/', '--proc', '/proc', 'true'],
  'redis-server': ['redis-server', '--version'],
  chromium: ['chromium', '--version'],
  unzip: ['unzip', '-v'],
  openssl: ['openssl', 'version'],
};

const found = new Map();

function hasTool(tool) {
  if (!found.has(tool)) {
    const [command, ...args] = PROBES[tool] ?? [];
    found.set(
      tool,
      tool === 'linux' ? process.platform === 'linux' : !execaSync(command, args, { reject: false }).failed,
    );
  }
  return found.get(tool);
}

/** Skips a test, with the reason, where a tool is absent. In CI that is a failure. */
export function needs(context, ...tools) {
  slow('process');
  const absent = tools.filter((tool) => !hasTool(tool)).join(' and ');
  if (absent && process.env.CI) throw new Error(`this test needs ${absent}, which CI must provide`);
  if (absent) context.skip(`needs ${absent}`);
}
