import {
  closeSync,
  existsSync,
  fdatasync,
  fdatasyncSync,
  fstatSync,
  openSync,
  readSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { atPath } from '../support/errors.ts';
import { MIB } from '../support/sizes.ts';
import { sealedLine, unseal } from './seal.ts';

const LINE_FEED = 10;

export interface Line {
  /** Counts from 1. */
  readonly number: number;
  readonly offset: number;
  /** Without its line feed. */
  readonly bytes: Buffer;
  /** False for a last line that a crash may have torn. */
  readonly ended: boolean;
}

/** The lines of a file that are not blank, a piece at a time, since a term's results would not fit in memory. */
export function* linesOf(path: string, from = 0): Generator<Line> {
  if (!existsSync(path)) return;
  const file = atPath(path, () => openSync(path, 'r'));
  try {
    let offset = from;
    let number = 1;
    for (let size = MIB / 4; ; ) {
      const space = Buffer.allocUnsafe(size);
      const piece = space.subarray(
        0,
        atPath(path, () => readSync(file, space, 0, size, offset)),
      );
      let start = 0;
      for (let end = piece.indexOf(LINE_FEED); end >= 0; end = piece.indexOf(LINE_FEED, start)) {
        if (end - start > 1) yield { number, offset: offset + start, bytes: piece.subarray(start, end), ended: true };
        number++;
        start = end + 1;
      }
      offset += start;
      if (piece.length < size) {
        if (start < piece.length) yield { number, offset, bytes: piece.subarray(start), ended: false };
        return;
      }
      if (start === 0) size *= 4;
    }
  } finally {
    closeSync(file);
  }
}

/** A file of facts, one a line, that is only ever appended to. */
export class Journal {
  private readonly path: string;
  private readonly file: number;
  private size: number;
  private torn = false;

  constructor(path: string) {
    this.path = path;
    this.file = atPath(path, () => openSync(path, 'a'));
    atPath(path, () => this.repairTail());
    this.size = fstatSync(this.file).size;
  }

  /** The facts outlive this process at once, and a power cut after `flush`. If it throws, none of them is stored. */
  append(...facts: readonly object[]): { offset: number; length: number } {
    const bytes = Buffer.from(facts.map(sealedLine).join(''));
    atPath(this.path, () => {
      try {
        this.cutTornWrite();
        writeFileSync(this.file, bytes);
      } catch (error) {
        this.torn = true;
        this.cutTornWrite();
        throw error;
      }
    });
    this.size += bytes.length;
    return { offset: this.size - bytes.length, length: bytes.length };
  }

  flush(): void {
    atPath(this.path, () => fdatasyncSync(this.file));
  }

  flushInBackground(): void {
    fdatasync(this.file, () => {});
  }

  close(): void {
    closeSync(this.file);
  }

  /** By path, since Windows does not let a descriptor that appends truncate. */
  private cutTornWrite(): void {
    if (this.torn) truncateSync(this.path, this.size);
    this.torn = false;
  }

  /** Cuts off a line that a crash tore, or ends one that lacks only its line feed. */
  private repairTail(): void {
    if ([...linesOf(this.path, Math.max(0, fstatSync(this.file).size - 1))].length === 0) return;
    for (const { offset, bytes, ended } of linesOf(this.path)) {
      if (ended) continue;
      if (unseal(bytes.toString())) writeFileSync(this.file, '\n');
      else truncateSync(this.path, offset);
    }
  }
}
