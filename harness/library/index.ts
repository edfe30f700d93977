// The entry point `depot-judge/tournament`.

import type { TournamentOptions, TournamentResults } from '../tournament/api.ts';
import { warningsTo } from '../tournament/listener.ts';
import { runOperation } from '../tournament/operations.ts';
import { checkOptions } from '../tournament/options.ts';
import { playTournament } from '../tournament/play-tournament.ts';

export type { Finding, JudgedRun } from '../results/api.ts';
export type { TournamentOptions, TournamentResults } from '../tournament/api.ts';
export type { Tuning } from '../tune/api.ts';
export type { BoundOptions, BoundResult, CompareOptions, Comparison, TuneOptions } from './api.ts';
export { bound } from './bound.ts';
export { compare } from './compare.ts';
export { tune } from './tune.ts';

/**
 * Plays a tournament into a run directory, as `depot-judge run` does, and resolves to what `run --json` prints.
 * It prints nothing and never ends the process. A wrong option or file rejects with an error named `InputError`.
 */
export async function runTournament(options: TournamentOptions = {}): Promise<TournamentResults> {
  const checked = checkOptions(options);
  const listener = warningsTo(options.onWarning);
  const { results } = await playTournament(checked, listener, runOperation(checked));
  return results;
}
