// What `tune --json` prints. Everything here is a promise to keep; docs/tuning.md describes it.

export interface Tuning {
  /** By parameter. A choice that is not a number stays text. */
  readonly best: Readonly<Record<string, number | string>>;
  /** How many runs the answer rests on, those of the confirmation included. It is never more than the budget. */
  readonly runs: number;
  readonly confirmation: Confirmation;
  /** What the model expects of each parameter while the others keep their best values. */
  readonly effects: readonly Effect[];
  readonly directory: string;
}

/** The best values against the program's defaults. A win is the best values'. */
export interface Confirmation {
  readonly conclusion: 'better' | 'worse' | 'too-close';
  readonly sentence: string;
  readonly instances: number;
  /** False if there was only one instance, which the search had to use too. */
  readonly unseen: boolean;
  readonly wins: number;
  readonly ties: number;
  readonly losses: number;
  readonly failures: { readonly best: number; readonly defaults: number };
  /** The mean with its 95% interval, from −1 to 1. Positive favours the best values. */
  readonly relativeDifference: { readonly mean: number; readonly low: number; readonly high: number };
}

export interface Effect {
  readonly name: string;
  /** A smaller loss than this could be hidden by the noise of so few runs. */
  readonly resolution: number;
  readonly values: ReadonlyArray<{
    readonly value: number | string;
    /** As a fraction of what the best value earns, a failed run earning nothing. */
    readonly loss: number;
    readonly failureChance: number;
    /** How many runs had this value or one nearest to it. With none, the rest is a guess. */
    readonly runs: number;
  }>;
}
