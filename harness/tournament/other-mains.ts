// Where we guessed an upload's main file and it gives no valid answer, the other candidates are tried.

import { isDeepStrictEqual } from 'node:util';
import { message } from '../messages/message.ts';
import type { StoredInstance, StoredProgram, Submission } from '../store/facts.ts';
import { asJudged } from '../store/rulings.ts';
import { readProgram } from '../store/stored-program.ts';
import { neededRuns } from './scheduler/needed-runs.ts';
import { Staging } from './staging.ts';
import type { Tournament } from './tournament.ts';

/** A script that is no solver fails on any instance, and each try may take a whole time limit. */
const TRIAL_INSTANCES = 3;

export function hasOtherMains({ program }: Submission): boolean {
  return program?.guesses !== undefined && program.guesses.main !== null && program.guesses.mains.length > 1;
}

/**
 * Gives a submission the program of its first candidate that has a valid answer, or else of the first guess. It always
 * starts from the first guess, which may work once a library is installed; stored results make that cheap.
 * Tells whether the program has changed.
 */
export async function chooseWorkingMain(
  tournament: Tournament,
  instances: readonly StoredInstance[],
  team: string,
  id: number,
): Promise<boolean> {
  const { directory, settings, judge } = tournament;
  const submission = directory.submissions.get(id);
  const current = submission?.program;
  if (!submission || !current?.guesses || !hasOtherMains(submission)) return false;
  const { mains, main: inPlay, missingMain } = current.guesses;
  const staging = new Staging(directory);

  const programFrom = async (main: string): Promise<StoredProgram> => {
    if (main === inPlay) return current;
    // The first guess is made as it was at first, so that its notes are the same.
    const made = await staging.makeProgram(submission, settings, main === mains[0] ? missingMain : main);
    await staging.storeFilesDurably(directory);
    const note = message('main.second-guess', { first: mains[0], main });
    return main === mains[0] ? made : { ...made, notes: [...made.notes, note] };
  };
  /** Undefined if a failure of ours leaves it open. */
  const works = async (stored: StoredProgram, on: readonly StoredInstance[]): Promise<boolean | undefined> => {
    const program = readProgram(directory.folder, stored, team);
    const runs = on.flatMap((instance) => neededRuns({ settings }, team, { ...submission, program: stored }, instance));
    for (const run of runs) {
      // Rulings are left out: one that fails this program must not make us try another.
      const { verdict, value } = asJudged(await judge.resultOf({ ...run, program }, run.instance));
      if (verdict === 'judge-error') return undefined;
      if (value !== null) return true;
    }
    return runs.length === 0 ? undefined : false;
  };

  const failed: string[] = [];
  for (const main of mains) {
    const outcome = await works(
      await programFrom(main),
      main === mains[0] ? instances : instances.slice(0, TRIAL_INSTANCES),
    );
    if (outcome === undefined) return false;
    if (outcome) break;
    failed.push(main);
  }
  const main = mains[failed.length] ?? mains[0];
  if (main === inPlay && isDeepStrictEqual(failed, current.guesses.failed ?? [])) return false;
  const made = await programFrom(main);
  const guesses = { ...current.guesses, ...made.guesses, mains, main, missingMain, failed };
  tournament.signal.throwIfAborted();
  // The settings changed meanwhile, and the submission will be prepared again.
  if (tournament.judge !== judge) return false;
  directory.addSubmissions([{ ...submission, program: { ...made, guesses, preparedWith: current.preparedWith } }]);
  return made.key !== current.key;
}
