// The other end of in-thread.ts.
import { parentPort } from 'node:worker_threads';
import { fingerprintsOf, type SourceFile } from './fingerprints.ts';
import { markPassages } from './passages.ts';

const JOBS = {
  fingerprints: fingerprintsOf,
  /** `counting` are the fingerprints that weigh anything. */
  passages(a: readonly SourceFile[], b: readonly SourceFile[], counting: readonly Uint32Array[]) {
    const all = new Set(counting.flatMap((fingerprints) => [...fingerprints]));
    return markPassages(a, b, (fingerprint) => Number(all.has(fingerprint)));
  },
};

export type Jobs = typeof JOBS;

parentPort?.on('message', async ({ name, args }: { name: keyof Jobs; args: unknown[] }) => {
  parentPort?.postMessage(await Reflect.apply(JOBS[name], undefined, args));
});
