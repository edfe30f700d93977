// What differs between kinds of task. Each kind is a file beside this one, and tasks.ts lists them.
import type { Failure } from '../../execution/failure.ts';
import type { Verdict } from '../../messages/verdict.ts';
import type { Program } from '../../programs/build/program.ts';
import type { Interactor } from '../checkers/interactor.ts';
import type { Checked, Instance, Problem } from '../problem.ts';

/** What a run leaves to be judged. */
export interface Evidence {
  readonly failure: Failure | null;
  /** What people are shown as the output. Null if the program never ran. */
  readonly stdout: Buffer | null;
  /** How an interactor ended, if it had a say. The problem checks this in place of the output. */
  readonly reply?: Buffer | undefined;
}

/** One team's program or answers, on one instance. */
export interface Attempt {
  readonly problem: Problem;
  readonly instance: Instance;
  /** The names of all the tournament's instances, this one included. */
  readonly instanceNames: readonly string[];
  readonly program: Program;
  readonly outputLimitMiB: number;
  /** Whether somebody is going to read the output, where keeping it has a cost. */
  readonly isWatched: boolean;
  readonly signal: AbortSignal;
  /** Runs the program, here or on a worker. The instance goes to the interactor if there is one, or else to it. */
  run(interactor?: Interactor): Promise<Evidence>;
}

export interface Outcome extends Omit<Checked, 'verdict'> {
  readonly verdict: Verdict;
}

export interface Judged extends Evidence {
  /** Its `failure` is null exactly when this came from the problem's checker. */
  readonly outcome: Outcome;
}

export interface Task {
  /** What an upload holds. */
  readonly handsIn: 'program' | 'answers';
  /** What to call a run's output. */
  readonly outputName: 'output' | 'answer' | 'transcript';
  /** Why the problem cannot be played as this kind, if it cannot. */
  refusalOf(problem: Problem): string | undefined;
  /** What a run depends on besides its program, input and limits. `checker` is the hash of all that checks it. */
  dependsOn(instanceName: string, checker: string): readonly string[];
  /** Whether a new checker can be given a stored output, so that nothing is played again. */
  readonly checksStoredOutput: boolean;
  /** What the program read in a run with this output, to run it alone and find a crash. Undefined if not known. */
  inputBehind(instance: Instance, output: Buffer): Buffer | undefined;
  play(attempt: Attempt): Promise<Judged>;
}

export function failed(evidence: Evidence, failure: Failure): Judged {
  return { ...evidence, failure, outcome: { ...failure, value: null } };
}
