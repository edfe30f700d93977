import type { Checked, Instance, Problem } from '../problems/problem.ts';
import type { Program } from '../programs/build/program.ts';
import { withWrongStream } from '../programs/explain/wrong-stream.ts';
import { readBlob } from '../store/blobs.ts';
import type { Result, Settings, StoredInstance } from '../store/facts.ts';
import { limitsOf, type ResultKey, type Variant } from '../store/result-key.ts';
import { ResultLookup, type RunId } from '../store/result-lookup.ts';
import { isOwed } from '../store/state.ts';
import { instanceReader } from '../store/stored-instance.ts';
import type { DirectoryWriter } from '../store/writer.ts';
import type { Runner } from './runner.ts';

/** A team's program. The name only labels a new result. */
export interface Entry extends Variant {
  readonly team: string;
  readonly program: Program;
}

interface Parts {
  readonly directory: DirectoryWriter;
  readonly settings: Settings;
  readonly problem: Problem;
  readonly runner: Runner;
  /** Once it aborts nothing more is stored, since what ends then was stopped by us. */
  readonly signal: AbortSignal;
}

/** Program × instance → result, under one command's settings. It does the least work that gives a current result. */
export class Judge {
  private readonly parts: Parts;
  private readonly openInstance: (stored: StoredInstance) => Instance;
  private readonly inHand = new Map<string, Promise<Result>>();

  constructor(parts: Parts) {
    this.parts = parts;
    this.openInstance = instanceReader(parts.directory.folder);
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
    return runs.filter((run) => isOwed(lookup.find(run)));
  }

  /** Whether any of these missing runs needs its program, and not just a stored output checked again. */
  mustRun(runs: readonly RunId[]): boolean {
    const lookup = this.lookup();
    return runs.some((run) => lookup.checkable(run) === undefined);
  }

  /** It is stored before it resolves. Equal programs on equal instances share one run. */
  async resultOf(entry: Entry, instance: StoredInstance): Promise<Result> {
    const lookup = this.lookup();
    const run = { ...entry, program: { key: entry.program.key, language: entry.program.recipe.language }, instance };
    const stored = lookup.find(run);
    if (stored && !isOwed(stored)) return stored;
    const key = lookup.keyOf(run);
    const id = key.program + key.input + key.conditions + key.checker;
    let making = this.inHand.get(id);
    if (!making) {
      making = this.make(entry, this.openInstance(instance), key, lookup.checkable(run)).finally(() =>
        this.inHand.delete(id),
      );
      this.inHand.set(id, making);
    }
    return await making;
  }

  private async make(entry: Entry, instance: Instance, key: ResultKey, earlier: Result | undefined): Promise<Result> {
    const { directory, signal } = this.parts;
    const checked = earlier?.plan
      ? await this.checkAgain(earlier, readBlob(directory.folder, 'plans', earlier.plan), instance, key)
      : await this.runAndCheck(entry, instance, key);
    signal.throwIfAborted();
    const result = withWrongStream(checked, entry.program);
    directory.addResult(result);
    return result;
  }

  /** A new checker needs the old output, and no new run. */
  private async checkAgain(earlier: Result, output: Buffer, instance: Instance, key: ResultKey): Promise<Result> {
    const { verdict, value, detail, reason, staffDetail } = await this.parts.problem.check(
      instance,
      output,
      this.parts.signal,
    );
    const finishedAt = new Date().toISOString();
    return {
      ...earlier,
      instance: instance.name,
      checker: key.checker,
      verdict,
      value,
      detail,
      reason,
      staffDetail,
      finishedAt,
    };
  }

  private async runAndCheck(entry: Entry, instance: Instance, key: ResultKey): Promise<Result> {
    const { team, program, parameters, repeat } = entry;
    const { directory, settings, problem, runner, signal } = this.parts;
    const input = { hash: instance.hash, text: instance.text() };
    const run = await runner.execute({
      program,
      input,
      limits: limitsOf(settings),
      seed: settings.seed,
      parameters,
      repeat,
    });
    signal.throwIfAborted();
    const checked: Omit<Checked, 'verdict'> & Pick<Result, 'verdict'> = run.failure
      ? { ...run.failure, value: null }
      : await problem.check(instance, run.stdout ?? Buffer.alloc(0), signal);
    signal.throwIfAborted();
    return {
      team,
      instance: instance.name,
      program: key.program,
      input: key.input,
      conditions: key.conditions,
      parameters,
      repeat: repeat || undefined,
      checker: run.failure ? null : key.checker,
      verdict: checked.verdict,
      value: checked.value,
      detail: checked.detail,
      reason: checked.reason,
      staffDetail: checked.staffDetail,
      cpuMs: run.cpuMs,
      wallMs: run.wallMs,
      memoryKiB: run.memoryKiB,
      stderr: run.stderr,
      plan: run.stdout && directory.blobs.put('plans', run.stdout),
      buildLog: run.buildLog === '' ? null : directory.blobs.put('logs', Buffer.from(run.buildLog)),
      toolchain: run.toolchain,
      sandboxed: run.sandboxed,
      unenforced: run.unenforced,
      attempts: run.attempts,
      worker: run.worker,
      command: settings.command,
      finishedAt: new Date().toISOString(),
    };
  }
}
