import type { Slots } from '../execution/slots.ts';
import type { Explained } from '../messages/explained.ts';
import type { Wording } from '../messages/message.ts';
import type { CheckerVerdict, Verdict } from '../messages/verdict.ts';
import type { Groups } from '../scoring/groups.ts';
import type { AssignmentSettings } from '../settings/choices.ts';
import type { Interactor } from './checkers/interactor.ts';
import type { Generator } from './generator.ts';
import type { Sketcher } from './sketch.ts';

/** What a Kattis package sets for one instance's checking. */
export interface Checking {
  /** More arguments for the checker. */
  readonly args: readonly string[];
  /** The value of an accepted output that the checker gives no score. */
  readonly maxValue: string | null;
  /** Whether the checker's own score must be from 0 to `maxValue`, or must not be given at all. */
  readonly ownScore?: 'bounded' | 'forbidden' | undefined;
  /** Such as `data/secret/small/1`: where the instance stands among the problem's groups. */
  readonly path?: string | undefined;
}

/** Where an instance is on the disk. */
export interface InstanceSource {
  readonly name: string;
  readonly path: string;
  readonly answerPath?: string | undefined;
  readonly checking?: Checking | undefined;
}

/** One input of a problem. Thousands would not fit in memory, so its content is read when wanted. */
export interface Instance {
  readonly name: string;
  /** The hash of `text()`. */
  readonly hash: string;
  /** The hash of `answerText()`, or null where there is no answer file. */
  readonly answer: string | null;
  readonly checking?: Checking | undefined;
  /** What a program receives. */
  text(): Buffer;
  /** What only the checker receives; empty where there is no answer file. */
  answerText(): Buffer;
}

/** What a checker found in one output. */
export interface Checked extends Explained {
  /** `judge-error` is the checker's own failure. */
  readonly verdict: CheckerVerdict | 'judge-error';
  /** The objective as an exact decimal, such as `-12.5`; set for `ok` and `negative` only. */
  readonly value: string | null;
  /** What only staff may read. */
  readonly staffDetail?: string;
}

export interface GraderReply extends Omit<Checked, 'verdict'> {
  readonly verdict: Verdict;
}

/** What is known of an instance's optimum, as exact decimals. */
export interface Bound {
  /** No valid output does better; null where only a best known value is given. */
  readonly limit: string | null;
  /** The best value that is known to be reached. It is the optimum where it equals the limit. */
  readonly best: string;
}

/** A drawing program's work. An SVG may hold scripts, so show either kind as an image only, never inline. */
export interface Picture {
  readonly type: 'image/svg+xml' | 'image/png';
  readonly content: Buffer;
}

/** What `check` shows of one output. */
export interface Explanation {
  readonly isValid: boolean;
  readonly json: { readonly verdict: CheckerVerdict; readonly [field: string]: unknown };
  readonly text: string;
  /** Undefined where this output cannot be drawn. Its labels are in English, unless `say` words them. */
  readonly draw: ((say?: Wording) => Promise<Picture>) | undefined;
}

/** What scoring and the views need of a problem. It is stored, so that they never load a checker. */
export interface ProblemFacts {
  readonly name: string;
  /** A hash of the checker and its options: part of a result's key. */
  readonly fingerprint: string;
  readonly objective: 'max' | 'min';
  /** What the objective is called, such as `profit`. */
  readonly valueName: string;
  /** Whether a value below zero has the verdict `negative` and scores nothing. */
  readonly lossScoresZero: boolean;
  /** Where a package has its own rules for the total. They hold under the formula `z`. */
  readonly groups?: Groups | undefined;
}

/** A problem's built-in strategies. */
export interface Strategies {
  readonly all: readonly string[];
  /** Those that play when nobody is named. */
  readonly lineUp: readonly string[];
}

export interface Problem extends ProblemFacts {
  /** The files that the problem is opened from again, which a run directory keeps. A built-in one has none. */
  readonly files: ReadonlyMap<string, Buffer>;
  /** The path of the instances to play on when none are named. */
  readonly defaultInstances: string | undefined;
  /** The path of the statement's example, which is not among them. */
  readonly example?: string | undefined;
  /** The path of the class that plays when nobody is named. */
  readonly defaultTeams?: string | undefined;
  /** The path of the baseline's source. A run directory keeps it as a submission, and not among `files`. */
  readonly baseline?: string | undefined;
  /** The settings that an assignment brings. A flag or `tournament.yaml` overrides them. */
  readonly defaults?: AssignmentSettings;
  /** The instances in a file or folder, where they are laid out in the problem's own way. */
  listInstances?(path: string, warn: (message: string) => void): InstanceSource[];
  /**
   * Builds the checker, so that a mistake in it is an `InputError` before any team runs. From then on it runs in
   * these slots, taking turns with the teams' programs and never their processor time.
   */
  prepare?(slots?: Slots): Promise<void>;
  /** Validates a file and gives its clean form, with its size in words or ''. Throws an `InputError` naming `path`. */
  load(file: Buffer, path: string): { readonly text: Buffer; readonly size: string };
  /** Where there is one, programs talk to it, and `check` is given its reply in place of an output. */
  readonly interactor?: ((instance: Instance) => Interactor) | undefined;
  /** Whether an output is compared with the instance's answer file, so that every instance needs one. */
  readonly needsAnswers?: boolean;
  /** Whether `check` gives the place of an output's first fault, so that what follows it is no evidence. */
  readonly namesFirstFault?: boolean;
  /** Never rejects, unless aborted: a checker's failure is a `judge-error`. */
  check(instance: Instance, output: Buffer, signal: AbortSignal): Promise<Checked>;
  /** Asks the package's own grader about one group. The verdict stands for its code, and the value is its score. */
  grade?(args: readonly string[], input: Buffer): Promise<GraderReply>;
  /** Says more than `check` does, such as every fault or the parts of the value. */
  explain?(instance: Instance, output: Buffer): Promise<Explanation>;
  /** Ends whatever the checker has running. */
  close(): Promise<void>;
  readonly strategies?: Strategies;
  readonly generator?: Generator;
  /** Draws an output that the checker accepted. Rejects with the cause if the drawing program fails. */
  draw?(instance: Instance, output: Buffer): Promise<Picture>;
  /** A built-in problem's maps, of the outputs for the instance with this text. */
  readonly sketcher?: (instance: Buffer) => Sketcher;
  /** What is known without a search. */
  knownBound?(instance: Instance): Bound | undefined;
  /** Searches for up to this long, so that `knownBound` has an answer, and gives what this search found. */
  computeBound?(instance: Instance, timeLimitMs: number): Promise<Bound & { readonly limit: string }>;
  /** Like `computeBound` for a moment's search, which is remembered but does not stand in for a longer one. */
  briefBound?(instance: Instance, timeLimitMs: number): Promise<Bound>;
  /** The instance as an exact model, in the LP format. */
  model?(instance: Instance): Promise<string>;
}
