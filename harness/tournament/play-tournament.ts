// The main path: options → settings and submissions → results → standings.
import { openRunner } from '../judge/open-runner.ts';
import type { Problem } from '../problems/problem.ts';
import { changesSince, lastTotals } from '../results/changes.ts';
import { resultsOf, type Scored, scoreForReport } from '../results/results.ts';
import type { Settings } from '../store/facts.ts';
import type { Facts } from '../store/read-facts.ts';
import { inPlay, isOfClass } from '../store/state.ts';
import { InputError } from '../support/errors.ts';
import { HARNESS_VERSION } from '../support/package-files.ts';
import { withAmendments } from './amendments.ts';
import type { TournamentResults } from './api.ts';
import { computeMissingBounds, withBriefBounds } from './bounds.ts';
import { Draft } from './draft.ts';
import { gatherInstances, keepsInstances, listInstances } from './instances.ts';
import type { Listener } from './listener.ts';
import type { Options } from './options.ts';
import { playOwedRuns } from './owed-runs.ts';
import { describeMachine, preparePrograms } from './programs.ts';
import { keptSettings, settleChoices } from './settle-choices.ts';
import { settleProblem, storedFormOf, withDefaultTeams } from './settle-problem.ts';
import { settleTeams } from './settle-teams.ts';
import { storeCommand } from './store-command.ts';
import { Tournament } from './tournament.ts';

export interface Played {
  readonly scored: Required<Scored>;
  /** Open only until `afterwards` ends. */
  readonly problem: Problem;
  readonly facts: Facts;
  readonly results: TournamentResults;
}

/** Plays one command to its end. `afterwards` runs while the directory is still ours, to write views into it. */
export async function playTournament(
  options: Options,
  listener: Listener,
  afterwards?: (played: Played) => Promise<void>,
): Promise<Played> {
  const tournament = await openTournament(options, listener);
  try {
    await playOwedRuns(tournament, listener, options.onResult);
    const state = tournament.state();
    const scored = scoreForReport(state);
    tournament.directory.writeStandings(scored.board.standings);
    const changes = changesSince(state.settings.totalsBefore, scored.board.standings);
    const played = {
      scored,
      problem: tournament.problem,
      facts: tournament.facts,
      results: { ...resultsOf(scored), directory: state.folder, changes },
    };
    await afterwards?.(played);
    return played;
  } finally {
    await tournament.close();
  }
}

/** Locks the run directory and stores a command in it, running nothing yet. The caller must close it. */
export async function openTournament(options: Options, listener: Listener): Promise<Tournament> {
  const tournament = await Tournament.open(options.out, options.signal);
  try {
    await applyCommand(tournament, options, listener);
    return tournament;
  } catch (error) {
    await tournament.close();
    throw error;
  }
}

/** Makes a command the directory's latest. Everything is read first, so that a mistake changes nothing. */
export async function applyCommand(tournament: Tournament, given: Options, listener: Listener): Promise<void> {
  const { facts, signal } = tournament;
  const last = facts.settings;
  const stored = given.replace ? undefined : last;
  if (given.update && last === undefined)
    throw new InputError(`${given.out ?? '--out'}: --update needs a run directory that has been played in`);
  const problem = tournament.own(await settleProblem(given, stored, listener));
  given.requireProblem?.(problem);
  const { options, amended } = withAmendments(withDefaultTeams(given, stored, problem, listener), stored, listener);
  const instancesAreKept = keepsInstances(options, stored, problem);
  const keptFlags = stored ? keptSettings(options, stored, instancesAreKept) : [];
  if (keptFlags.length > 0) listener.note(`kept from ${facts.folder}: ${keptFlags.join(', ')}`);

  const draft = new Draft(facts, last && !options.fresh ? inPlay(last, facts.submissions) : []);
  const choices = settleChoices(options, stored, problem.defaults);
  const instances = gatherInstances(options, stored, problem, choices.ignore, listener);
  const request = { options, choices, stored, problem, draft, listener };
  const { playing, teams, baselinePath, kept } = await settleTeams(request, instances);
  const programs = await preparePrograms(teams, draft, choices, facts, options, listener);

  tournament.runner ??= await openRunner({
    ...options,
    sandbox: choices.sandbox,
    privatePaths: [
      options.teams,
      options.instances,
      options.problem,
      options.baseline,
      stored?.paths.instances,
      stored?.paths.problem,
    ],
    warn: listener.warn,
  });
  await problem.prepare?.(tournament.runner.slots);
  const command = (last?.command ?? 0) + 1;
  const machine = await describeMachine(tournament, options, () => draft.programsOf(programs), command);
  const search = { instances, problem, options, listener, signal };
  if (options.bounds) await computeMissingBounds(search);
  const listed = listInstances(instances, problem, last);
  const isTryingOut = options.bounds === undefined && !kept.served && !playing.some(isOfClass);

  const settings: Settings = {
    command,
    startedAt: new Date().toISOString(),
    harnessVersion: HARNESS_VERSION,
    ...choices,
    amended,
    ...kept,
    paths: {
      problem: options.problem ?? stored?.paths.problem,
      baseline: baselinePath,
      instances: instancesAreKept ? stored?.paths.instances : options.instances,
      roster: options.roster ?? stored?.paths.roster,
    },
    problem: storedFormOf(problem, draft),
    instances: isTryingOut ? await withBriefBounds(listed, search) : listed,
    lineUp: playing.map(({ id }) => id),
    lastSubmission: draft.submissions.size,
    generation: (last?.generation ?? 1) + (last && options.fresh ? 1 : 0),
    machine,
    totalsBefore: lastTotals(facts),
  };
  signal.throwIfAborted();
  const directory = await tournament.makeDirectory();
  storeCommand(directory, { settings, draft, instances }, listener);
  tournament.startJudging({ directory, settings, problem }, tournament.runner);
}
