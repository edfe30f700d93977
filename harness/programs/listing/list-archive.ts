import { closeSync, openSync, readSync } from 'node:fs';
import { message } from '../../messages/message.ts';
import { LIMITS, tooLarge } from '../limits.ts';
import { baseName, withoutExtension } from '../paths.ts';
import { Unreadable } from '../uploaded-files.ts';
import type { Entry, Listing } from './entry.ts';
import { onDisk } from './list-folder.ts';

export interface ArchiveOptions {
  /** Of names that are not Unicode. */
  readonly encoding?: string;
  /** A class's archive has no limit on entries, and is unpacked once for all its teams. */
  readonly isClass?: boolean;
}

/** An archive's bytes, in memory or on the disk. */
export interface Bytes {
  readonly size: number;
  slice(start: number, length: number): Buffer;
}

/** 7-Zip's name for each format, by its first bytes: students rename a rar to .zip to get past a site's filter. */
const SIGNATURES: ReadonlyArray<readonly [format: string, hex: RegExp]> = [
  ['zip', /^504b/],
  ['7z', /^377abcaf271c/],
  ['rar', /^526172211a0700/],
  ['rar5', /^526172211a0701/],
  ['gzip', /^1f8b/],
  ['bzip2', /^425a68/],
  ['xz', /^fd377a585a00/],
  ['zstd', /^28b52ffd/],
  ['tar', /^.{514}7573746172/],
];
const COMPRESSORS = ['gzip', 'bzip2', 'xz', 'zstd'];

/** Lists an archive without unpacking its files, as far as its format allows. */
export async function listArchive(archive: Entry, options: ArchiveOptions = {}): Promise<Listing> {
  const bytes = archive.location ? diskBytes(archive.location, archive.size) : memoryBytes(await archive.read());
  // The oldest tars have no signature, and a zip may have anything before its first entry.
  const format = formatOf(bytes) ?? /\.(tar|zip)$/.exec(archive.path.toLowerCase())?.[1];
  if (format === undefined) throw new Unreadable(message('archive.unknown'));
  if (format === 'zip') return await (await import('./list-zip.ts')).listZip(bytes, options);
  if (bytes.size > LIMITS.archiveBytes)
    throw new Unreadable(tooLarge(LIMITS.archiveBytes, 'an archive that is no zip'));
  const { decompress, listSolid } = await import('./list-solid.ts');
  if (!COMPRESSORS.includes(format)) return await listSolid(bytes.slice(0, bytes.size), format, options);

  const content = await decompress(bytes.slice(0, bytes.size), format, LIMITS.archiveBytes);
  const isTar = formatOf(memoryBytes(content)) === 'tar' || /\.t(ar\.\w+|gz|bz2?|xz)$/i.test(archive.path);
  if (isTar) return await listSolid(content, 'tar', options);
  const path = withoutExtension(baseName(archive.path));
  return { entries: [{ path, size: content.length, read: async () => content }], notes: [] };
}

/** Whether a file is an archive whatever its name. Text may start with a signature's letters, but holds no zero byte. */
export function holdsArchive(content: Buffer): boolean {
  return formatOf(memoryBytes(content)) !== undefined && content.includes(0);
}

function formatOf(bytes: Bytes): string | undefined {
  const start = bytes.slice(0, Math.min(bytes.size, 262)).toString('hex');
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
}

function memoryBytes(content: Buffer): Bytes {
  return { size: content.length, slice: (start, length) => content.subarray(start, start + length) };
}

/** Opened for each read, so that hundreds of listings hold no file open. */
function diskBytes(location: Buffer, size: number): Bytes {
  const slice = (start: number, length: number): Buffer => {
    const file = openSync(location, 'r');
    try {
      const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - start)));
      return bytes.subarray(0, bytes.length && readSync(file, bytes, 0, bytes.length, start));
    } finally {
      closeSync(file);
    }
  };
  return { size, slice: (start, length) => onDisk(location, () => slice(start, length)) };
}
