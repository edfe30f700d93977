import { join } from 'node:path';
import { type BlobKind, blobPath, readBlob } from '../store/blobs.ts';
import { InputError } from '../support/errors.ts';

export interface Difference {
  /** Relative to the run directory, so that a copy gives the same report. */
  readonly file: string;
  readonly message: string;
}

/** Reads a run directory's files for `verify`, and collects what is wrong with them. */
export class Evidence {
  readonly differences: Difference[] = [];
  private readonly folder: string;
  private readonly reported = new Set<string>();
  private readonly seen = new Set<string>();

  constructor(folder: string) {
    this.folder = folder;
  }

  get filesChecked(): number {
    return this.seen.size;
  }

  report(file: string, message: string): void {
    const line = `${file}: ${message}`;
    if (!this.reported.has(line)) this.differences.push({ file, message });
    this.reported.add(line);
  }

  /** The file's content, or undefined if it is missing or altered. Each such file is reported once, as `what`. */
  read(kind: BlobKind, hash: string, what: string): Buffer | undefined {
    const file = blobPath(kind, hash);
    const isNew = !this.seen.has(file);
    this.seen.add(file);
    try {
      return readBlob(this.folder, kind, hash);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (isNew) this.report(file, `${this.causeIn(error, file)} (${what})`);
      return undefined;
    }
  }

  /** Like `read`, where the content is not needed. */
  require(kind: BlobKind, hash: string, what: string): void {
    if (!this.seen.has(blobPath(kind, hash))) this.read(kind, hash, what);
  }

  /** An error's message without the path that it starts with. */
  private causeIn(error: InputError, file: string): string {
    return error.message.replace(`${join(this.folder, file)}: `, '');
  }
}
