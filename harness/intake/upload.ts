import type { Receipt } from '../course/receipt.ts';
import type { Program } from '../programs/build/program.ts';
import type { UploadContents } from '../programs/uploaded-files.ts';

/** One attempt's files as they came, with who sent them and when. */
export interface Upload extends Receipt, UploadContents {
  /** Only for built-in strategies and named scripts, which are bundled from the disk. */
  readonly program?: Program;
  /** What a person must decide before this upload may count, such as a logged file that is missing. */
  readonly question?: string;
}

/** Starts the origin of a built-in strategy, where a file has its path. */
const BUILT_IN_ORIGIN = 'the built-in ';

export function isBuiltIn({ origin }: Pick<Receipt, 'origin'>): boolean {
  return origin.startsWith(BUILT_IN_ORIGIN);
}

/** The files that the author wrote: all but the bundle that we make of a named script. */
export function givenFilesOf<File extends { readonly path: string }>({ files }: { files: readonly File[] }): File[] {
  return files.filter(({ path }) => !/^depot-bundle\.[cm]js$/.test(path));
}

/** The receipt of an upload of which only the name is known. */
export function bareReceipt(label: string): Omit<Receipt, 'source' | 'origin'> {
  return {
    uploader: { label, ids: [], name: null, team: null },
    receivedAt: null,
    sequence: null,
    markedLate: false,
  };
}
