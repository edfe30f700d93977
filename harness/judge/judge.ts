import { wasDisturbed } from '../execution/disturbance.ts';
import type { Instance, Problem } from '../problems/problem.ts';
import { taskOf } from '../problems/tasks/tasks.ts';
import type { Program } from '../programs/build/program.ts';
import { withWrongStream } from '../programs/explain/wrong-stream.ts';
import { holdsAnswers } from '../programs/prepare/answers-program.ts';
import { type BlobKind, readBlob } from '../store/blobs.ts';
import type { Result, Settings, StoredInstance } from '../store/facts.ts';
import { limitsOf, type ResultKey, type Variant } from '../store/result-key.ts';
import { ResultLookup, type RunId } from '../store/result-lookup.ts';
import { isDisturbed } from '../store/rulings.ts';
import { samplesOf } from '../store/samples.ts';
import { isUnjudged } from '../store/state.ts';
import { instanceReader } from '../store/stored-instance.ts';
import type { DirectoryWriter } from '../store/writer.ts';
import { contentHash } from '../support/hash.ts';
import { afterAnotherAttempt } from './attempts.ts';
import { sufficientExcerpt } from './kept-output.ts';
import { type JobContext, playJob } from './play-job.ts';
import type { Runner } from './runner.ts';
import { sharingKey, twinResult } from './twin-results.ts';

/** A team's program. The name only labels a new result. */
export interface Entry extends Variant {
  readonly team: string;
  readonly program: Program;
}

/** A run that was judged and not stored. */
export interface TriedRun {
  readonly instance: Instance;
  readonly result: Result;
  readonly output: Buffer;
  readonly buildLog: string;
}

interface Parts {
  readonly directory: DirectoryWriter;
  readonly settings: Settings;
  readonly problem: Problem;
  readonly runner: Runner;
  /** Once it aborts nothing more is stored, since what ends then was stopped by us. */
  readonly signal: AbortSignal;
}

/** Program × instance → result, under one revision's settings. It does the least work that gives a current result. */
export class Judge {
  private readonly parts: Parts;
  private readonly openInstance: (stored: StoredInstance) => Instance;
  private readonly context: JobContext;
  private readonly samples: ReadonlySet<string>;
  private readonly programsRun = new Set<string>();
  private readonly inHand = new Map<string, Promise<Result>>();

  constructor(parts: Parts) {
    this.parts = parts;
    this.openInstance = instanceReader(parts.directory.folder);
    const { settings, problem, runner, signal } = parts;
    const instanceNames = settings.instances.map(({ name }) => name);
    this.context = { task: taskOf(settings), problem, runner, instanceNames, signal };
    this.samples = samplesOf(settings);
  }

  get runner(): Runner {
    return this.parts.runner;
  }

  /** What is stored with all its files, under the rulings made so far. */
  lookup(): ResultLookup {
    const { directory, settings } = this.parts;
    const decisions = directory.decisions.all();
    return new ResultLookup(directory, settings, { altered: 'drop', decisions, blobs: directory.blobs });
  }

  /** Those of these runs for which `resultOf` has work to do. */
  missing<T extends RunId>(runs: readonly T[]): T[] {
    const lookup = this.lookup();
    return runs.filter((run) => this.needsWork(lookup.find(run)) && !lookup.isSkipped(run));
  }

  /** Whether any of these missing runs needs its program, and not just a stored output checked again. */
  mustRun(runs: readonly RunId[]): boolean {
    const lookup = this.lookup();
    return runs.some((run) => !holdsAnswers(run.program) && this.checkable(run, lookup) === undefined);
  }

  /** Whether this judge has run the program with this key, or given it the result of a twin that it has run. */
  hasRun(program: string): boolean {
    return this.programsRun.has(program);
  }

  /**
   * It is stored before it resolves. Equal programs on equal instances share one run. A disturbed run is made again
   * if an earlier revision made it, or if `isRetry` asks for that.
   */
  async resultOf(entry: Entry, instance: StoredInstance, isRetry = false): Promise<Result> {
    const lookup = this.lookup();
    const run = runIdOf(entry, instance);
    const stored = lookup.find(run);
    if (stored && !this.needsWork(stored) && !(isRetry && isDisturbed(stored))) return stored;
    const key = lookup.keyOf(run);
    const id = sharingKey(entry.program) + key.input + key.conditions + key.checker;
    const inHand = this.inHand.get(id);
    if (inHand) {
      const result = await inHand;
      return result.program === key.program ? result : await this.resultOf(entry, instance, isRetry);
    }
    const making = this.make(entry, run, lookup).finally(() => this.inHand.delete(id));
    this.inHand.set(id, making);
    return await making;
  }

  /** Judges as `resultOf` does, but neither looks for a result nor stores one. */
  async tryOut(entry: Entry, stored: StoredInstance): Promise<TriedRun> {
    const kept = new Map<string | null, Buffer>();
    const put = (_kind: BlobKind, content: Buffer): string => {
      const hash = contentHash(content);
      kept.set(hash, content);
      return hash;
    };
    const instance = this.openInstance(stored);
    const checked = await this.runAndCheck(entry, instance, this.lookup().keyOf(runIdOf(entry, stored)), { put });
    return {
      instance,
      result: withWrongStream(checked, entry.program),
      output: kept.get(checked.plan) ?? Buffer.alloc(0),
      buildLog: kept.get(checked.buildLog)?.toString() ?? '',
    };
  }

  private needsWork(result: Result | undefined): boolean {
    return isUnjudged(result) || (isDisturbed(result) && result?.command !== this.parts.settings.command);
  }

  private checkable(run: RunId, lookup: ResultLookup): Result | undefined {
    const isOutputGood = this.context.task.checksStoredOutput && !isDisturbed(lookup.find(run));
    return isOutputGood ? lookup.checkable(run) : undefined;
  }

  private async make(entry: Entry, run: RunId, lookup: ResultLookup): Promise<Result> {
    const { directory, signal } = this.parts;
    const earlier = this.checkable(run, lookup);
    const result = earlier?.plan
      ? await this.checkAgain(entry, earlier, earlier.plan, run, lookup)
      : (this.fromTwin(entry, run, lookup) ?? (await this.attempt(entry, run, lookup)));
    signal.throwIfAborted();
    directory.addResult(result);
    return result;
  }

  private fromTwin({ team, program }: Entry, run: RunId, lookup: ResultLookup): Result | undefined {
    const result = twinResult(program, run, lookup, this.parts.directory.submissions);
    if (result === undefined) return undefined;
    if (this.hasRun(result.program)) this.programsRun.add(program.key);
    // The compiler's messages name the other file.
    const own = { team, instance: run.instance.name, program: program.key, buildLog: null };
    return { ...result, ...own, command: this.parts.settings.command };
  }

  private async attempt(entry: Entry, run: RunId, lookup: ResultLookup): Promise<Result> {
    const earlier = lookup.find(run);
    const checked = await this.runAndCheck(
      entry,
      this.openInstance(run.instance),
      lookup.keyOf(run),
      this.parts.directory.blobs,
    );
    const result = withWrongStream(checked, entry.program);
    this.programsRun.add(entry.program.key);
    if (earlier === undefined || isUnjudged(earlier) || !isDisturbed(earlier)) return result;
    return afterAnotherAttempt(earlier, result, 1000 * this.parts.settings.timeLimit);
  }

  /** A new checker needs the old output, and no new run. */
  private async checkAgain(
    entry: Entry,
    earlier: Result,
    plan: string,
    run: RunId,
    lookup: ResultLookup,
  ): Promise<Result> {
    const { directory, problem, signal } = this.parts;
    const output = readBlob(directory.folder, 'plans', plan);
    const checked = await problem.check(this.openInstance(run.instance), output, signal);
    const { verdict, value, detail, reason, staffDetail } = checked;
    const when = {
      instance: run.instance.name,
      checker: lookup.keyOf(run).checker,
      finishedAt: new Date().toISOString(),
    };
    return withWrongStream({ ...earlier, ...when, verdict, value, detail, reason, staffDetail }, entry.program);
  }

  private async runAndCheck(
    entry: Entry,
    instance: Instance,
    key: ResultKey,
    blobs: { put(kind: BlobKind, content: Buffer): string },
  ): Promise<Result> {
    const { team, program, parameters, repeat } = entry;
    const { settings } = this.parts;
    const job = { program, limits: limitsOf(settings), seed: settings.seed, parameters, repeat };
    const { run, outcome } = await playJob(this.context, job, instance, this.samples.has(instance.name));
    const excerpt = await sufficientExcerpt(this.context, instance, { run, outcome });
    return {
      team,
      instance: instance.name,
      program: key.program,
      input: key.input,
      conditions: key.conditions,
      parameters,
      repeat: repeat || undefined,
      checker: run.failure ? null : key.checker,
      verdict: outcome.verdict,
      value: outcome.value,
      detail: outcome.detail,
      reason: outcome.reason,
      staffDetail: outcome.staffDetail,
      cpuMs: run.cpuMs,
      wallMs: run.wallMs,
      waitMs: run.waitMs,
      disturbed: wasDisturbed(run, outcome.verdict === 'time-limit', job.limits) || undefined,
      memoryKiB: run.memoryKiB,
      stderr: run.stderr,
      plan: run.stdout && blobs.put('plans', excerpt ?? run.stdout),
      isExcerpt: excerpt && true,
      reply: run.reply && blobs.put('plans', run.reply),
      buildLog: run.buildLog === '' ? null : blobs.put('logs', Buffer.from(run.buildLog)),
      toolchain: run.toolchain,
      sandboxed: run.sandboxed,
      unenforced: run.unenforced,
      attempts: 1,
      worker: run.worker,
      command: settings.command,
      finishedAt: new Date().toISOString(),
    };
  }
}

function runIdOf(entry: Entry, instance: StoredInstance): RunId {
  return { ...entry, program: { key: entry.program.key, language: entry.program.recipe.language }, instance };
}
