import { message } from '../../messages/message.ts';
import { MIB } from '../../support/sizes.ts';
import { LIMITS, tooLarge } from '../limits.ts';
import { Unreadable } from '../uploaded-files.ts';
import { type Entry, type Listing, withSafePaths } from './entry.ts';
import type { ArchiveOptions } from './list-archive.ts';
import { decodeNames } from './names.ts';
import { extract, inBatches, type Span, sevenZip } from './seven-zip.ts';

const LISTING_BYTES = 48 * MIB;
/** That a command line has room to name. */
const MOST_LINKS = 500;

interface Member extends Span {
  readonly name: Buffer;
  readonly isLink: boolean;
}

/** A 7z, rar or tar. 7-Zip gives its files as one stream in the listing's order, of which only the wanted are kept. */
export async function listSolid(archive: Buffer, format: string, options: ArchiveOptions): Promise<Listing> {
  const { pieces } = await sevenZip({
    archive,
    format,
    command: ['l', '-slt', '-ba', ...(process.platform === 'win32' ? ['-sccUTF-8'] : [])],
    limit: LISTING_BYTES,
    pastLimit: message('archive.too-long-to-list'),
  });
  const members = membersIn(pieces[0].toString('latin1').replaceAll('\r\n', '\n'), format);
  const links = members.filter(({ isLink }) => isLink && format === 'rar5');
  const excluded = links.slice(0, MOST_LINKS).map(({ name }) => `-x!${name}`);
  const total = members.reduce((sum, { length }) => sum + length, 0);
  if (total > LIMITS.solidBytes)
    throw new Unreadable(message('file.too-large-unpacked', { fault: tooLarge(LIMITS.solidBytes, 'a 7z or rar') }));

  const unpack = async (spans: readonly Span[]): Promise<Buffer[]> => {
    const keep = spans.map(({ start, length }) => ({ start, length }));
    return await extract(archive, format, { keep, total, switches: excluded });
  };
  const everything = options.isClass ? await unpack(members) : undefined;
  const read = inBatches(unpack);
  const { names, notes } = decodeNames(
    members.map(({ name }) => name),
    options.encoding,
  );
  const entries = members.map(
    (member, at): Entry => ({
      path: names[at],
      size: member.length,
      flaw: member.isLink ? 'link' : undefined,
      read: async () => everything?.[at] ?? (await read(member)),
    }),
  );
  return { entries: withSafePaths(entries), notes };
}

/** The one file in a gzip, bzip2, xz or zstd stream. */
export async function decompress(archive: Buffer, format: string, limit: number): Promise<Buffer> {
  const pastLimit = message('file.too-large-unpacked', { fault: tooLarge(limit, 'a compressed tar or file') });
  const { pieces } = await sevenZip({ archive, format, command: ['x', '-so'], limit, pastLimit });
  return pieces[0];
}

function membersIn(listing: string, format: string): Member[] {
  const members: Member[] = [];
  let start = 0;
  for (const block of listing.split('\n\n')) {
    const field = (name: string): string => new RegExp(`(?:^|\\n)${name} = ([^\\n]*)`).exec(block)?.[1] ?? '';
    const [name, attributes] = [field('Path'), `${field('Attributes')} ${field('Mode')}`];
    if (field('Size') === '' || field('Folder') === '+' || /^[A-Z]*D/.test(attributes)) continue;
    if (field('Encrypted') === '+') throw new Unreadable(message('file.password'));
    const isLink = /(^| )[lcbps][-r][-w]/.test(attributes) || field('Symbolic Link') + field('Hard Link') !== '';
    // A RAR 5 link has a size and no data, which 7-Zip takes for damage unless it is passed over.
    const length = isLink && format === 'rar5' ? 0 : Number(field('Size'));
    members.push({ name: Buffer.from(name, 'latin1'), start, length, isLink });
    start += length;
  }
  return members;
}
