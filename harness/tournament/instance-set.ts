import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readLimited } from '../input/read-file.ts';
import { isLitter, withoutExtension } from '../intake/upload.ts';
import type { Instance } from '../problems/depot/instance.ts';
import { parseInstanceFile } from '../problems/depot/instance-file.ts';
import { formatInstance } from '../problems/depot/instance-text.ts';
import type { InstanceEntry } from '../store/format.ts';
import { atPath, InputError } from '../support/errors.ts';
import { contentHash } from '../support/hash.ts';
import { MIB } from '../support/sizes.ts';

/** A valid instance on disk. Thousands of them would not fit in memory, so most are read again when wanted. */
export interface InstanceFile extends Omit<InstanceEntry, 'bound'> {
  /** Its clean form. */
  text(): Buffer;
}

const MOST_INSTANCES = 100_000;
const KEPT_IN_MEMORY = 32 * MIB;
const INSTANCE_NAME = /^[^.]+$|\.(txt|in|inp|input|dat|\d+)$/i;

/** Reads and validates every instance in a file or folder, so that a bad one stops a tournament before it starts. */
export function findInstances(path: string, warn: (message: string) => void): InstanceFile[] {
  const paths = atPath(path, () => statSync(path)).isDirectory() ? instancePaths(path, warn) : [path];
  const pathsByName = new Map<string, string>();
  let kept = 0;
  return paths.map((file) => {
    const name = withoutExtension(basename(file)).normalize('NFC');
    if (pathsByName.has(name))
      throw new InputError(`two instances are called "${name}": ${pathsByName.get(name)} and ${file}`);
    pathsByName.set(name, file);
    const { instance, text } = readClean(file);
    const entry = { name, hash: contentHash(text), centres: instance.centres.length, stores: instance.stores.length };
    kept += text.length;
    return { ...entry, text: kept <= KEPT_IN_MEMORY ? constant(Buffer.from(text)) : rereader(file, entry.hash) };
  });
}

// Made apart from `findInstances`, so that neither closure holds on to a parsed instance.
function constant(text: Buffer): () => Buffer {
  return () => text;
}

function rereader(path: string, hash: string): () => Buffer {
  return () => {
    const saved = readLimited(path, 'instance');
    if (contentHash(saved) === hash) return saved;
    const { text } = readClean(path);
    if (contentHash(text) !== hash) throw new InputError(`${path}: changed during the tournament; run it again`);
    return text;
  };
}

function readClean(path: string): { instance: Instance; text: Buffer } {
  const saved = readLimited(path, 'instance');
  const instance = parseInstanceFile(saved, path);
  const isClean = saved.at(-1) === 10 && !/[^\d \n]|^\s|\s\s|\b0\d/.test(saved.toString('latin1'));
  return { instance, text: isClean ? saved : Buffer.from(formatInstance(instance)) };
}

function instancePaths(folder: string, warn: (message: string) => void): string[] {
  const entries = atPath(folder, () => readdirSync(folder, { withFileTypes: true }));
  const visible = entries.filter(({ name }) => !name.startsWith('.') && !isLitter(name));
  const isInstance = (entry: (typeof entries)[number]): boolean =>
    !entry.isDirectory() && INSTANCE_NAME.test(entry.name);
  const skipped = visible.filter((entry) => !isInstance(entry)).map(({ name }) => name);
  const names = visible.filter(isInstance).map(({ name }) => name);
  if (skipped.length > 0) {
    const more = skipped.length > 5 ? ` and ${skipped.length - 5} more` : '';
    warn(
      `${folder}: skipped ${skipped.slice(0, 5).join(', ')}${more}; instances are files ending in .txt, .in or .dat`,
    );
  }
  if (names.length === 0) throw new InputError(`${folder}: holds no instances`);
  if (names.length > MOST_INSTANCES)
    throw new InputError(`${folder}: more than ${MOST_INSTANCES} instances, the limit`);
  // 2 before 10, and the same in every locale.
  const keyed = names.map((name) => [name.replace(/\d+/g, (digits) => digits.padStart(12, '0')) + name, name]);
  return keyed.sort(([a], [b]) => (a < b ? -1 : 1)).map(([, name]) => join(folder, name));
}
