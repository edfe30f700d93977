import { join, resolve } from 'node:path';
import { holdsClass } from '../store/class-uploads.ts';
import { RESULTS_FOLDER } from '../store/new-folder.ts';
import { isRunDirectory, readFacts } from '../store/read-facts.ts';
import type { State } from '../store/state.ts';
import { InputError } from '../support/errors.ts';
import { plural } from '../support/plural.ts';
import { storeStandings } from '../tournament/finish-experiment.ts';
import type { Listener } from '../tournament/listener.ts';
import { playMissingRuns } from '../tournament/missing-runs.ts';
import { playAfresh } from '../tournament/operations.ts';
import type { Options } from '../tournament/options.ts';
import { openTournament } from '../tournament/play-tournament.ts';
import { requireJudged } from '../tournament/require-judged.ts';
import { runsToCount } from '../tournament/scheduler/needed-runs.ts';
import type { Tournament } from '../tournament/tournament.ts';
import { resultCopierFor } from './copy-results.ts';

/** Where comparisons are played unless told otherwise, so that each reuses the results of those before it. */
const COMPARE_FOLDER = join(RESULTS_FOLDER, 'compare');

export type Pair = readonly [newer: string, older: string];

/** Opens a tournament of just these two programs, in this order. The caller must close it. */
export async function openPair(pair: Pair, given: Options, listener: Listener): Promise<Tournament> {
  if (resolve(pair[0]) === resolve(pair[1])) throw new InputError(`${pair[0]} is named twice; name two programs`);
  const out = given.out ?? COMPARE_FOLDER;
  if (isRunDirectory(out) && holdsClass(readFacts(out))) {
    throw new InputError(`${out} holds a class, which these two would replace; choose another --out`);
  }
  return await openTournament(
    {
      ...given,
      out,
      entrants: [...pair],
      param: undefined,
      // Nobody chose the shared folder, so nothing of an earlier comparison may carry over from it.
      replace: given.out === undefined,
      bounds: false,
    },
    listener,
    given.out === undefined ? () => playAfresh : undefined,
  );
}

/** Plays both programs on the tournament's instances. */
export async function playPair(pair: Pair, options: Options, listener: Listener): Promise<State> {
  const tournament = await openPair(pair, options, listener);
  try {
    const copied = options.fresh ? 0 : resultCopierFor(tournament)(runsToCount(tournament.state()));
    if (copied > 0) listener.note(`took ${plural(copied, 'result')} from earlier runs`);
    await playMissingRuns(tournament, listener);
    const state = storeStandings(tournament);
    for (const { name, results } of state.teams) for (const result of results) requireJudged(name, result);
    return state;
  } finally {
    await tournament.close();
  }
}
