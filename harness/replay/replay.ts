import { openStoredProblem } from '../built-in/open-problem.ts';
import type { Host } from '../execution/host.ts';
import { excerptOf } from '../judge/kept-output.ts';
import { LocalRunner } from '../judge/local-runner.ts';
import { playJob } from '../judge/play-job.ts';
import type { Job, Run } from '../judge/runner.ts';
import type { Task } from '../problems/tasks/task.ts';
import { taskOf } from '../problems/tasks/tasks.ts';
import { isCOrCpp } from '../programs/build/languages.ts';
import { withWrongStream } from '../programs/explain/wrong-stream.ts';
import type { Result } from '../store/facts.ts';
import { asJudged, type CountedResult } from '../store/rulings.ts';
import type { Player, State } from '../store/state.ts';
import { instanceReader } from '../store/stored-instance.ts';
import { readFiles } from '../store/stored-program.ts';
import { HarnessError } from '../support/errors.ts';
import { contentHash } from '../support/hash.ts';
import { unlessAborted } from '../support/in-window.ts';
import { mayBeDiagnosed } from './crash.ts';
import { CrashDiagnoser, type Examination } from './crash-diagnoser.ts';
import { storedJob } from './stored-job.ts';

export interface Replay extends Pick<Result, 'verdict' | 'value' | 'detail' | 'reason'> {
  readonly team: string;
  readonly instance: string;
  readonly job: Job;
  readonly run: Run;
  readonly outputName: Task['outputName'];
  /** What the judge made of the run that counts, unless that is still to be made. A ruling is in `overruled`. */
  readonly stored: CountedResult | undefined;
  /** Whether the verdict and the value are the stored ones, and whether the output is too. */
  readonly matches: boolean;
  readonly sameOutput: boolean;
  /** Made if a C or C++ program crashed, now or when it was graded. */
  readonly examination: Examination | undefined;
}

/** Runs one stored program again under the stored limits. It takes no lock and writes nothing in the directory. */
export async function replay(
  state: State,
  player: Player,
  at: number,
  host: Host,
  signal: AbortSignal,
): Promise<Replay> {
  const { folder, settings, instances } = state;
  const job = storedJob(state, player, instances[at]);
  const problem = await openStoredProblem(
    { name: settings.problem.name, files: readFiles(folder, settings.problem.files) },
    { strict: settings.strict, sandbox: host.sandbox ? 'required' : 'off' },
  );
  const [runner, diagnoser] = [new LocalRunner(host, 1), new CrashDiagnoser(host)];
  try {
    await problem.prepare?.();
    const task = taskOf(settings);
    const instance = instanceReader(folder)(instances[at]);
    const context = { task, problem, runner, instanceNames: settings.instances.map(({ name }) => name), signal };
    const { run, outcome } = await unlessAborted(playJob(context, job, instance, true), signal);
    const { verdict, value, detail, reason } = withWrongStream(outcome, job.program);
    if (verdict === 'judge-error') throw new HarnessError(`"${player.name}" cannot be replayed here: ${detail}`);

    const counted = player.results[at];
    const stored = counted && { ...counted, ...asJudged(counted) };
    const crashed = mayBeDiagnosed(verdict) || (stored !== undefined && mayBeDiagnosed(stored.verdict));
    const examines = crashed && verdict !== 'compile-error' && isCOrCpp(job.program.recipe.language);
    const text = examines ? task.inputBehind(instance, run.stdout ?? Buffer.alloc(0)) : undefined;
    const alone = text && { ...job, input: { hash: contentHash(text), text } };
    const output = run.stdout && stored?.isExcerpt ? excerptOf(run.stdout) : run.stdout;
    const [evidence, storedEvidence] = run.reply ? [run.reply, stored?.reply] : [output, stored?.plan];
    return {
      team: player.name,
      instance: instances[at].name,
      verdict,
      value,
      detail,
      reason,
      job,
      run,
      outputName: task.outputName,
      stored,
      matches: stored?.verdict === verdict && stored.value === value,
      sameOutput: storedEvidence === (evidence && contentHash(evidence)),
      examination: alone && (await unlessAborted(diagnoser.examine(alone), signal)),
    };
  } finally {
    await Promise.all([runner.close(), diagnoser.close(), problem.close()]);
  }
}
