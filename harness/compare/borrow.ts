import { readBlob } from '../store/blobs.ts';
import type { Result, StoredProgram } from '../store/facts.ts';
import type { Facts } from '../store/read-facts.ts';
import { ResultLookup, type RunId } from '../store/result-lookup.ts';
import { isOwed } from '../store/state.ts';
import { unlessUnreadable } from '../support/unless-unreadable.ts';
import type { Tournament } from '../tournament/tournament.ts';
import { nearbyDirectories } from './nearby.ts';

/** Returns how many of these runs it found a result for. */
export type Borrow = (runs: readonly RunId[]) => number;

/**
 * Copies in the results that this or a nearby run directory holds for the tournament's programs under the same
 * conditions, so that what `run` has just played, or what `cp mine.cpp old.cpp` has just kept, is not played again.
 */
export function borrowerFor(tournament: Tournament): Borrow {
  const { judge, directory, settings } = tournament;
  // Another directory's command numbers say nothing here, so each of its results must match this machine.
  const machine = settings.machine && { ...settings.machine, since: Number.POSITIVE_INFINITY };
  const programs = tournament.state().teams.flatMap(({ submission }) => submission?.program ?? []);
  const sources = [directory, ...nearbyDirectories(directory.folder)].map((facts) => ({
    folder: facts.folder,
    lookup: new ResultLookup(facts, { ...settings, machine }, { altered: 'drop' }),
    twins: new Map(programs.map((program) => [program.key, twinsIn(facts, program)])),
  }));
  const copy = (result: Result, folder: string, { team, program }: RunId): void => {
    for (const hash of [result.plan, result.reply])
      if (hash) directory.blobs.put('plans', readBlob(folder, 'plans', hash));
    if (result.buildLog !== null) directory.blobs.put('logs', readBlob(folder, 'logs', result.buildLog));
    directory.addResult({ ...result, team, program: program.key, command: settings.command });
  };
  const borrow = (run: RunId): boolean =>
    sources.some(({ folder, lookup, twins }) =>
      twins.get(run.program.key)?.some((program) => {
        const result = lookup.find({ ...run, program });
        // A compiler's words name the file, and its name may have been the fault.
        if (!result || isOwed(result) || result.verdict === 'compile-error') return false;
        return unlessUnreadable(() => copy(result, folder, run)).length > 0;
      }),
    );
  return (runs) => judge.missing(runs).filter(borrow).length;
}

/** Whether two programs differ at most in the name of the main file. */
export function isSameButForName(a: StoredProgram, b: StoredProgram): boolean {
  return a.key === b.key || withoutName(a) === withoutName(b);
}

function twinsIn({ submissions }: Facts, program: StoredProgram): StoredProgram[] {
  const twins = [...submissions.values()].flatMap(({ program: other }) => {
    return other && isSameButForName(program, other) ? other : [];
  });
  return [...new Map([program, ...twins].map((twin) => [twin.key, twin])).values()];
}

function withoutName({ key, recipe, files }: StoredProgram): string {
  if (recipe === null) return key;
  const { language, build, run, startIn, main, sources, rejection } = recipe;
  const unnamed = (path: string): string => (path === main ? '' : path);
  const contents = files.map(({ path, hash }) => [unnamed(path), hash]).sort();
  return JSON.stringify([language, build, run, startIn, sources.map(unnamed).sort(), rejection, contents]);
}
