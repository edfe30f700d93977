import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import pLimit from 'p-limit';
import { packageFile } from '../../support/package-files.ts';
import type { Jobs } from './thread.ts';

const oneAtATime = pLimit(1);
let worker: Worker | undefined;

/** Parsing a file that is no program takes seconds, so it is done in a thread, and a server goes on answering. */
export function inThread<Name extends keyof Jobs>(
  name: Name,
  ...args: Parameters<Jobs[Name]>
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  return oneAtATime(async () => {
    worker ??= new Worker(packageFile('dist/harness/similar/source/thread.js'));
    try {
      worker.ref();
      worker.postMessage({ name, args });
      const [answer] = await once(worker, 'message');
      worker.unref();
      return answer;
    } catch (error) {
      worker = undefined;
      throw error;
    }
  });
}
