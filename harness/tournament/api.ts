// The types of `depot-judge/tournament`. Everything here is a promise to keep; docs/library.md describes it.
import type { Change, Finding, JudgedRun, Results } from '../results/api.ts';
import type { SettingOptions } from '../settings/library-options.ts';

/** The keys of `tournament.yaml` in camel case, and more. One that is left out keeps the value stored in `out`. */
export interface TournamentOptions extends SettingOptions {
  /** Stops the programs and rejects with the signal's reason. Finished results are kept. */
  readonly signal?: AbortSignal;
  /** Called for each run that this call makes, once it is stored. */
  readonly onResult?: (result: JudgedRun) => void;
  /** Called with what `run` prints as warnings. */
  readonly onWarning?: (message: string) => void;
}

/** What `run --json` prints. */
export interface TournamentResults extends Results {
  readonly directory: string;
  /** Against the directory's last finished standings; empty for a new directory. */
  readonly changes: readonly Change[];
  /** The open ones. While one of level `decide` is among them, a grade may be wrong. */
  readonly findings: readonly Finding[];
  /** Each entrant's place in the history: its version's number, and its mean ratio to the best ever. Empty for a class. */
  readonly versions: ReadonlyArray<{ readonly team: string; readonly version: number; readonly ofBest: number | null }>;
}
