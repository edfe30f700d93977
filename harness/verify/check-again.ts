import { availableParallelism } from 'node:os';
import { openStoredProblem, type ProblemOptions } from '../built-in/open-problem.ts';
import { wasChecked } from '../messages/verdict.ts';
import type { Instance, Problem } from '../problems/problem.ts';
import { blobPath } from '../store/blobs.ts';
import type { Result, StoredInstance } from '../store/facts.ts';
import { RESULTS_FILE, SETTINGS_FILE } from '../store/files.ts';
import type { CountedResult } from '../store/rulings.ts';
import { type Player, playersOf, type State } from '../store/state.ts';
import { InputError } from '../support/errors.ts';
import { runInWindow } from '../support/in-window.ts';
import type { Evidence } from './evidence.ts';

type Judgement = Pick<Result, 'verdict' | 'value' | 'detail'>;
export type CheckerOptions = Pick<ProblemOptions, 'sandbox' | 'warn'>;

/** Checks every counted output again. Where one is lost, `recomputed` keeps the recorded value. */
export async function checkAgain(
  state: State,
  evidence: Evidence,
  options: CheckerOptions,
): Promise<{ recomputed: State; plans: number }> {
  const problem = await problemOf(state, evidence, options);
  if (problem === undefined) return { recomputed: state, plans: 0 };
  const rows = new Map(playersOf(state).map((player) => [player, player.results.map(asJudged)]));
  const { signal } = new AbortController();
  let plans = 0;
  try {
    await problem.prepare?.();
    // One instance at a time, so that memory does not grow with the corpus.
    for (const [at, stored] of state.instances.entries()) {
      const instance = openInstance(stored, problem, evidence);
      const judgements = new Map<string | null, Judgement | undefined>();
      const checks = [...rows].map(([{ name }, { [at]: result }]) => async () => {
        const hash = result && wasChecked(result.verdict) && checkedBlobOf(result);
        if (!instance || !hash || judgements.has(hash)) return;
        judgements.set(hash, undefined);
        const output = evidence.read('plans', hash, `the output of "${name}" on "${stored.name}"`);
        judgements.set(hash, output && (await problem.check(instance, output, signal)));
      });
      await runInWindow(checks.values(), availableParallelism, signal);
      for (const [{ name }, row] of rows) {
        const result = row[at];
        if (result === undefined) continue;
        const found = wasChecked(result.verdict) ? judgements.get(checkedBlobOf(result)) : { ...result, value: null };
        if (found && wasChecked(result.verdict)) plans++;
        const fault = faultOf(result, found, stored, problem);
        if (fault) evidence.report(RESULTS_FILE, `"${name}" on "${stored.name}": ${fault}`);
        if (found && found.value !== result.value) row[at] = { ...result, value: found.value };
      }
    }
  } finally {
    await problem.close();
  }
  const withRow = (player: Player): Player => ({
    ...player,
    results: player.results.map((result, at) => (result?.overruled ? result : rows.get(player)?.[at])),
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

/** The judge's own result is checked even where staff have ruled otherwise. */
function asJudged(result: CountedResult | undefined): Result | undefined {
  return result?.overruled?.judged ?? result;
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
