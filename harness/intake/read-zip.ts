import { on } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { causeOf, InputError } from '../support/errors.ts';
import { decodeName, type IntakeBudget, isLitter, type UploadedFile } from './upload.ts';

const UNICODE_PATH_FIELD = 0x7075;
const FILE_TYPE_MASK = 0o170000;
const PLAIN_TYPES = [0, 0o100000, 0o040000];

/** Every file in a zip archive, in memory. The whole listing is vetted before anything is inflated. */
export async function readZip(source: string, bytes: Buffer, budget: IntakeBudget): Promise<UploadedFile[]> {
  try {
    const zip = await promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer)(bytes, { decodeStrings: false });
    const entries = new Map<string, Entry>();
    for await (const [entry] of on(zip, 'entry', { close: ['end'] }) as AsyncIterable<[Entry]>) {
      const path = vettedPath(source, entry);
      budget.spend(source, path ?? 'an entry', path === undefined ? 0 : entry.uncompressedSize);
      if (path === undefined) continue;
      if (entries.has(path)) throw new InputError(`${source}: ${path} is in the archive twice`);
      entries.set(path, entry);
    }
    const files: UploadedFile[] = [];
    for (const [path, entry] of entries) {
      const folders = path.split('/').map((_, depth, parts) => parts.slice(0, depth).join('/'));
      const clash = folders.find((folder) => entries.has(folder));
      if (clash) throw new InputError(`${source}: ${clash} is both a file and a folder`);
      // The library checks each size against the listing, but not the checksum.
      const content = await buffer(await promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip))(entry));
      if (zlib.crc32 && zlib.crc32(content) !== entry.crc32)
        throw new InputError(`${source}: ${path} is damaged; download it again`);
      files.push({ path, content });
    }
    return files;
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`${source}: not a readable zip archive (${causeOf(error)})`);
  }
}

/** Undefined for a folder or litter. */
function vettedPath(source: string, entry: Entry): string | undefined {
  const { generalPurposeBitFlag, fileNameRaw, extraFields } = entry;
  const hasUnicodeName = extraFields.some(({ id }) => id === UNICODE_PATH_FIELD);
  // Decoded first, because the second byte of a Big5 character such as 功 is a backslash.
  const name = hasUnicodeName
    ? yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false).normalize('NFC')
    : decodeName(fileNameRaw).replaceAll('\\', '/');
  const parts = name.split('/').filter((part) => part !== '' && part !== '.');
  const refuse = (cause: string): never => {
    throw new InputError(`${source}: the entry ${name} ${cause}`);
  };
  if (parts.includes('..') || (parts.length > 0 && /^(\/|[a-z]:\/)/i.test(name)))
    refuse('leaves the folder, which is not accepted');
  if (name.includes('\0') || parts.some((part) => Buffer.byteLength(part) > 255) || name.length > 1000)
    refuse('has a name that no file can have');
  if (name.endsWith('/') || parts.length === 0 || parts.some(isLitter)) return undefined;
  if (!PLAIN_TYPES.includes((entry.externalFileAttributes >>> 16) & FILE_TYPE_MASK))
    refuse('is a link or a device, which is not accepted');
  if (entry.isEncrypted()) refuse('needs a password; unpack the archive and give the folder');
  return parts.join('/');
}
