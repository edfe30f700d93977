// Bounds are searched for before any program runs, so that the work disturbs nobody's timing.
import { availableParallelism } from 'node:os';
import type { Bound, Instance, Problem } from '../../problems/problem.ts';
import type { StoredInstance } from '../../store/facts.ts';
import { InputError } from '../../support/errors.ts';
import { runInWindow } from '../../support/in-window.ts';
import { plural } from '../../support/plural.ts';
import type { Listener } from '../listener.ts';
import type { Options } from '../options.ts';

const BOUND_MS = 3000;
/** Nobody asked for a brief search, so all of them share a few seconds, and too many get none. */
const BRIEF = { totalMs: 6000, longestMs: 1000, mostInstances: 30 };

export interface Search {
  readonly instances: readonly Instance[];
  readonly problem: Problem;
  readonly options: Options;
  readonly listener: Listener;
  readonly signal: AbortSignal;
}

/** For `--bounds`. Afterwards the problem knows a bound for every instance. */
export async function computeMissingBounds(search: Search): Promise<void> {
  const { instances, problem, listener } = search;
  if (!problem.computeBound) throw new InputError(`--bounds: ${problem.name} has no way to compute a bound`);
  const missing = instances.filter((instance) => problem.knownBound?.(instance) === undefined);
  if (missing.length > 0)
    listener.note(`computing ${plural(missing.length, 'bound')}, up to ${BOUND_MS / 1000} s each`);
  await searchEach(missing, search, async (instance) => await problem.computeBound?.(instance, BOUND_MS));
}

/** Gives the listed instances that lack a bound a brief one, so that someone trying a program sees its gap. */
export async function withBriefBounds(listed: StoredInstance[], search: Search): Promise<StoredInstance[]> {
  const { instances, problem } = search;
  const missing = instances.filter((_, at) => listed[at].bound === null);
  if (missing.length > BRIEF.mostInstances) return listed;
  const timeLimitMs = Math.min(BRIEF.longestMs, BRIEF.totalMs / missing.length);
  const found = await searchEach(
    missing,
    search,
    async (instance) => await problem.briefBound?.(instance, timeLimitMs),
  );
  return listed.map((instance) => ({ ...instance, bound: instance.bound ?? found.get(instance.hash) ?? null }));
}

async function searchEach(
  instances: readonly Instance[],
  { options: { jobs = availableParallelism() }, signal }: Search,
  boundOf: (instance: Instance) => Promise<Bound | undefined>,
): Promise<Map<string, Bound | undefined>> {
  const found = new Map<string, Bound | undefined>();
  const distinct = new Map(instances.map((instance) => [instance.hash, instance]));
  const searches = [...distinct].map(([hash, instance]) => async () => {
    found.set(hash, await boundOf(instance));
  });
  await runInWindow(searches.values(), () => jobs, signal);
  return found;
}
