import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { SETTINGS_FILE } from '../store/files.ts';
import { RESULTS_FOLDER } from '../store/new-folder.ts';
import { type Facts, readFacts } from '../store/read-facts.ts';
import { unlessUnreadable } from '../support/unless-unreadable.ts';

const MOST_READ = 10;

/**
 * The run directories in the working directory and under its `results/`, the last played first. They only ever save
 * work, so one that cannot be read is passed over.
 */
export function* nearbyDirectories(except: string): Generator<Facts> {
  const played = ['.', RESULTS_FOLDER]
    .flatMap((parent) => foldersIn(parent))
    .filter((folder) => resolve(folder) !== resolve(except))
    .flatMap((folder) => unlessUnreadable(() => ({ folder, at: statSync(join(folder, SETTINGS_FILE)).mtimeMs })));
  for (const { folder } of played.sort((a, b) => b.at - a.at).slice(0, MOST_READ)) {
    yield* unlessUnreadable(() => readFacts(folder));
  }
}

function foldersIn(parent: string): string[] {
  const entries = unlessUnreadable(() => readdirSync(parent, { withFileTypes: true })).flat();
  return entries.filter((entry) => entry.isDirectory()).map(({ name }) => join(parent, name));
}
