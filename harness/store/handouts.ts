// The starter that staff hand out, and the run directory's copies of handouts.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { unzipSync } from 'fflate';
import { readLimited } from '../input/read-file.ts';
import { isLitter } from '../programs/file-kinds.ts';
import type { UploadedFile } from '../programs/uploaded-files.ts';
import { atPath, InputError } from '../support/errors.ts';
import { contentHash } from '../support/hash.ts';
import { MIB } from '../support/sizes.ts';
import type { State } from './state.ts';

/** Contents by path. */
export type Files = ReadonlyMap<string, Buffer>;

const COPIES = 'handouts';
const STARTER_FILES = 2000;
const STARTER_MIB = 64;

/** A file under its own name, or a folder's files under the folder's. Hidden files and links are left out. */
export function readStarter(path: string, runDirectory: string): Files {
  const name = basename(resolve(path));
  if (!atPath(path, () => statSync(path)).isDirectory()) return new Map([[name, readLimited(path, 'program')]]);
  if ((resolve(runDirectory) + sep).startsWith(resolve(path) + sep)) {
    throw new InputError(`${path}: the starter holds the run directory; give it a folder of its own`);
  }
  const files = new Map<string, Buffer>();
  let bytes = 0;
  const walk = (folder: string, prefix: string): void => {
    for (const entry of atPath(folder, () => readdirSync(folder, { withFileTypes: true }))) {
      if (entry.name.startsWith('.') || isLitter(entry.name)) continue;
      if (entry.isDirectory()) walk(join(folder, entry.name), `${prefix}${entry.name}/`);
      if (!entry.isFile()) continue;
      const content = readLimited(join(folder, entry.name), 'program');
      files.set(prefix + entry.name, content);
      bytes += content.length;
      if (bytes > STARTER_MIB * MIB || files.size > STARTER_FILES) {
        throw new InputError(`${path}: a starter may hold ${STARTER_FILES} files and ${STARTER_MIB} MiB`);
      }
    }
  };
  walk(path, `${name}/`);
  if (files.size === 0) throw new InputError(`${path}: the starter's folder holds no file`);
  return files;
}

/** The starter that a class was given, if any: the run directory's copy, or else the original. It writes nothing. */
export function handedOutStarter({ folder, settings: { starter } }: State): UploadedFile[] {
  if (starter === undefined) return [];
  const copy = copyOf(folder, starter);
  const files = existsSync(copy) ? readCopy(copy) : existsSync(starter) ? readStarter(starter, folder) : [];
  return [...files].map(([path, content]) => ({ path, content }));
}

export function copyOf(folder: string, path: string): string {
  return join(folder, COPIES, `${contentHash(path)}.zip`);
}

export function readCopy(copy: string): Files {
  return new Map(Object.entries(unzipSync(readFileSync(copy))).map(([name, bytes]) => [name, Buffer.from(bytes)]));
}
