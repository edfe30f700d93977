import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import pLimit from 'p-limit';
import { causeOf, HarnessError } from '../../support/errors.ts';
import { packageFile } from '../../support/package-files.ts';
import { LIMITS } from '../limits.ts';
import { asBuffer, Unreadable } from '../uploaded-files.ts';
import { FLAWS } from './entry.ts';

export interface Span {
  readonly start: number;
  readonly length: number;
}

export interface SevenZipJob {
  readonly archive: Uint8Array;
  readonly format: string;
  readonly command: readonly string[];
  /** Names to pass over, one a line. */
  readonly excluded?: string;
  /** The parts of the output to keep, or else all of it. */
  readonly keep?: readonly Span[];
  /** Of the output, in bytes. */
  readonly limit: number;
  /** What is wrong with the archive if it passes the limit. */
  readonly pastLimit: string;
}

export interface SevenZipAnswer {
  readonly pieces: readonly Uint8Array[];
  /** Of the whole output. */
  readonly length: number;
  readonly failure: 'limit' | 'memory' | 'password' | 'damage' | null;
}

const IDLE_MS = 1000;
const oneAtATime = pLimit(1);
let idle: { worker: Worker; timer: NodeJS.Timeout } | undefined;

/** Runs 7-Zip, as WebAssembly, in a thread: a hostile archive can then neither stall nor end this one. */
export async function sevenZip(job: SevenZipJob): Promise<{ pieces: Buffer[]; length: number }> {
  const { pieces, length, failure } = await oneAtATime(() => inWorker(job));
  const causes = {
    limit: job.pastLimit,
    memory: 'packed in a way that takes too much memory to unpack',
    password: FLAWS.password,
    damage: 'damaged',
  };
  if (failure !== null) throw new Unreadable(causes[failure]);
  return { pieces: pieces.map(asBuffer), length };
}

async function inWorker(job: SevenZipJob): Promise<SevenZipAnswer> {
  const script = packageFile('dist/harness/programs/listing/seven-zip-worker.js');
  const worker = idle?.worker ?? new Worker(script, { execArgv: [] });
  clearTimeout(idle?.timer);
  idle = undefined;
  const signal = AbortSignal.timeout(LIMITS.unpackSeconds * 1000);
  try {
    worker.ref();
    worker.postMessage(job);
    const [answer] = (await once(worker, 'message', { signal })) as [SevenZipAnswer];
    worker.unref();
    idle = { worker, timer: setTimeout(dismiss, IDLE_MS).unref() };
    return answer;
  } catch (error) {
    await worker.terminate();
    if (signal.aborted) throw new Unreadable(`not unpacked within ${LIMITS.unpackSeconds} s, the limit`);
    throw new HarnessError(`7-Zip could not run: ${causeOf(error)}`);
  }
}

function dismiss(): void {
  void idle?.worker.terminate();
  idle = undefined;
}
