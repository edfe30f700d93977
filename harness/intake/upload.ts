import { isUtf8 } from 'node:buffer';
import type { Program } from '../build/program.ts';
import type { Receipt } from '../course/receipt.ts';
import { decodeLegacy } from '../input/decode.ts';
import { InputError } from '../support/errors.ts';
import { MIB } from '../support/sizes.ts';

/** A file from a folder or an archive. */
export interface UploadedFile {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly content: Buffer;
}

/** One team's files, before anything is known of their language. */
export interface TeamFiles {
  readonly name: string;
  /** Where it came from, for messages. */
  readonly origin: string;
  readonly files: readonly UploadedFile[];
  readonly notes: readonly string[];
}

/** A file, or a whole folder, that came in and is part of no program. */
export interface UnusedFile {
  readonly path: string;
  readonly reason: string;
}

/** One attempt's files as they came, with who sent them and when. */
export interface Upload extends Receipt {
  /** All that a program could be made of, under any choice of main file. */
  readonly files: readonly UploadedFile[];
  readonly unused: readonly UnusedFile[];
  /** Why it cannot be read: a password, damage or a limit. */
  readonly fault: string | null;
  readonly notes: readonly string[];
  /** Only for built-in strategies and named scripts, which are bundled from the disk. */
  readonly program?: Program;
}

const MOST_FILES = 20_000;
const MOST_FILE_MIB = 64;
export const MOST_TOTAL_MIB = 512;

/** Counts what is about to be read, archives within archives included, and refuses too much before reading it. */
export class IntakeBudget {
  private files = 0;
  private bytes = 0;

  spend(source: string, path: string, size: number): void {
    this.files++;
    this.bytes += size;
    if (size > MOST_FILE_MIB * MIB)
      throw new InputError(`${source}: ${path} is larger than ${MOST_FILE_MIB} MiB, the limit for one file`);
    if (this.files > MOST_FILES) throw new InputError(`${source}: more than ${MOST_FILES} files, the limit`);
    if (this.bytes > MOST_TOTAL_MIB * MIB)
      throw new InputError(`${source}: more than ${MOST_TOTAL_MIB} MiB of files, the limit`);
  }
}

/** What operating systems, editors and version control leave behind. Nobody needs telling of these. */
export function isLitter(name: string): boolean {
  return /^(__MACOSX|\._.*|\.DS_Store|Thumbs\.db|desktop\.ini|\.git\w*|\.svn|\.vs|\.vscode|\.idea|__pycache__|node_modules|CMakeFiles)$/i.test(
    name,
  );
}

/** A name written on a Traditional Chinese Windows is Big5; one from macOS is decomposed. */
export function decodeName(raw: Buffer): string {
  return (isUtf8(raw) ? raw.toString() : decodeLegacy(raw).text).normalize('NFC');
}

export function withoutExtension(name: string): string {
  return name.replace(/(?<=.)\.[^./]*$/, '');
}

/** The one folder that holds all these files, if there is one. */
export function singleTopFolder(files: readonly UploadedFile[]): string | undefined {
  const top = files[0]?.path.split('/')[0];
  return files.every(({ path }) => path.startsWith(`${top}/`)) ? top : undefined;
}

/** The files under a folder, with paths relative to it. */
export function filesUnder(files: readonly UploadedFile[], folder: string): UploadedFile[] {
  const inside = files.filter(({ path }) => path.startsWith(`${folder}/`));
  return inside.map(({ path, content }) => ({ path: path.slice(folder.length + 1), content }));
}
