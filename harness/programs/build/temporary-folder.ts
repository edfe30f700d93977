import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheFolder } from '../../support/cache-folder.ts';
import { writablePath } from './file-names.ts';
import type { ProgramFile } from './program.ts';

export type Files = ReadonlyArray<Pick<ProgramFile, 'path' | 'content'>>;

/** Does some work in a temporary folder that holds these files. */
export async function inTemporaryFolder<T>(files: Files, work: (folder: string) => Promise<T>): Promise<T> {
  const parent = mkdtempSync(join(cacheFolder('builds'), 'draft-'));
  try {
    writeForAnyUser(join(parent, 'program'), files);
    return await work(join(parent, 'program'));
  } finally {
    // A virus scanner may still hold a new program open.
    rmSync(parent, { recursive: true, force: true, maxRetries: 8 });
  }
}

/** The sandbox may build as another user. The folder above stays private to ours. */
function writeForAnyUser(root: string, files: Files): void {
  const makeFolder = (path: string): void => {
    if (existsSync(path)) return;
    makeFolder(dirname(path));
    mkdirSync(path);
    chmodSync(path, 0o777);
  };
  makeFolder(root);
  for (const { path, content } of files) {
    const place = join(root, writablePath(path));
    makeFolder(dirname(place));
    writeFileSync(place, content);
    chmodSync(place, 0o755);
  }
}
