import type { Checked, Instance, Problem } from '../problems/problem.ts';
import type { Program } from '../programs/build/program.ts';
import { withWrongStream } from '../programs/explain/wrong-stream.ts';
import { readBlob } from '../store/blobs.ts';
import type { Result, Settings, StoredInstance, StoredProgram } from '../store/facts.ts';
import {
  currentResult,
  isSameRun,
  type KeyMaker,
  keysUnder,
  limitsOf,
  type ResultKey,
  type Variant,
} from '../store/result-key.ts';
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
  private readonly keyOf: KeyMaker;
  private readonly openInstance: (stored: StoredInstance) => Instance;
  private readonly inHand = new Map<string, Promise<Result>>();

  constructor(parts: Parts) {
    this.parts = parts;
    this.keyOf = keysUnder(parts.settings);
    this.openInstance = instanceReader(parts.directory.folder);
  }

  /** How many results to ask for at once, to keep the runner busy. */
  get window(): number {
    return this.parts.runner.window;
  }

  /** The stored result that needs no more work, if there is one. */
  storedResult(
    team: string,
    program: Pick<StoredProgram, 'key' | 'language'>,
    instance: StoredInstance,
    variant?: Variant,
  ): Result | undefined {
    const key = this.keyOf(program, instance, variant);
    const result = currentResult(this.parts.directory.results, key, { team, instance: instance.name });
    return result && !isOwed(result) && this.isIntact(result) ? result : undefined;
  }

  /** For a result that is not stored: false if an output is, and only needs checking again. */
  mustRun(entry: Entry, instance: StoredInstance): boolean {
    return this.storedOutput(this.keyOf(identityOf(entry.program), instance, entry)) === undefined;
  }

  /** It is stored before it resolves. Equal programs on equal instances share one run. */
  async resultOf(entry: Entry, instance: StoredInstance): Promise<Result> {
    const program = identityOf(entry.program);
    const stored = this.storedResult(entry.team, program, instance, entry);
    if (stored) return stored;
    const key = this.keyOf(program, instance, entry);
    const id = key.program + key.input + key.conditions + key.checker;
    let making = this.inHand.get(id);
    if (!making) {
      making = this.make(entry, this.openInstance(instance), key).finally(() => this.inHand.delete(id));
      this.inHand.set(id, making);
    }
    return await making;
  }

  private async make(entry: Entry, instance: Instance, key: ResultKey): Promise<Result> {
    const { directory, signal } = this.parts;
    const earlier = this.storedOutput(key);
    const checked = earlier?.plan
      ? await this.checkAgain(earlier, readBlob(directory.folder, 'plans', earlier.plan), instance, key)
      : await this.runAndCheck(entry, instance, key);
    signal.throwIfAborted();
    const result = withWrongStream(checked, entry.program);
    directory.addResult(result);
    return result;
  }

  private storedOutput(key: ResultKey): Result | undefined {
    return this.parts.directory.results
      .of(key.program, key.input)
      .findLast((result) => result.checker !== null && isSameRun(result, key) && this.isIntact(result));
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

  private isIntact(result: Result): boolean {
    const { results, blobs } = this.parts.directory;
    return (
      results.alteredAt(result) === undefined &&
      (result.plan === null || blobs.has('plans', result.plan)) &&
      (result.buildLog === null || blobs.has('logs', result.buildLog))
    );
  }
}

function identityOf({ key, recipe }: Program): Pick<StoredProgram, 'key' | 'language'> {
  return { key, language: recipe.language };
}
