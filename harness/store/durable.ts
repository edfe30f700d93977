import { closeSync, fsyncSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { atPath } from '../support/errors.ts';
import { writeAtomically } from '../support/write-file.ts';

/** Like `writeAtomically`, and once it returns the file outlasts a power cut. */
export function writeDurably(path: string, content: string | Uint8Array): void {
  writeAtomically(path, content, { flush: true });
  flushFolder(dirname(path));
}

/** A new name is on the disk only once its folder is. Windows cannot open a folder, and has no need to. */
export function flushFolder(folder: string): void {
  if (process.platform === 'win32') return;
  const file = atPath(folder, () => openSync(folder, 'r'));
  try {
    fsyncSync(file);
  } catch {
    // Some network file systems flush files only.
  } finally {
    closeSync(file);
  }
}
