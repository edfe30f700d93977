import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Instance } from '../../problems/depot/instance.ts';
import { formatInstance } from '../../problems/depot/instance-text.ts';
import { contentHash } from '../../support/hash.ts';
import { packageFile } from '../../support/package-files.ts';
import { type Bound, cacheBound, knownBound, tighterOf } from './known-bounds.ts';

export interface BoundJob {
  readonly instance: Instance;
  readonly timeLimitMs: number;
}

/** The key of an instance's bound, the same however its file was saved. */
export function hashOf(instance: Instance): string {
  return contentHash(formatInstance(instance));
}

/** Searches in a thread of its own, so that several bounds can be in the making and Ctrl-C is still heard. */
export async function computeBound(instance: Instance, timeLimitMs: number): Promise<Bound> {
  const workerData: BoundJob = { instance, timeLimitMs };
  const [bound] = await once(
    new Worker(packageFile('dist/harness/built-in/bounds/thread.js'), { workerData }),
    'message',
  );
  return bound;
}

/** Returns what this search found. The cache keeps the best of all searches. */
export async function computeAndCacheBound(instance: Instance, timeLimitMs: number): Promise<Bound> {
  const bound = await computeBound(instance, timeLimitMs);
  const hash = hashOf(instance);
  cacheBound(hash, tighterOf(bound, knownBound(hash)));
  return bound;
}

/** Cached under a key of its own unless it is proven, so that `--bounds` still searches at length. */
export async function briefBound(instance: Instance, timeLimitMs: number): Promise<Bound> {
  const hash = hashOf(instance);
  const briefKey = `${hash}-brief`;
  const known = knownBound(briefKey);
  if (known) return known;
  const bound = await computeBound(instance, timeLimitMs);
  cacheBound(bound.proven ? hash : briefKey, bound);
  return bound;
}
