// The main path: options → a revision → results → standings.
import type { Problem } from '../problems/problem.ts';
import { changesSince } from '../results/changes.ts';
import { openFindings } from '../results/findings/review.ts';
import type { History } from '../results/history/history.ts';
import { progressOf } from '../results/history/last-run.ts';
import { historyAfterRun } from '../results/history/read-history.ts';
import { resultsOf } from '../results/results.ts';
import { type Scored, scoreForReport } from '../results/score-state.ts';
import { HarnessError } from '../support/errors.ts';
import type { TournamentResults } from './api.ts';
import type { Listener } from './listener.ts';
import { playMissingRuns } from './missing-runs.ts';
import { type OperationChooser, runOperation } from './operations.ts';
import type { Options } from './options.ts';
import { revise } from './revise.ts';
import { FollowUp } from './scheduler/follow-up.ts';
import { Scheduler } from './scheduler/scheduler.ts';
import { Tournament } from './tournament.ts';

export interface Played {
  readonly scored: Required<Scored>;
  /** Open only until `afterwards` ends. */
  readonly problem: Problem;
  /** A class has none. */
  readonly history: History | undefined;
  readonly results: TournamentResults;
}

/** Makes a revision and plays it to its end. `afterwards` runs while the directory is still ours, to write views into it. */
export async function playTournament(
  options: Options,
  listener: Listener,
  chooseOperation: OperationChooser,
  afterwards?: (played: Played) => Promise<void>,
): Promise<Played> {
  const tournament = await openTournament(options, listener, chooseOperation);
  try {
    await playRevision(tournament, listener, options.onResult);
    const state = tournament.state();
    const scored = scoreForReport(state);
    tournament.directory.writeStandings(scored.board.standings);
    const changes = changesSince(state.settings.totalsBefore, scored.board.standings);
    const history = historyAfterRun(tournament.facts, options.out);
    const versions = (history ? progressOf(history, state) : []).map(({ version: { team, number }, ofBest }) => ({
      team,
      version: number,
      ofBest,
    }));
    const played = {
      scored,
      problem: tournament.problem,
      history,
      results: { ...resultsOf(scored), directory: state.folder, changes, findings: openFindings(scored), versions },
    };
    await afterwards?.(played);
    return played;
  } finally {
    await tournament.close();
  }
}

/** Makes the runs that the latest revision lacks, and the few more that tell the review whose results vary. */
export async function playRevision(
  tournament: Tournament,
  listener: Listener,
  onResult?: Options['onResult'],
): Promise<void> {
  await playMissingRuns(tournament, listener, onResult);
  await new FollowUp(tournament, new Scheduler(tournament)).sampleLuck().catch((error: unknown) => {
    // Every grade is complete without it.
    if (tournament.signal.aborted || !(error instanceof HarnessError)) throw error;
    listener.warn(`could not look at whose results vary: ${error.message}`);
  });
}

/** Locks the run directory and stores a revision in it, running nothing yet. The caller must close it. */
export async function openTournament(
  options: Options,
  listener: Listener,
  chooseOperation = runOperation(options),
): Promise<Tournament> {
  const tournament = await Tournament.open(options.out, options.signal);
  try {
    await revise(tournament, chooseOperation(tournament.facts.settings), options, listener);
    return tournament;
  } catch (error) {
    await tournament.close();
    throw error;
  }
}
