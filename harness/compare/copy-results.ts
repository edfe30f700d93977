import { holdsForTwins } from '../judge/twin-results.ts';
import { readBlob } from '../store/blobs.ts';
import type { Result } from '../store/facts.ts';
import { ResultLookup, type RunId } from '../store/result-lookup.ts';
import { isUnjudged } from '../store/state.ts';
import { twinsOf } from '../store/twins.ts';
import { unlessUnreadable } from '../support/unless-unreadable.ts';
import type { Tournament } from '../tournament/tournament.ts';
import { nearbyDirectories } from './nearby.ts';

/** Returns how many of these runs it found a result for. */
export type CopyResults = (runs: readonly RunId[]) => number;

/**
 * Copies in the results that this or a nearby run directory holds for the tournament's programs under the same
 * conditions, so that what `run` has just played, or what `cp mine.cpp old.cpp` has just kept, is not played again.
 */
export function resultCopierFor(tournament: Tournament): CopyResults {
  const { judge, directory, settings } = tournament;
  // Another directory's revision numbers say nothing here, so each of its results must match this machine.
  const machine = settings.machine && { ...settings.machine, since: Number.POSITIVE_INFINITY };
  const programs = tournament.state().teams.flatMap(({ submission }) => submission?.program ?? []);
  const sources = [directory, ...nearbyDirectories(directory.folder)].map((facts) => ({
    folder: facts.folder,
    lookup: new ResultLookup(facts, { ...settings, machine }, { altered: 'drop' }),
    twins: new Map(programs.map((program) => [program.key, [program, ...twinsOf(program, facts.submissions)]])),
  }));
  const copy = (result: Result, folder: string, { team, program }: RunId): void => {
    for (const hash of [result.plan, result.reply])
      if (hash) directory.blobs.put('plans', readBlob(folder, 'plans', hash));
    if (result.buildLog !== null) directory.blobs.put('logs', readBlob(folder, 'logs', result.buildLog));
    directory.addResult({ ...result, team, program: program.key, command: settings.command });
  };
  const copyIfFound = (run: RunId): boolean =>
    sources.some(({ folder, lookup, twins }) =>
      twins.get(run.program.key)?.some((program) => {
        const result = lookup.find({ ...run, program });
        if (!result || isUnjudged(result) || (program.key !== run.program.key && !holdsForTwins(result))) return false;
        return unlessUnreadable(() => copy(result, folder, run)).length > 0;
      }),
    );
  return (runs) => judge.missing(runs).filter(copyIfFound).length;
}
