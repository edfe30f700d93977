import { english } from '../messages/english.ts';
import type { Text } from '../messages/message.ts';

/** A file from a folder or an archive. */
export interface UploadedFile {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly content: Buffer;
}

/** A file, or a whole folder, that came in and is part of no program. */
export interface UnusedFile {
  readonly path: string;
  /** For staff, in English. A student reads the upload's notes. */
  readonly reason: string;
}

export interface UploadContents {
  /** All that a program could be made of, under any choice of main file. */
  readonly files: readonly UploadedFile[];
  readonly unused: readonly UnusedFile[];
  /** Why it cannot be read: a password, damage or a limit. */
  readonly fault: Text | null;
  readonly notes: readonly Text[];
}

/** Something is wrong with one upload. It costs that team alone, and never stops a command. */
export class Unreadable extends Error {
  override readonly name = 'Unreadable';
  readonly reason: Text;

  constructor(reason: Text) {
    super(english(reason));
    this.reason = reason;
  }
}
