// Everything that is compressed is unpacked here: by 7-Zip, in a process of its own, to a pipe and never to the disk.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { type Message, message } from '../../messages/message.ts';
import { causeOf, HarnessError } from '../../support/errors.ts';
import { LIMITS } from '../limits.ts';
import { Unreadable } from '../uploaded-files.ts';
import { fallbackUnpacker, systemUnpacker } from './unpackers.ts';

export interface Span {
  readonly start: number;
  readonly length: number;
}

export interface SevenZipJob {
  readonly archive: Buffer;
  readonly format: string;
  readonly command: readonly string[];
  /** The parts of the output to keep, or else all of it. */
  readonly keep?: readonly Span[];
  /** Of the output, in bytes. */
  readonly limit: number;
  /** What is wrong with the archive if it passes the limit. */
  readonly pastLimit: Message;
}

/** With some password given, it reports a wrong one and does not ask. Its progress would mix with the output. */
const FLAGS = ['-pnone', '-bsp0', '-spd', '-mmt=1'];
/** Each may hold hundreds of MiB. */
const twoAtATime = pLimit(2);

/** Gives the kept parts of the output, and the length of the whole. */
export function sevenZip(job: SevenZipJob): Promise<{ pieces: Buffer[]; length: number }> {
  return twoAtATime(async () => {
    const system = await systemUnpacker();
    const unpacker = system && (system.unpacksRar || !job.format.startsWith('rar')) ? system : await fallbackUnpacker();
    const folder = await mkdtemp(join(tmpdir(), 'depot-judge-'));
    try {
      await writeFile(join(folder, 'archive'), job.archive);
      return await outputOf(unpacker.command([...job.command, `-t${job.format}`, ...FLAGS], folder), job);
    } finally {
      await rm(folder, { recursive: true, force: true, maxRetries: 8 });
    }
  }).catch((error: unknown) => {
    // A full disk is no damage to the archive.
    throw error instanceof Unreadable ? error : new HarnessError(`7-Zip could not run: ${causeOf(error)}`);
  });
}

async function outputOf(
  [file, ...args]: string[],
  { keep, limit, pastLimit }: SevenZipJob,
): ReturnType<typeof sevenZip> {
  const env = { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C.UTF-8' };
  const timeout = LIMITS.unpackSeconds * 1000;
  const child = spawn(file, args, { stdio: ['ignore', 'pipe', 'pipe'], env, timeout, killSignal: 'SIGKILL' });
  const parts = (keep ?? [{ start: 0, length: limit }]).map((span) => ({ ...span, chunks: [] as Buffer[] }));
  /** Those not yet passed, the next one last. */
  const ahead = parts.toSorted((a, b) => b.start - a.start);
  let length = 0;
  let complaints = '';
  child.stderr.on('data', (text) => {
    complaints = (complaints + text).slice(-2000);
  });
  child.stdout.on('data', (chunk: Buffer) => {
    const from = length;
    length += chunk.length;
    if (length > limit) child.kill('SIGKILL');
    while (ahead.length > 0 && ahead[ahead.length - 1].start + ahead[ahead.length - 1].length <= from) ahead.pop();
    for (let at = ahead.length - 1; at >= 0 && ahead[at].start < length; at--) {
      const { start, length: size, chunks } = ahead[at];
      chunks.push(chunk.subarray(Math.max(0, start - from), Math.max(0, start + size - from)));
    }
  });
  const [status] = await once(child, 'close');
  if (length > limit) throw new Unreadable(pastLimit);
  if (status === 0) return { pieces: parts.map(({ chunks }) => Buffer.concat(chunks)), length };
  if (child.killed) throw new Unreadable(message('archive.too-slow', { seconds: LIMITS.unpackSeconds }));
  // Killed from outside, or never started: that is the machine's doing.
  if (status === null || status === 127 || status === 137 || complaints.startsWith('bwrap:'))
    throw new Error(complaints.trim() || 'it was killed');
  if (/Wrong password/.test(complaints)) throw new Unreadable(message('file.password'));
  const wantedMemory = status === 8 || /allocate (required )?memory/i.test(complaints);
  throw new Unreadable(message(wantedMemory ? 'archive.too-much-memory' : 'archive.damaged'));
}

/** Serves many reads with one call of 7-Zip: those of one turn of the event loop, or all that come during a call. */
export function inBatches<T>(unpack: (items: readonly T[]) => Promise<Buffer[]>): (item: T) => Promise<Buffer> {
  let batch: { items: T[]; pieces: Promise<Buffer[]> } | undefined;
  let previous: Promise<unknown> = Promise.resolve();
  return async (item) => {
    if (!batch) {
      const items: T[] = [];
      const pieces = previous
        .then(() => new Promise(setImmediate))
        .then(() => {
          batch = undefined;
          return unpack(items);
        });
      batch = { items, pieces };
      previous = pieces.then(
        () => {},
        () => {},
      );
    }
    const at = batch.items.push(item) - 1;
    return (await batch.pieces)[at];
  };
}

/** Unpacks an archive whose files are `total` bytes together, and keeps these parts. Any other length means damage. */
export async function extract(
  archive: Buffer,
  format: string,
  { keep, total, switches = [] }: Extraction,
): Promise<Buffer[]> {
  const damaged = message('archive.damaged');
  const { pieces, length } = await sevenZip({
    archive,
    format,
    command: ['x', '-so', ...switches],
    keep,
    limit: total,
    pastLimit: damaged,
  });
  if (length !== total) throw new Unreadable(damaged);
  return pieces;
}

interface Extraction {
  readonly keep: readonly Span[];
  readonly total: number;
  readonly switches?: readonly string[];
}
