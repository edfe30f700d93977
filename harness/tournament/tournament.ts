import type { Upload } from '../intake/upload.ts';
import { Judge } from '../judge/judge.ts';
import type { Runner } from '../judge/runner.ts';
import type { Problem } from '../problems/problem.ts';
import type { Program } from '../programs/build/program.ts';
import type { Settings, Submission } from '../store/facts.ts';
import { newRunFolder } from '../store/new-folder.ts';
import { type Facts, isRunDirectory, noFacts } from '../store/read-facts.ts';
import { type State, stateOf } from '../store/state.ts';
import { readProgram } from '../store/stored-program.ts';
import { setViewsAside } from '../store/views.ts';
import { DirectoryWriter } from '../store/writer.ts';
import { HarnessError, InputError } from '../support/errors.ts';
import { Staging } from './staging.ts';

interface Judging {
  readonly directory: DirectoryWriter;
  readonly settings: Settings;
  readonly problem: Problem;
  readonly judge: Judge;
}

/** A run directory that this process writes, with the judge of its latest revision. */
export class Tournament {
  /** Aborts with the caller's signal, and on `close`. */
  readonly signal: AbortSignal;
  /** One runner serves all of this process's revisions. */
  runner: Runner | undefined;
  private readonly out: string | undefined;
  private readonly closing = new AbortController();
  private readonly problems = new Set<Problem>();
  private writer: DirectoryWriter | undefined;
  private current: Judging | undefined;

  /** Locks a directory that exists. A new one is made only by `makeDirectory`, so that a mistake leaves nothing. */
  static async open(out: string | undefined, signal: AbortSignal | undefined): Promise<Tournament> {
    signal?.throwIfAborted();
    const tournament = new Tournament(out, signal);
    if (out !== undefined && isRunDirectory(out)) tournament.writer = await DirectoryWriter.open(out);
    return tournament;
  }

  private constructor(out: string | undefined, signal: AbortSignal | undefined) {
    this.out = out;
    this.signal = this.closing.signal;
    const stop = (): void => this.closing.abort(signal?.reason);
    signal?.addEventListener('abort', stop, { signal: this.signal });
  }

  get facts(): Facts {
    return this.writer ?? noFacts(this.out ?? '');
  }

  get judge(): Judge {
    return this.judging().judge;
  }

  get settings(): Settings {
    return this.judging().settings;
  }

  get problem(): Problem {
    return this.judging().problem;
  }

  get directory(): DirectoryWriter {
    return this.judging().directory;
  }

  /** What `score` would read at this moment. It is computed anew, so keep it between changes. */
  state(): State {
    return stateOf(this.facts, 'drop');
  }

  /** Stores an upload that has just come in. It is on the disk when this resolves. Add one at a time. */
  async addSubmission(upload: Upload): Promise<Submission> {
    const staging = new Staging(this.facts);
    const submission = staging.addUpload(upload);
    await staging.storeFilesDurably(this.directory);
    this.signal.throwIfAborted();
    setViewsAside(this.directory.folder);
    staging.storeIn(this.directory);
    return submission;
  }

  /** A submission's program under today's settings. It is prepared once, and stored. */
  async programOf(id: number, main?: string): Promise<Program> {
    const { directory, settings } = this.judging();
    const submission = directory.submissions.get(id);
    if (submission === undefined) throw new InputError(`${directory.folder}: there is no submission ${id}`);
    const staging = new Staging(directory);
    const program = await staging.prepare(submission, settings, main);
    await staging.storeFilesDurably(directory);
    this.signal.throwIfAborted();
    staging.storeIn(directory);
    return readProgram(directory.folder, program, submission.uploader.label);
  }

  /** Makes `close` close this problem too. */
  own(problem: Problem): Problem {
    this.problems.add(problem);
    return problem;
  }

  async makeDirectory(): Promise<DirectoryWriter> {
    if (this.writer) return this.writer;
    this.writer = await DirectoryWriter.open(this.out ?? newRunFolder());
    if (this.writer.settings === undefined) return this.writer;
    throw new InputError(`${this.writer.folder}: another depot-judge has just played there; repeat the command`);
  }

  /** From here on, results are asked for under these settings. */
  startJudging(parts: Omit<Judging, 'judge'>, runner: Runner): void {
    this.current = { ...parts, judge: new Judge({ ...parts, runner, signal: this.signal }) };
  }

  /** Ends whatever is running, and gives up the lock. */
  async close(): Promise<void> {
    this.closing.abort();
    try {
      await Promise.all([this.runner?.close(), ...[...this.problems].map((problem) => problem.close())]);
    } finally {
      this.writer?.close();
    }
  }

  private judging(): Judging {
    if (this.current) return this.current;
    throw new HarnessError('internal error: the tournament has no revision yet');
  }
}
