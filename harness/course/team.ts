import type { Text } from '../messages/message.ts';
import { namesPath } from '../support/path-pattern.ts';
import type { Exception } from './exceptions.ts';
import type { Receipt } from './receipt.ts';

/** The part of a submission that decides whether it counts. */
export interface Candidate extends Receipt {
  readonly id: number;
  readonly files: ReadonlyArray<{ readonly path: string; readonly hash: string }>;
  readonly fault?: Text | null;
  /** What has been made of the files, if anything has yet. */
  readonly program?: { readonly files: readonly unknown[]; readonly fault: Text | null } | null;
  /** What a person must decide before it may count. */
  readonly question?: string;
}

export interface Team<S> {
  readonly name: string;
  /** The one that counts, or the last of those that do. */
  readonly submission: S | null;
  /** All that count, oldest first: one program, or any number of uploads of answers. */
  readonly counted: readonly S[];
  /** All of the team's, oldest first. */
  readonly submissions: readonly S[];
  /** Those among them that came late, counted or not. */
  readonly late: readonly S[];
  /** The origins of its uploads that `ignore` leaves out. */
  readonly ignored: readonly string[];
  readonly absence: 'no upload' | 'late only' | null;
  readonly exception: Exception | undefined;
  /** Why this submission counts and the others do not. They name no other team's upload. */
  readonly notes: readonly Text[];
}

/** The submissions that an exception's `upload` names: by where they came from or else by a file in them. */
export function uploadsNamed<S extends Candidate>(upload: string, submissions: readonly S[]): S[] {
  const byOrigin = submissions.filter(({ origin }) => origin === upload || namesPath(upload, origin));
  if (byOrigin.length > 0) return byOrigin;
  return submissions.filter(
    ({ uploader, files }) => namesPath(upload, uploader.label) || files.some(({ path }) => namesPath(upload, path)),
  );
}
