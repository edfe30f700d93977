import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheFolder } from '../support/cache-folder.ts';
import { contentHash } from '../support/hash.ts';
import type { ProgramFile } from './program.ts';

export interface Compilation {
  /** Why it failed, or null. */
  readonly error: string | null;
  /** What the tools printed. */
  readonly log: string;
}

export interface Build extends Compilation {
  /** Holds the files and what was made of them; gone if the build failed. */
  readonly folder: string;
}

type Files = ReadonlyArray<Pick<ProgramFile, 'path' | 'content'>>;

function placeOf(identity: readonly unknown[]): string {
  return join(cacheFolder('builds'), contentHash(JSON.stringify(identity)));
}

export function isCached(identity: readonly unknown[]): boolean {
  return existsSync(join(placeOf(identity), 'log'));
}

/** Builds in a new folder and moves it into the cache whole, so that two harnesses never see half a build. */
export async function cachedBuild(
  identity: readonly unknown[],
  files: Files,
  make: (folder: string) => Promise<Compilation>,
): Promise<Build> {
  const place = placeOf(identity);
  const folder = join(place, 'program');
  if (isCached(identity)) return { folder, error: null, log: readFileSync(join(place, 'log'), 'utf8') };
  return await inDraft(files, async (draft) => {
    const attempt = await make(draft);
    if (attempt.error === null) {
      writeFileSync(join(dirname(draft), 'log'), attempt.log);
      publish(dirname(draft), place);
    }
    return { folder, ...attempt };
  });
}

/** Does some work in a temporary folder that holds these files. */
export async function inDraft<T>(files: Files, work: (folder: string) => Promise<T>): Promise<T> {
  const parent = mkdtempSync(join(cacheFolder('builds'), 'draft-'));
  try {
    writeForAnyUser(join(parent, 'program'), files);
    return await work(join(parent, 'program'));
  } finally {
    rmSync(parent, { recursive: true, force: true });
  }
}

function publish(draft: string, place: string): void {
  try {
    renameSync(draft, place);
  } catch (error) {
    // Another harness may have finished the same build first.
    if (!existsSync(join(place, 'log'))) throw error;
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
    makeFolder(dirname(join(root, path)));
    writeFileSync(join(root, path), content);
    chmodSync(join(root, path), 0o755);
  }
}
