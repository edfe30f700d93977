import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { atPath, causeOf, errorCode, InputError } from '../support/errors.ts';
import { contentHash } from '../support/hash.ts';
import { MIB } from '../support/sizes.ts';
import { writeAtomically } from '../support/write-file.ts';
import { writeDurably } from './durable.ts';

const EXTENSIONS = { instances: '.txt', plans: '.txt.gz', logs: '.txt', sources: '', reports: '.pdf' } as const;

export type BlobKind = keyof typeof EXTENSIONS;

/** Relative to the run directory. */
export function blobPath(kind: BlobKind, hash: string): string {
  return `${kind}/${hash}${EXTENSIONS[kind]}`;
}

/** Reads content by its hash. Throws an `InputError` that names a missing or altered file. */
export function readBlob(folder: string, kind: BlobKind, hash: string): Buffer {
  const path = join(folder, blobPath(kind, hash));
  let content: Buffer;
  try {
    content = readFileSync(path);
    if (kind === 'plans') content = gunzipSync(content, { maxOutputLength: 256 * MIB, chunkSize: 128 * 1024 });
  } catch (error) {
    throw new InputError(`${path}: ${errorCode(error) === 'ENOENT' ? 'missing' : `unreadable (${causeOf(error)})`}`);
  }
  if (contentHash(content) !== hash) throw new InputError(`${path}: altered; its content no longer matches its name`);
  return content;
}

/** Stores content under its hash, so that nothing is overwritten and equal plans are kept once. */
export class BlobWriter {
  private readonly folder: string;
  private readonly intact = new Set<string>();

  constructor(folder: string) {
    this.folder = folder;
    for (const kind of ['instances', 'plans', 'logs', 'sources'])
      atPath(folder, () => mkdirSync(join(folder, kind), { recursive: true }));
  }

  /** Whether the file is there and unaltered. */
  has(kind: BlobKind, hash: string): boolean {
    if (this.intact.has(kind + hash)) return true;
    if (!existsSync(join(this.folder, blobPath(kind, hash)))) return false;
    try {
      readBlob(this.folder, kind, hash);
    } catch {
      return false;
    }
    this.intact.add(kind + hash);
    return true;
  }

  /** Like `put`, for what exists nowhere else: once it returns, the content outlasts a power cut. */
  putDurably(content: Uint8Array, kind: BlobKind = 'sources'): string {
    const hash = contentHash(content);
    writeDurably(join(this.folder, blobPath(kind, hash)), content);
    return hash;
  }

  /** Returns the content's hash. Writing it again also repairs a damaged copy. */
  put(kind: BlobKind, content: Uint8Array): string {
    const hash = contentHash(content);
    if (!this.has(kind, hash)) {
      // The fastest level already shrinks a plan, which is nearly all zeros, twentyfold.
      writeAtomically(
        join(this.folder, blobPath(kind, hash)),
        kind === 'plans' ? gzipSync(content, { level: 1 }) : content,
      );
      this.intact.add(kind + hash);
    }
    return hash;
  }
}
