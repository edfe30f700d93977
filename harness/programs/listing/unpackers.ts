// Which 7-Zip unpacks an archive, and how it is confined.
import { execFile } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { findTool } from '../../execution/find-tool.ts';
import { INSIDE, type Sandbox, sandboxPrefix } from '../../execution/sandbox.ts';
import { HarnessError } from '../../support/errors.ts';
import { packageFile } from '../../support/package-files.ts';
import { remember } from '../../support/remember.ts';
import { MIB } from '../../support/sizes.ts';
import { NODE } from '../build/languages.ts';
import { inspectTool, mountsOf } from '../build/tools.ts';

export interface Unpacker {
  /** For `doctor`. */
  readonly name: string;
  readonly isSandboxed: boolean;
  /** Debian's build lists RAR archives, but cannot unpack them without a package from outside its main archive. */
  readonly unpacksRar: boolean;
  /** The command line that gives 7-Zip these arguments, and then the file `archive` of this folder. */
  command(args: readonly string[], folder: string): string[];
}

/** Enough for the 256 MiB dictionary of 7-Zip's strongest setting. */
const MEMORY_MIB = 320;
/** The first that its author built for Linux. p7zip, which stopped at 16, has known holes and no zstd. */
const LEAST_VERSION = 21;

const found = new Map<string, Promise<Unpacker | undefined>>();

export function systemUnpacker(): Promise<Unpacker | undefined> {
  return remember(found, `system on ${process.env.PATH}`, async () => {
    const onWindows = process.env.ProgramFiles ? [join(process.env.ProgramFiles, '7-Zip', '7z.exe')] : [];
    for (const path of ['7zz', '7z', ...onWindows].flatMap((name) => findTool(name) ?? [])) {
      // The address space also holds the program itself.
      const limit = ['/bin/sh', '-c', `ulimit -v ${1024 * (MEMORY_MIB + 64)}; exec "$@"`, 'sh'];
      const real = realpathSync(path);
      const unpacker = await tryUnpacker(path, [...(process.platform === 'linux' ? limit : []), real], mountsOf(real));
      if (unpacker) return unpacker;
    }
    return undefined;
  });
}

export async function fallbackUnpacker(): Promise<Unpacker> {
  const unpacker = await remember(found, 'fallback', async () => {
    const script = packageFile('dist/harness/programs/listing/seven-zip-wasm.js');
    const library = dirname(createRequire(import.meta.url).resolve('7z-wasm'));
    const start = [process.execPath, `--wasm-max-mem-pages=${(MEMORY_MIB * MIB) / 65_536}`, script, library];
    const mounts = [...(await inspectTool(NODE)).mounts, script, packageFile('package.json'), library];
    return await tryUnpacker('the npm package 7z-wasm', start, mounts);
  });
  if (!unpacker) throw new HarnessError('7z-wasm does not start; install 7-Zip, or install depot-judge anew');
  return unpacker;
}

/** Starts it for real: in the sandbox if one works here, and else without. Undefined if it is too old or does not start. */
async function tryUnpacker(origin: string, start: string[], paths: readonly string[]): Promise<Unpacker | undefined> {
  const mounts = paths.map((path) => ({ path }));
  for (const sandbox of [...sandboxesToTry(), undefined]) {
    const confined = (programFolder: string): string[] => [
      ...(sandbox ? sandboxPrefix(sandbox, { programFolder, writable: false, mounts, scratchBytes: MIB }, []) : []),
      ...start,
    ];
    const [file, ...args] = [...confined('/usr/bin'), 'i'];
    const { stdout } = await promisify(execFile)(file, args, { timeout: 60_000 }).catch(() => ({ stdout: '' }));
    const version = /^7-Zip\D*(\d+\.\d+)/m.exec(stdout)?.[1];
    if (version === undefined) continue;
    if (Number(version) < LEAST_VERSION) return undefined;
    return {
      name: `7-Zip ${version} (${origin})`,
      isSandboxed: sandbox !== undefined,
      unpacksRar: /^Codecs:[\s\S]*\bRar5\b/m.test(stdout),
      command: (words, folder) => [...confined(folder), ...words, join(sandbox ? INSIDE.program : folder, 'archive')],
    };
  }
  return undefined;
}

/** Uploads are read before the host is inspected, and 7-Zip needs none of the supervisor's measurements. */
function sandboxesToTry(): Sandbox[] {
  const bwrap = process.platform === 'linux' ? findTool('bwrap') : undefined;
  const bare = { boundsScratch: false, capsProcesses: false, filtersCalls: false, hidden: [] };
  const asRoot = process.getuid?.() === 0 ? [true] : [];
  return bwrap ? [false, ...asRoot].map((changesUser) => ({ ...bare, bwrap, changesUser })) : [];
}
