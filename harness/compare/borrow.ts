import { readBlob } from '../store/blobs.ts';
import type { Result, StoredInstance, StoredProgram } from '../store/facts.ts';
import type { Facts } from '../store/read-facts.ts';
import { currentResult, keysUnder } from '../store/result-key.ts';
import { isOwed } from '../store/state.ts';
import { nearbyDirectories, unlessUnreadable } from '../tournament/nearby.ts';
import type { Tournament } from '../tournament/tournament.ts';

interface Loan {
  readonly team: string;
  readonly program: StoredProgram;
  readonly lender: Facts;
  /** The program as the lender knows it, perhaps under another name. */
  readonly twin: StoredProgram;
}

/** Returns how many results it copied in for these instances. */
export type Borrow = (instances: readonly StoredInstance[]) => number;

/**
 * Copies in the results that this or a nearby run directory holds for the tournament's programs under the same
 * conditions, so that what `run` has just played, or what `cp mine.cpp old.cpp` has just kept, is not played again.
 */
export function borrowerFor(tournament: Tournament): Borrow {
  const { judge, directory, settings } = tournament;
  const lenders = [directory, ...nearbyDirectories(directory.folder)];
  const loans = tournament.state().teams.flatMap(({ name: team, submission }): Loan[] => {
    const program = submission?.program;
    if (!program) return [];
    return lenders.flatMap((lender) => twinsIn(lender, program).map((twin) => ({ team, program, lender, twin })));
  });
  // Another directory's command numbers say nothing here, so each of its results must match this machine.
  const machine = settings.machine && { ...settings.machine, since: Number.POSITIVE_INFINITY };
  const keyOf = keysUnder({ ...settings, machine });
  const copy = (result: Result, { team, program, lender: { folder } }: Loan): void => {
    if (result.plan !== null) directory.blobs.put('plans', readBlob(folder, 'plans', result.plan));
    if (result.buildLog !== null) directory.blobs.put('logs', readBlob(folder, 'logs', result.buildLog));
    directory.addResult({ ...result, team, program: program.key, command: settings.command });
  };
  return (instances) => {
    let borrowed = 0;
    for (const loan of loans) {
      const { team, program, lender, twin } = loan;
      for (const instance of instances.filter((one) => !judge.storedResult(team, program, one))) {
        const result = currentResult(lender.results, keyOf(twin, instance), { team, instance: instance.name });
        if (!result || isOwed(result) || lender.results.alteredAt(result) !== undefined) continue;
        // A compiler's words name the file, and its name may have been the fault.
        if (result.verdict !== 'compile-error') borrowed += unlessUnreadable(() => copy(result, loan)).length;
      }
    }
    return borrowed;
  };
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
