import { availableParallelism } from 'node:os';
import { openStoredProblem, type ProblemOptions } from '../built-in/open-problem.ts';
import { wasChecked } from '../messages/verdict.ts';
import type { Instance, Problem } from '../problems/problem.ts';
import { blobPath } from '../store/blobs.ts';
import type { Result, StoredInstance } from '../store/facts.ts';
import { RESULTS_FILE, SETTINGS_FILE } from '../store/files.ts';
import { medianResult, runsBehind } from '../store/median-result.ts';
import { asJudged, type CountedResult } from '../store/rulings.ts';
import { type Player, playersOf, type State } from '../store/state.ts';
import { InputError } from '../support/errors.ts';
import { runInWindow } from '../support/in-window.ts';
import type { Evidence } from './evidence.ts';
import { gradeAgain } from './grade-again.ts';

type Judgement = Pick<Result, 'verdict' | 'value' | 'detail'>;
export type CheckerOptions = Pick<ProblemOptions, 'sandbox' | 'warn'>;

/** Checks every counted output again, with all its repeats. Where one is lost, `recomputed` keeps the recorded value. */
export async function checkAgain(
  state: State,
  evidence: Evidence,
  options: CheckerOptions,
): Promise<{ recomputed: State; plans: number }> {
  const problem = await problemOf(state, evidence, options);
  if (problem === undefined) return { recomputed: state, plans: 0 };
  const trueValues = new Map<Result, string | null>();
  const { signal } = new AbortController();
  let plans = 0;
  try {
    await problem.prepare?.();
    // One instance at a time, so that memory does not grow with the corpus.
    for (const [at, stored] of state.instances.entries()) {
      const instance = openInstance(stored, problem, evidence);
      const judgements = new Map<string | null, Judgement | undefined>();
      const runs = playersOf(state).flatMap(({ name, results }) =>
        runsBehind(results[at]).map((run) => ({ name, result: asJudged(run) })),
      );
      const checks = runs.map(({ name, result }) => async () => {
        const hash = wasChecked(result.verdict) && checkedBlobOf(result);
        if (!instance || !hash || judgements.has(hash)) return;
        judgements.set(hash, undefined);
        const output = evidence.read('plans', hash, `the output of "${name}" on "${stored.name}"`);
        judgements.set(hash, output && (await problem.check(instance, output, signal)));
      });
      await runInWindow(checks.values(), availableParallelism, signal);
      for (const { name, result } of runs) {
        const found = wasChecked(result.verdict) ? judgements.get(checkedBlobOf(result)) : { ...result, value: null };
        if (found && wasChecked(result.verdict)) plans++;
        const fault = faultOf(result, found, stored, problem);
        const repeat = state.settings.repeats > 1 ? `, repeat ${(result.repeat ?? 0) + 1}` : '';
        if (fault) evidence.report(RESULTS_FILE, `"${name}" on "${stored.name}"${repeat}: ${fault}`);
        if (found && found.value !== result.value) trueValues.set(result, found.value);
      }
    }
    await gradeAgain(state, problem, evidence);
  } finally {
    await problem.close();
  }
  // A run that staff ruled on is not among `trueValues`, so the ruling stands.
  const corrected = (run: CountedResult): CountedResult =>
    trueValues.has(run) ? { ...run, value: trueValues.get(run) ?? null } : run;
  const recomputed = (result: CountedResult): CountedResult =>
    result.repeats ? medianResult(result.repeats.map(corrected), state.settings.problem.objective) : corrected(result);
  const withRow = (player: Player): Player => ({
    ...player,
    results: player.results.map((result) => result && recomputed(result)),
  });
  return {
    recomputed: { ...state, teams: state.teams.map(withRow), baseline: state.baseline && withRow(state.baseline) },
    plans,
  };
}

/** What the checker was given. */
function checkedBlobOf({ reply, plan }: Result): string | null {
  return reply ?? plan;
}

/** Undefined if a file of its checker is lost. */
async function problemOf(
  { settings }: State,
  evidence: Evidence,
  options: CheckerOptions,
): Promise<Problem | undefined> {
  const { name, files: listed } = settings.problem;
  const files = new Map<string, Buffer>();
  for (const { path, hash } of listed) {
    const content = evidence.read('sources', hash, `${path} of the problem`);
    if (content) files.set(path, content);
  }
  return files.size < listed.length
    ? undefined
    : await openStoredProblem({ name, files }, { ...options, strict: settings.strict });
}

function openInstance(
  { name, hash, answer, checking, size }: StoredInstance,
  problem: Problem,
  evidence: Evidence,
): Instance | undefined {
  const text = evidence.read('instances', hash, `the instance "${name}"`);
  const answerText = answer === null ? Buffer.alloc(0) : evidence.read('instances', answer, `the answer to "${name}"`);
  if (text === undefined || answerText === undefined) return undefined;
  const file = blobPath('instances', hash);
  try {
    if (problem.load(text, file).size !== size)
      evidence.report(SETTINGS_FILE, `"${name}" is listed as ${size}, which is not its file's size`);
    return { name, hash, answer, checking, text: () => text, answerText: () => answerText };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    evidence.report(file, `${error.message.replace(`${file}: `, '')} (the instance "${name}")`);
    return undefined;
  }
}

function faultOf(
  result: Result,
  found: Judgement | undefined,
  { bound }: StoredInstance,
  problem: Problem,
): string | undefined {
  const { valueName, objective } = problem;
  const describe = ({ verdict, value }: Judgement): string =>
    `${verdict} with ${value === null ? `no ${valueName}` : `${valueName} ${value}`}`;
  if (found === undefined) return result.plan === null ? `recorded as ${describe(result)}, but has no plan` : undefined;
  if (found.verdict === 'judge-error' && wasChecked(result.verdict)) return `not checked again: ${found.detail}`;
  if (found.verdict !== result.verdict || found.value !== result.value)
    return `recorded as ${describe(result)}, but it is ${describe(found)}`;
  if (!bound?.limit || result.value === null) return undefined;
  const [sign, past] = objective === 'max' ? [1, 'above the stored upper'] : [-1, 'below the stored lower'];
  const isPast = sign * (Number(result.value) - Number(bound.limit)) > 0;
  return isPast ? `the ${valueName} ${result.value} is ${past} bound, ${bound.limit}` : undefined;
}
