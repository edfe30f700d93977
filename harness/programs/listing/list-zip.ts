import { crc32 } from 'node:zlib';
import yauzl, { type Entry as ZipEntry, type ZipFile } from 'yauzl';
import { type Message, message } from '../../messages/message.ts';
import { causeOf, HarnessError, InputError } from '../../support/errors.ts';
import { LIMITS } from '../limits.ts';
import { Unreadable } from '../uploaded-files.ts';
import { type Entry, type Flaw, type Listing, litterIn, withSafePaths } from './entry.ts';
import type { ArchiveOptions, Bytes } from './list-archive.ts';
import { decodeNames } from './names.ts';
import { unzip } from './unzip.ts';

const UNICODE_PATH_FIELD = 0x7075;
const FILE_TYPE_MASK = 0o170000;
const PLAIN_TYPES = [0, 0o100000, 0o040000];
const STORED = 0;
const DAMAGED = message('archive.damaged');

class BytesReader extends yauzl.RandomAccessReader {
  private readonly bytes: Bytes;

  constructor(bytes: Bytes) {
    super();
    this.bytes = bytes;
  }

  override read(
    into: Buffer,
    offset: number,
    length: number,
    start: number,
    done: (error: Error | null) => void,
  ): void {
    try {
      const copied = this.bytes.slice(start, length).copy(into, offset);
      process.nextTick(done, copied < length ? new Error('it ends too soon') : null);
    } catch (error) {
      process.nextTick(done, error as Error);
    }
  }
}

/** Reads only the zip's directory, for names as raw bytes and to find the few entries that are wanted. */
export async function listZip(bytes: Bytes, { encoding, isClass }: ArchiveOptions): Promise<Listing> {
  try {
    const options = { decodeStrings: false, autoClose: false };
    const zip = await yauzl.fromRandomAccessReaderPromise(new BytesReader(bytes), bytes.size, options);
    if (!isClass && zip.entryCount > LIMITS.archiveEntries)
      throw new Unreadable(message('archive.too-many-entries', { most: LIMITS.archiveEntries }));
    // A class may hold any number of .git folders, so each is kept as one entry from the start.
    const found = new Map<string | ZipEntry, ZipEntry>();
    for await (const entry of zip.eachEntry())
      found.set(litterIn(entry.fileNameRaw.toString('latin1')) ?? entry, entry);
    const zipEntries = [...found.values()];
    // Decoded before slashes are looked for, because the second byte of a Big5 character such as 功 is a backslash.
    const { names, notes } = decodeNames(zipEntries.map(rawName), encoding);
    const entries = zipEntries.map(
      (entry, at): Entry => ({
        path: names[at],
        size: entry.uncompressedSize,
        flaw: flawOf(entry),
        read: () => contentOf(entry, zip, bytes),
      }),
    );
    return { entries: withSafePaths(entries), notes };
  } catch (error) {
    const cause = causeOf(error).startsWith('End of central directory record')
      ? message('archive.cut-short')
      : causeOf(error);
    throw asUnreadable(error, message('archive.bad-zip', { cause }));
  }
}

function rawName({ generalPurposeBitFlag, fileNameRaw, extraFields }: ZipEntry): Buffer {
  if (!extraFields.some(({ id }) => id === UNICODE_PATH_FIELD)) return fileNameRaw;
  return Buffer.from(yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false));
}

function flawOf(entry: ZipEntry): Flaw | undefined {
  if (!PLAIN_TYPES.includes((entry.externalFileAttributes >>> 16) & FILE_TYPE_MASK)) return 'link';
  return entry.isEncrypted() ? 'password' : undefined;
}

async function contentOf(entry: ZipEntry, zip: ZipFile, bytes: Bytes): Promise<Buffer> {
  try {
    if (entry.compressedSize > 2 * entry.uncompressedSize + 1024) throw new Unreadable(DAMAGED);
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    const packed = bytes.slice(fileDataStart, entry.compressedSize);
    // Copied, or a small source would keep its whole archive in memory.
    const content = entry.compressionMethod === STORED ? Buffer.from(packed) : await unzip({ entry, packed });
    if (content.length !== entry.uncompressedSize || crc32(content) !== entry.crc32) throw new Unreadable(DAMAGED);
    return content;
  } catch (error) {
    throw asUnreadable(error, DAMAGED);
  }
}

function asUnreadable(error: unknown, cause: Message): unknown {
  const isExplained = [Unreadable, InputError, HarnessError].some((kind) => error instanceof kind);
  return isExplained ? error : new Unreadable(cause);
}
