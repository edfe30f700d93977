import type { Instance, Problem } from '../problems/problem.ts';
import type { Outcome, Task } from '../problems/tasks/task.ts';
import { type Job, NOT_RUN, type Run, type Runner } from './runner.ts';

/** What all the jobs of one tournament are played with. */
export interface JobContext {
  readonly task: Task;
  readonly problem: Problem;
  readonly runner: Runner;
  readonly instanceNames: readonly string[];
  readonly signal: AbortSignal;
}

export interface PlayedJob {
  /** Its `failure` is null exactly when the outcome came from the problem's checker. */
  readonly run: Run;
  readonly outcome: Outcome;
}

/** Runs and checks one program on one instance, as its kind of task says. `isWatched` asks for a transcript. */
export async function playJob(
  { task, problem, runner, instanceNames, signal }: JobContext,
  job: Omit<Job, 'input'>,
  instance: Instance,
  isWatched: boolean,
): Promise<PlayedJob> {
  let measured: Run = NOT_RUN;
  const { outcome, ...evidence } = await task.play({
    problem,
    instance,
    instanceNames,
    program: job.program,
    outputLimitMiB: job.limits.outputLimitMiB,
    isWatched,
    signal,
    async run(interactor) {
      measured = await runner.execute({ ...job, input: { hash: instance.hash, text: instance.text() }, interactor });
      signal.throwIfAborted();
      return measured;
    },
  });
  signal.throwIfAborted();
  return { run: { ...measured, ...evidence }, outcome };
}
