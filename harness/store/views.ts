// Pages and gradebooks are computed from the facts, so those left in the directory go out of date with them.

import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { atPath } from '../support/errors.ts';
import { someNames } from '../support/plural.ts';
import { unusedPath } from '../support/unused-path.ts';
import { OWN_FILES, REPORT_FILE, STANDINGS_FILE } from './files.ts';

const OUTDATED_FOLDER = 'outdated';

/** Lists the views that were written into the directory under a name of the user's. */
const LIST_FILE = '.views';
const DEFAULT_NAME = /^((report|gradebook)\.(csv|xlsx|md)|feedback-.+\.html)$/;

type Note = (message: string) => void;

/** Notes a file that was computed from a run directory, if it lies within it. */
export function rememberView(folder: string, path: string): void {
  const name = relative(folder, path);
  if (isInside(name) && name !== REPORT_FILE && !DEFAULT_NAME.test(name))
    atPath(folder, () => appendFileSync(join(folder, LIST_FILE), `${name}\n`));
}

/** Every `run` writes these again, so they need not be kept. */
export function removeStandingsAndReport(folder: string): void {
  for (const name of [STANDINGS_FILE, REPORT_FILE]) rmSync(join(folder, name), { force: true });
}

/** Moves the views into `outdated/`, since someone may have written in them. `note` hears their names. */
export function setViewsAside(folder: string, note?: Note): void {
  atPath(folder, () => removeStandingsAndReport(folder));
  setMarkedViewsAside(folder, note);
}

/** The same after a mark, which changes neither the standings nor the page of results. */
export function setMarkedViewsAside(folder: string, note?: Note): void {
  const moved = atPath(folder, () => {
    const list = join(folder, LIST_FILE);
    const listed = existsSync(list) ? readFileSync(list, 'utf8').split('\n') : [];
    const names = [...new Set([...readdirSync(folder).filter((name) => DEFAULT_NAME.test(name)), ...listed])].filter(
      (name) => isInside(relative(folder, join(folder, name))) && existsSync(join(folder, name)),
    );
    for (const name of names) {
      const target = unusedPath(join(folder, OUTDATED_FOLDER, name));
      mkdirSync(dirname(target), { recursive: true });
      renameSync(join(folder, name), target);
    }
    rmSync(list, { force: true });
    return names;
  });
  if (moved.length > 0) note?.(`no longer current, so moved to ${folder}/${OUTDATED_FOLDER}: ${someNames(moved)}`);
}

function isInside(name: string): boolean {
  return !isAbsolute(name) && ![...OWN_FILES, '', '..', OUTDATED_FOLDER].includes(name.split(sep)[0]);
}
