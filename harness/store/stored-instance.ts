import type { Instance } from '../problems/problem.ts';
import { recentlyMade } from '../support/recently-made.ts';
import { readBlob } from './blobs.ts';
import type { StoredInstance } from './facts.ts';

/** More instances than a course has, since a server reads all of them for each upload. */
const KEPT_TEXTS = 64;

/** Gives stored instances their content, read from the directory when it is wanted. */
export function instanceReader(folder: string): (stored: StoredInstance) => Instance {
  const recent = recentlyMade<Buffer>(KEPT_TEXTS);
  const read = (hash: string): Buffer => recent(hash, () => readBlob(folder, 'instances', hash));
  return ({ name, hash, answer, checking }) => ({
    name,
    hash,
    answer,
    checking,
    text: () => read(hash),
    answerText: () => (answer === null ? Buffer.alloc(0) : read(answer)),
  });
}
