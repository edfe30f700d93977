// Starting 7-Zip takes longer than unpacking a team's sources, so the wanted entries of many zips go to it as one zip.

import type { Entry as ZipEntry } from 'yauzl';
import { LIMITS } from '../limits.ts';
import { Unreadable } from '../uploaded-files.ts';
import { extract, inBatches } from './seven-zip.ts';

interface Packed {
  readonly entry: ZipEntry;
  readonly packed: Buffer;
}

/** A zip without the Zip64 extension holds no more. */
const MOST_ENTRIES = 65_000;

/** Gives no bytes for an entry that cannot be unpacked. */
export const unzip = inBatches(unzipAll);

async function unzipAll(items: readonly Packed[]): Promise<Buffer[]> {
  let total = 0;
  const keep = items.map(({ entry }) => {
    total += entry.uncompressedSize;
    return { start: total - entry.uncompressedSize, length: entry.uncompressedSize };
  });
  try {
    if (items.length > MOST_ENTRIES || total > LIMITS.solidBytes) throw new Unreadable('too much at once');
    return await extract(zipOf(items), 'zip', { keep, total });
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    if (items.length === 1) return [Buffer.alloc(0)];
    // One team's damaged entry must not fail another's.
    const half = items.length >> 1;
    return [...(await unzipAll(items.slice(0, half))), ...(await unzipAll(items.slice(half)))];
  }
}

function zipOf(items: readonly Packed[]): Buffer {
  const [members, directory]: Buffer[][] = [[], []];
  let offset = 0;
  for (const { entry, packed } of items) {
    const [local, central] = [Buffer.alloc(31), Buffer.alloc(47)];
    local.write('PK\x03\x04');
    central.write('PK\x01\x02');
    for (const fields of [local.subarray(4), central.subarray(6)]) {
      fields.writeUInt16LE(entry.versionNeededToExtract, 0);
      // Only the method's own options: the sizes are given here, and not after the data.
      fields.writeUInt16LE(entry.generalPurposeBitFlag & 0b110, 2);
      fields.writeUInt16LE(entry.compressionMethod, 4);
      fields.writeUInt32LE(entry.crc32, 10);
      fields.writeUInt32LE(packed.length, 14);
      fields.writeUInt32LE(entry.uncompressedSize, 18);
      fields.writeUInt16LE(1, 22);
      fields.write('a', fields.length - 1);
    }
    central.writeUInt32LE(offset, 42);
    offset += local.length + packed.length;
    members.push(local, packed);
    directory.push(central);
  }
  const end = Buffer.alloc(22);
  end.write('PK\x05\x06');
  end.writeUInt16LE(items.length, 8);
  end.writeUInt16LE(items.length, 10);
  end.writeUInt32LE(47 * items.length, 12);
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...members, ...directory, end]);
}
