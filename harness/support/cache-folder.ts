import { accessSync, constants, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

let temporaryRoot: string | undefined;

/** A folder, created if need be, for what can always be made again: builds, the supervisor, bounds. */
export function cacheFolder(name: string): string {
  const { DEPOT_JUDGE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  try {
    const base = DEPOT_JUDGE_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'depot-judge');
    return writableFolder(resolve(base, name));
  } catch {
    // A read-only home must not stop grading; builds then last for this process only.
    temporaryRoot ??= createTemporaryRoot();
    return writableFolder(join(temporaryRoot, name));
  }
}

function writableFolder(path: string): string {
  mkdirSync(path, { recursive: true, mode: 0o700 });
  accessSync(path, constants.W_OK);
  return path;
}

function createTemporaryRoot(): string {
  const path = mkdtempSync(join(tmpdir(), 'depot-judge-'));
  process.on('exit', () => rmSync(path, { recursive: true, force: true }));
  return path;
}
