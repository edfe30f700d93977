import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { holdsClass } from '../../store/class-uploads.ts';
import { datedRunFolders, RESULTS_FOLDER } from '../../store/new-folder.ts';
import { type Facts, isRunDirectory, readFacts } from '../../store/read-facts.ts';
import { InputError } from '../../support/errors.ts';
import { unlessUnreadable } from '../../support/unless-unreadable.ts';
import { type History, historyOf } from './history.ts';

/** Each must be opened, so `run` looks no further back than this. */
const MOST_FOLDERS_AFTER_RUN = 30;

/** The history of a run directory, or of the ones that `run` without `--out` has left in a folder. */
export function readHistory(path: string): History {
  const dated = isRunDirectory(path) ? [] : datedRunFolders(path);
  if (dated.length === 0 && existsSync(path) && !isRunDirectory(path))
    throw new InputError(`${path}: not a run directory, and \`run\` has left none in it`);
  const directories = dated.length > 0 ? readExperiments(dated) : [readFacts(path)];
  const latest = directories.findLast(({ settings }) => settings)?.settings;
  if (latest === undefined) throw new InputError(`${path}: no program has been tried there yet`);
  return historyOf(path, directories, latest);
}

/** The history that a run has just added to, unless it holds a class. Without `--out` it is spread over the folders under results/. */
export function historyAfterRun(facts: Facts, out: string | undefined): History | undefined {
  const { settings, folder } = facts;
  if (settings === undefined || holdsClass(facts)) return undefined;
  const others =
    out === undefined ? datedRunFolders(RESULTS_FOLDER).filter((one) => resolve(one) !== resolve(folder)) : [];
  const directories = [...readExperiments(others.slice(1 - MOST_FOLDERS_AFTER_RUN)), facts];
  // It only adds remarks, so damage to an earlier revision does not fail the run.
  return unlessUnreadable(() => historyOf(out ?? RESULTS_FOLDER, directories, settings)).at(0);
}

/** Leaves out those that hold a class, or cannot be read. */
function readExperiments(folders: readonly string[]): Facts[] {
  return folders.flatMap((folder) => unlessUnreadable(() => readFacts(folder))).filter((facts) => !holdsClass(facts));
}
