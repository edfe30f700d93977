import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RESULTS_FOLDER } from '../store/new-folder.ts';
import { isRunDirectory } from '../store/read-facts.ts';
import { atPath, InputError } from '../support/errors.ts';
import type { Listener } from '../tournament/listener.ts';
import { playAfresh } from '../tournament/operations.ts';
import type { Options } from '../tournament/options.ts';
import { openTournament } from '../tournament/play-tournament.ts';
import type { Tournament } from '../tournament/tournament.ts';
import type { Tuning } from './api.ts';

const TUNE_FOLDER = join(RESULTS_FOLDER, 'tune');
/** Holds the last answer, and marks the directory as one that `tune` may take over. */
const ANSWER_FILE = 'tune.json';

/** Opens a tournament of just this program. Nothing of an earlier tuning carries over but results. The caller must close it. */
export async function openTuning(program: string, given: Options, listener: Listener): Promise<Tournament> {
  const out = given.out ?? TUNE_FOLDER;
  if (isRunDirectory(out) && !existsSync(join(out, ANSWER_FILE))) {
    throw new InputError(`${out} holds a tournament, which tuning would replace; choose another --out`);
  }
  const options = { ...given, out, entrants: [program], replace: true, bounds: false };
  const tournament = await openTournament(options, listener, () => playAfresh);
  if (!existsSync(join(out, ANSWER_FILE))) saveAnswer(out, {});
  return tournament;
}

export function saveAnswer(folder: string, answer: Partial<Tuning>): void {
  const path = join(folder, ANSWER_FILE);
  atPath(path, () => writeFileSync(path, `${JSON.stringify(answer, null, 2)}\n`));
}
