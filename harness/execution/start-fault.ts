import { statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { HarnessError } from '../support/errors.ts';
import { findTool } from './find-tool.ts';
import type { Command } from './slot.ts';

/** For a command that did not start: throws a `HarnessError` unless the program's own file can be the cause. */
export function requireOwnFault({ argv, programFolder }: Command, startError: string): void {
  const file = resolve(programFolder, argv(programFolder)[0]);
  if (!file.startsWith(programFolder + sep)) throw new HarnessError(`${file} could not be started (${startError})`);
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats?.isFile() && (stats.mode & 0o100) !== 0 && findTool(file) === undefined) {
    throw new HarnessError(
      `the disk that holds ${programFolder} lets no program run; set DEPOT_JUDGE_CACHE to a folder on another`,
    );
  }
}
