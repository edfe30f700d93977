import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { atPath, errorCode } from '../support/errors.ts';
import { unlessUnreadable } from '../support/unless-unreadable.ts';

export const RESULTS_FOLDER = 'results';

const DATED_NAME = /^\d{4}-\d\d-\d\d_\d{6}(-\d+)?$/;

/** The folders in `parent` that `newRunFolder` named, oldest first. */
export function datedRunFolders(parent: string): string[] {
  const names = unlessUnreadable(() => readdirSync(parent)).flat();
  const dated = names.filter((name) => DATED_NAME.test(name));
  return dated.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).map((name) => join(parent, name));
}

/** Creates `results/<local date and time>`, with a number added if another run took that second. */
export function newRunFolder(): string {
  const now = new Date();
  const stamp = new Date(now.getTime() - 60_000 * now.getTimezoneOffset())
    .toISOString()
    .slice(0, 19)
    .replace('T', '_')
    .replaceAll(':', '');
  return atPath(RESULTS_FOLDER, () => {
    mkdirSync(RESULTS_FOLDER, { recursive: true });
    for (let copy = 1; ; copy++) {
      const folder = join(RESULTS_FOLDER, copy === 1 ? stamp : `${stamp}-${copy}`);
      try {
        mkdirSync(folder);
        return folder;
      } catch (error) {
        if (errorCode(error) !== 'EEXIST') throw error;
      }
    }
  });
}
