import type { Program } from '../build/program.ts';
import type { Receipt } from '../course/receipt.ts';

/** A file from a folder or an archive. */
export interface UploadedFile {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly content: Buffer;
}

/** A file, or a whole folder, that came in and is part of no program. */
export interface UnusedFile {
  readonly path: string;
  readonly reason: string;
}

export interface UploadContents {
  /** All that a program could be made of, under any choice of main file. */
  readonly files: readonly UploadedFile[];
  readonly unused: readonly UnusedFile[];
  /** Why it cannot be read: a password, damage or a limit. */
  readonly fault: string | null;
  readonly notes: readonly string[];
}

/** One attempt's files as they came, with who sent them and when. */
export interface Upload extends Receipt, UploadContents {
  /** Only for built-in strategies and named scripts, which are bundled from the disk. */
  readonly program?: Program;
  /** What a person must settle before this upload may count, such as a logged file that is missing. */
  readonly question?: string;
}

/** Something is wrong with one upload. It costs that team alone, and never stops a command. */
export class Unreadable extends Error {
  override readonly name = 'Unreadable';
}

/** The receipt of an upload that says nothing of itself but its name. */
export function bareReceipt(label: string): Omit<Receipt, 'source' | 'origin'> {
  return {
    uploader: { label, ids: [], name: null, team: null },
    receivedAt: null,
    sequence: null,
    markedLate: false,
  };
}

/** A Buffer that crosses between threads arrives as a plain array. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
