import { readdirSync, statSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { readLimited } from '../../input/read-file.ts';
import { isLitter } from '../../programs/file-kinds.ts';
import type { Settings } from '../../store/facts.ts';
import { samplesOf } from '../../store/samples.ts';
import { atPath, InputError } from '../../support/errors.ts';
import { contentHash } from '../../support/hash.ts';
import { MIB } from '../../support/sizes.ts';
import { LIMITS } from '../limits.ts';
import { type Files, type Handout, zipOf } from './handout.ts';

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
      if (bytes > LIMITS.starterMiB * MIB || files.size > LIMITS.starterFiles) {
        throw new InputError(`${path}: a starter may hold ${LIMITS.starterFiles} files and ${LIMITS.starterMiB} MiB`);
      }
    }
  };
  walk(path, `${name}/`);
  if (files.size === 0) throw new InputError(`${path}: the starter's folder holds no file`);
  return files;
}

/** A folder becomes a zip. It refuses one that would give away a secret instance, as `starter: .` would. */
export function starterOf(path: string, files: Files, settings: Settings): Handout {
  const samples = samplesOf(settings);
  const open = new Set(settings.instances.filter(({ name }) => samples.has(name)).map(({ hash }) => hash));
  const hashes = new Set([...files.values()].map((content) => contentHash(content)));
  const secret = settings.instances.find(({ hash }) => hashes.has(hash) && !open.has(hash));
  if (secret) {
    throw new InputError(
      `${path}: the starter holds the secret instance ${secret.name}; remove it, or make it a sample`,
    );
  }
  const [[first, content]] = files;
  return first.includes('/')
    ? { name: `${first.split('/')[0]}.zip`, content: () => zipOf(files) }
    : { name: first, content: () => content };
}
