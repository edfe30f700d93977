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

/** The receipt of an upload of which only the name is known. */
export function bareReceipt(label: string): Omit<Receipt, 'source' | 'origin'> {
  return {
    uploader: { label, ids: [], name: null, team: null },
    receivedAt: null,
    sequence: null,
    markedLate: false,
  };
}
