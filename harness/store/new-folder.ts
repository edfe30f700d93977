import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { atPath, errorCode } from '../support/errors.ts';

export const RESULTS_FOLDER = 'results';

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
