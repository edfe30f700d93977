import { isDeepStrictEqual } from 'node:util';
import type { RunLimits } from '../execution/limits.ts';
import { taskOf } from '../problems/tasks/tasks.ts';
import { CHOICE_NAMES, type Choices, rowOf } from '../settings/choices.ts';
import { contentHash } from '../support/hash.ts';
import { recentlyMade } from '../support/recently-made.ts';
import type { Result, Settings, StoredInstance, StoredProgram } from './facts.ts';
import type { ResultIndex } from './result-index.ts';

/** Everything that a result must have been made with, to be current. */
export interface ResultKey extends Pick<Result, 'program' | 'input' | 'conditions'> {
  readonly checker: string;
  readonly language: string;
  readonly machine: Settings['machine'];
}

/** What tells one program's runs on one instance apart. */
export type Variant = Pick<Result, 'parameters' | 'repeat'>;

export type KeyMaker = (
  program: Pick<StoredProgram, 'key' | 'language'>,
  instance: Pick<StoredInstance, 'name' | 'hash' | 'answer' | 'checking'>,
  variant?: Variant,
) => ResultKey;

export function limitsOf({ timeLimit, memoryLimit, outputLimit }: Choices): RunLimits {
  return { timeLimitSeconds: timeLimit, memoryLimitMiB: memoryLimit, outputLimitMiB: outputLimit };
}

/** The other settings that outdate runs. Each is in the hash only when it has been changed, so older results keep theirs. */
const LATER_CONDITIONS = CHOICE_NAMES.filter(
  (name) => rowOf(name).outdates === 'runs' && !['timeLimit', 'memoryLimit', 'outputLimit', 'seed'].includes(name),
);

/** The `false` stands where format 1 had `--strict`, now part of the checker, so that its results keep their hash. */
export function conditionsOf(settings: Settings): string {
  const { generation, timeLimit, memoryLimit, outputLimit, seed } = settings;
  const changed = LATER_CONDITIONS.filter(
    (name) => !isDeepStrictEqual(settings[name], rowOf(name).formerly ?? rowOf(name).default),
  ).map((name) => [name, settings[name]]);
  return contentHash(JSON.stringify([generation, timeLimit, memoryLimit, outputLimit, false, seed, ...changed]));
}

/** Every team's repeats share a few of these. */
const variantHashes = recentlyMade<string>(64);

/** A run with no parameters and no repeat number keeps the hash that it had before there were any. */
function withVariant(conditions: string, { parameters = {}, repeat = 0 }: Variant): string {
  const names = Object.keys(parameters).sort();
  if (names.length === 0 && repeat === 0) return conditions;
  const text = JSON.stringify([conditions, names.map((name) => [name, parameters[name]]), repeat]);
  return variantHashes(text, () => contentHash(text));
}

function checkerOf(fingerprint: string, answer: string | null, checking?: StoredInstance['checking']): string {
  const { args = [], maxValue = null, ownScore } = checking ?? {};
  const isTold = args.length > 0 || maxValue !== null;
  const told = (answer ?? '') + (isTold ? JSON.stringify([args, maxValue]) + (ownScore ?? '') : '');
  return told === '' ? fingerprint : contentHash(fingerprint + told);
}

export function keysUnder(settings: Settings): KeyMaker {
  const common = conditionsOf(settings);
  const task = taskOf(settings);
  return ({ key, language }, { name, hash, answer, checking }, variant = {}) => {
    const checker = checkerOf(settings.problem.fingerprint, answer, checking);
    const more = task.dependsOn(name, checker);
    const conditions = withVariant(
      more.length === 0 ? common : contentHash(JSON.stringify([common, ...more])),
      variant,
    );
    return { program: key, input: hash, conditions, checker, language, machine: settings.machine };
  };
}

/** The one rule, for the judge and for every reader. */
export function isCurrent(result: Result, key: ResultKey): boolean {
  return isSameRun(result, key) && (result.checker === null || result.checker === key.checker);
}

/** Whether running the program again would be running it as it was run, whoever checks the output. */
export function isSameRun(result: Result, { program, input, conditions, language, machine }: ResultKey): boolean {
  if (result.program !== program || result.input !== input || result.conditions !== conditions) return false;
  // Workers come and go during a revision, so its own results stand, whichever made them.
  if (machine === null || result.command >= machine.since) return true;
  const hasSameTools =
    !Object.hasOwn(machine.toolchains, language) ||
    machine.toolchains[language].includes(result.toolchain) ||
    (machine.formerly ?? []).some(({ version, since }) => result.toolchain === version && result.finishedAt > since);
  return (
    hasSameTools &&
    (result.sandboxed || !machine.sandboxed) &&
    result.unenforced.every((limit) => machine.unenforced.includes(limit))
  );
}

/** The latest current result. One that was altered is returned only if there is no other. */
export function currentResult(
  index: ResultIndex,
  key: ResultKey,
  names: Pick<Result, 'team' | 'instance'>,
): Result | undefined {
  const current = index.of(key.program, key.input).filter((result) => isCurrent(result, key));
  if (current.length <= 1) return current[0];
  // Format 1 ran equal programs and equal instances apart, and each team keeps the result that it was graded on.
  const runs = current.at(-1)?.command === 0 ? ownIfAny(current, names) : current;
  return runs.findLast((result) => index.alteredAt(result) === undefined) ?? runs.at(-1);
}

function ownIfAny(results: Result[], { team, instance }: Pick<Result, 'team' | 'instance'>): Result[] {
  const own = results.filter((result) => result.team === team && result.instance === instance);
  return own.length > 0 ? own : results;
}
