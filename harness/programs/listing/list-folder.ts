import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Message, message } from '../../messages/message.ts';
import { atPath, errorCode } from '../../support/errors.ts';
import { isLitter } from '../file-kinds.ts';
import { Unreadable } from '../uploaded-files.ts';
import { type Entry, flawedEntry, type Listing } from './entry.ts';
import { decodeNames } from './names.ts';

/** Every file under a folder. A link is not followed, since it could point at another team's work or the user's files. */
export function listFolder(root: string, encoding?: string): Listing {
  const entries: Entry[] = [];
  const notes: Message[] = [];
  // Locations stay bytes, because a Big5 name does not survive as a string.
  const walk = (folder: Buffer, prefix: string): void => {
    const raw = readdirSync(folder, { encoding: 'buffer' }).sort(Buffer.compare);
    const decoded = decodeNames(raw, encoding);
    notes.push(...decoded.notes);
    if (prefix !== '' && raw.length === 0) entries.push(flawedEntry(prefix.slice(0, -1), 'empty'));
    for (const [at, name] of decoded.names.entries()) {
      if (isLitter(name)) entries.push(flawedEntry(prefix + name, 'litter'));
      else visit(Buffer.concat([folder, Buffer.from('/'), raw[at]]), prefix + name);
    }
  };
  const visit = (location: Buffer, path: string): void => {
    try {
      const stats = lstatSync(location);
      if (stats.isDirectory()) walk(location, `${path}/`);
      else entries.push(stats.isFile() ? fileEntry(path, location, stats.size) : flawedEntry(path, 'link'));
    } catch (error) {
      const flaw = errorCode(error) === 'ENAMETOOLONG' ? 'misnamed' : isDenied(error) ? 'denied' : undefined;
      if (flaw === undefined) atPath(join(root, path), () => rethrow(error));
      else entries.push(flawedEntry(path, flaw));
    }
  };
  atPath(root, () => walk(Buffer.from(root), ''));
  return { entries, notes };
}

export function fileEntry(path: string, location: Buffer, size: number): Entry {
  return { path, size, location, read: async () => onDisk(location, () => readFileSync(location)) };
}

/** A file that its sender locked is that upload's fault. Any other failure of the disk is ours. */
export function onDisk<T>(location: Buffer, operation: () => T): T {
  return atPath(location.toString(), () => {
    try {
      return operation();
    } catch (error) {
      throw isDenied(error) ? new Unreadable(message('file.denied')) : error;
    }
  });
}

function isDenied(error: unknown): boolean {
  return errorCode(error) === 'EACCES';
}

function rethrow(error: unknown): never {
  throw error;
}
