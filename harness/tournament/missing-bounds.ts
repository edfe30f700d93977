import { computeAndCacheBound } from '../problems/depot/bounds/compute.ts';
import { knownBound } from '../problems/depot/bounds/known-bounds.ts';
import { parseInstance } from '../problems/depot/instance-text.ts';
import { runInWindow } from '../support/in-window.ts';
import { plural } from '../support/plural.ts';
import type { InstanceFile } from './instance-set.ts';

const BOUND_MS = 3000;

/** Fills the cache of bounds before any program runs, so that the work disturbs nobody's timing. */
export async function computeMissingBounds(
  instances: readonly InstanceFile[],
  jobs: number,
  note: (message: string) => void,
  signal: AbortSignal,
): Promise<void> {
  const missing = instances.filter(({ hash }) => knownBound(hash) === undefined);
  if (missing.length > 0) note(`computing ${plural(missing.length, 'bound')}, up to ${BOUND_MS / 1000} s each`);
  const tasks = missing.map((file) => async (): Promise<void> => {
    await computeAndCacheBound(parseInstance(file.text()), BOUND_MS);
  });
  await runInWindow(tasks.values(), () => jobs, signal);
}
