import type { Entry, Judge } from '../../judge/judge.ts';
import type { Program } from '../../programs/build/program.ts';
import { readProgram } from '../../store/stored-program.ts';
import { groupBy } from '../../support/group-by.ts';
import type { NeededRun } from './needed-runs.ts';

/** The runs of one work that have not started, under one judge's settings. A run waits until its program is built. */
export class PendingRuns {
  readonly judge: Judge;
  /** The programs to build. One whose outputs only need checking again is not among them. */
  readonly toBuild: Program[] = [];
  private readonly runs: readonly NeededRun[];
  private readonly programs = new Map<string, Program>();
  /** By the key of each program that is not built yet, its runs whose turn has come. */
  private readonly held = new Map<string, NeededRun[]>();
  private readonly released: NeededRun[] = [];
  private readonly skipped = new Set<NeededRun>();
  private passed = 0;
  private left: number;

  constructor(judge: Judge, folder: string, runs: readonly NeededRun[]) {
    this.judge = judge;
    this.runs = runs;
    this.left = runs.length;
    for (const [key, own] of groupBy(runs, ({ program }) => program.key)) {
      const program = readProgram(folder, own[0].program, own[0].team);
      this.programs.set(key, program);
      if (!judge.mustRun(own)) continue;
      this.toBuild.push(program);
      this.held.set(program.key, []);
    }
  }

  get isEmpty(): boolean {
    return this.runs.length === 0;
  }

  get hasAllStarted(): boolean {
    return this.left === 0;
  }

  markBuilt({ key }: Program): void {
    for (const run of this.held.get(key) ?? []) this.released.push(run);
    this.held.delete(key);
  }

  /** Undefined if every run has started, or waits for a build. */
  takeNext(): NeededRun | undefined {
    let next = this.released.shift();
    while (next === undefined && this.passed < this.runs.length) {
      const run = this.runs[this.passed++];
      if (!this.held.get(run.program.key)?.push(run)) next = run;
    }
    if (next) this.left--;
    return next;
  }

  entryOf(run: NeededRun): Entry {
    return { ...run, program: this.programs.get(run.program.key) as Program };
  }

  /** After a rejection, the problem's groups may leave out some of that program's remaining runs. */
  noteRejection({ program }: NeededRun): void {
    const lookup = this.judge.lookup();
    if (lookup.grouping === undefined) return;
    for (const run of [...this.released, ...this.runs.slice(this.passed)])
      if (run.program.key === program.key && lookup.isSkipped(run)) this.skipped.add(run);
  }

  isSkipped(run: NeededRun): boolean {
    return this.skipped.has(run);
  }
}
