// Tries an assignment before its students do.
import { availableParallelism } from 'node:os';
import type { RunLimits } from '../execution/limits.ts';
import { readNamedUpload } from '../intake/named-upload.ts';
import { playJob } from '../judge/play-job.ts';
import type { Runner } from '../judge/runner.ts';
import type { Instance, Problem } from '../problems/problem.ts';
import { prepareUpload } from '../problems/tasks/prepare-upload.ts';
import type { Task } from '../problems/tasks/task.ts';
import { spokenBy } from '../problems/tasks/transcript.ts';
import type { Language } from '../programs/build/languages.ts';
import { type Program, programOf } from '../programs/build/program.ts';
import { runInWindow } from '../support/in-window.ts';
import { plural } from '../support/plural.ts';
import { type Played, type Step, stepOf, tryOptionalParts } from './assignment-steps.ts';
import { tryBadOutputs } from './bad-outputs.ts';

/** What `doctor --problem --json` prints. */
export interface Trial {
  readonly problem: string;
  readonly ok: boolean;
  readonly steps: readonly Step[];
}

export interface TrialParts {
  readonly task: Task;
  readonly problem: Problem;
  readonly instances: readonly Instance[];
  readonly runner: Runner;
  readonly limits: RunLimits;
  readonly languages: readonly Language[];
  /** A path, or a built-in strategy's name. */
  readonly baseline: string | undefined;
  /** Gives valid outputs where there is no baseline. */
  readonly standIn: string | undefined;
  readonly signal: AbortSignal;
  readonly warn: (message: string) => void;
}

export async function tryAssignment(parts: TrialParts): Promise<Trial> {
  const { problem, instances, baseline, standIn, runner, signal } = parts;
  await problem.prepare?.(runner.slots);
  const entrant = baseline ?? standIn;
  const program = entrant === undefined ? undefined : await programAt(entrant, parts);
  const play = (instance: Instance): Promise<Played> => playOn(instance, program, parts);
  const played: Played[] = [];
  const plays = instances.map((instance, at) => async () => {
    played[at] = await play(instance);
  });
  await runInWindow(plays.values(), availableParallelism, signal);

  const answers = instances.filter(({ answer }) => answer !== null).length;
  // A built-in checker needs no trial, and an expected output may well be empty.
  const isCompared = problem.needsAnswers && !problem.interactor;
  const steps = [
    stepOf(
      'instances',
      [],
      plural(instances.length, 'instance') + (answers > 0 ? `, ${answers} with an answer file` : ''),
    ),
    baselineStep(played, parts),
    ...(isCompared ? [] : await tryBadOutputs(played, (instance, output) => judgeText(instance, output, parts))),
    ...(await tryOptionalParts(problem, played, baseline === undefined ? undefined : play)),
  ];
  signal.throwIfAborted();
  return { problem: problem.name, ok: steps.every(({ ok }) => ok !== false), steps };
}

async function programAt(entrant: string, { task, problem, languages, warn }: TrialParts): Promise<Program> {
  const strategies = problem.strategies?.all ?? [];
  const upload = await readNamedUpload(entrant, { languages, strategies, handsIn: task.handsIn, warn });
  return upload.program ?? (await prepareUpload(task, upload, languages)).program;
}

/** With no program to run, the answer file is tried as an output. */
async function playOn(instance: Instance, program: Program | undefined, parts: TrialParts): Promise<Played> {
  if (program === undefined) return await judgeText(instance, instance.answerText(), parts);
  const context = { ...parts, instanceNames: parts.instances.map(({ name }) => name) };
  const { run, outcome } = await playJob(context, { program, limits: parts.limits, seed: 1 }, instance, true);
  const output = run.stdout && parts.problem.interactor ? spokenBy('program', run.stdout) : run.stdout;
  return { instance, output: output ?? Buffer.alloc(0), checked: outcome };
}

/** An interactor is played a program that prints the text, whatever it is told. */
async function judgeText(instance: Instance, output: Buffer, parts: TrialParts): Promise<Played> {
  const { problem, signal } = parts;
  if (!problem.interactor) return { instance, output, checked: await problem.check(instance, output, signal) };
  const run = ['sh', '-c', 'cat text'];
  const recipe = {
    language: 'text',
    build: [],
    run,
    startIn: 'program',
    main: 'text',
    sources: [],
    rejection: null,
  } as const;
  return await playOn(instance, programOf(recipe, new Map([['text', output]])), parts);
}

function baselineStep(played: readonly Played[], { baseline, standIn }: TrialParts): Step {
  const failed = played.filter(({ checked }) => checked.value === null);
  if (baseline !== undefined) return stepOf('baseline', failed, `${baseline} passes every instance`);
  const passes = `${standIn ?? 'the answer file'} passes ${played.length - failed.length} of ${played.length}`;
  const unjudged = standIn === undefined ? [] : failed.filter(({ checked }) => checked.verdict === 'judge-error');
  return { ...stepOf('baseline', unjudged, `there is none; ${passes}`), ok: unjudged.length > 0 ? false : null };
}

export function describeTrial({ problem, ok, steps }: Trial): string {
  const lines = steps.map((step) => {
    const mark = step.ok === null ? '-' : step.ok ? 'ok' : 'FAILED';
    return `  ${mark.padEnd(8)}${step.name.padEnd(16)}${step.detail.replaceAll('\n', `\n${' '.repeat(26)}`)}`;
  });
  return [problem, ...lines, ok ? 'Nothing failed.' : 'Fix what failed before students hand in.'].join('\n');
}
