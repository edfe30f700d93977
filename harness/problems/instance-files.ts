import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readLimited } from '../input/read-file.ts';
import { isLitter, withoutExtension } from '../intake/upload.ts';
import { atPath, InputError } from '../support/errors.ts';
import { contentHash } from '../support/hash.ts';
import { MIB } from '../support/sizes.ts';
import type { Instance, Problem } from './problem.ts';

export interface InstanceFile extends Instance {
  /** The path that it was read from. */
  readonly origin: string;
  /** In the problem's words, or empty. */
  readonly size: string;
}

const MOST_INSTANCES = 100_000;
const KEPT_IN_MEMORY = 8 * MIB;
const INSTANCE_NAME = /^[^.]+$|\.(txt|in|inp|input|dat|\d+)$/i;
const NO_ANSWER = { answer: null, answerText: (): Buffer => Buffer.alloc(0) };

/** Reads and validates every instance in a file or folder, so that a bad one stops a tournament before it starts. */
export function findInstances(
  path: string,
  problem: Problem,
  isIgnored: (path: string) => boolean,
  warn: (message: string) => void,
): InstanceFile[] {
  const paths = atPath(path, () => statSync(path)).isDirectory() ? instancePaths(path, warn) : [path];
  const pathsByName = new Map<string, string>();
  let kept = 0;
  const read = (file: string): InstanceFile => {
    const name = withoutExtension(basename(file)).normalize('NFC');
    if (pathsByName.has(name))
      throw new InputError(`two instances are called "${name}": ${pathsByName.get(name)} and ${file}`);
    const { text, size } = problem.load(readLimited(file, 'instance'), file);
    pathsByName.set(name, file);
    const hash = contentHash(text);
    kept += text.length;
    const reader = kept <= KEPT_IN_MEMORY ? constant(text) : rereader(file, hash, problem);
    return { name, origin: file, hash, size, ...NO_ANSWER, text: reader };
  };
  const wanted = new Map(paths.filter((file) => !isIgnored(file)).map((file) => [file, read(file)]));
  // An ignored instance is stored too where it can be, so that a later command can take it back in.
  return paths.flatMap((file) => wanted.get(file) ?? unlessInvalid(() => read(file)));
}

function unlessInvalid(read: () => InstanceFile): InstanceFile[] {
  try {
    return [read()];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

// Made apart from `findInstances`, so that a closure holds on to no text but its own.
function constant(text: Buffer): () => Buffer {
  return () => text;
}

function rereader(path: string, hash: string, problem: Problem): () => Buffer {
  return () => {
    const saved = readLimited(path, 'instance');
    if (contentHash(saved) === hash) return saved;
    const { text } = problem.load(saved, path);
    if (contentHash(text) !== hash) throw new InputError(`${path}: changed while it was read; run the command again`);
    return text;
  };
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
