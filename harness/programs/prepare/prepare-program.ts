import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { errorCode } from '../../support/errors.ts';
import { packageFile } from '../../support/package-files.ts';
import { MIB } from '../../support/sizes.ts';
import type { Language } from '../build/languages.ts';
import { type Program, rejectedProgram } from '../build/program.ts';
import { isArchive, isSourceOrHeader } from '../file-kinds.ts';
import { asBuffer, type UploadContents } from '../uploaded-files.ts';
import { makeProgram } from './make-program.ts';

export { TIE, WRONG_MAIN } from './make-program.ts';

export interface PreparedProgram {
  readonly program: Program;
  readonly notes: string[];
  /** Why the upload cannot be read, in which case the program is a rejected one. */
  readonly fault: string | null;
}

export type Contents = Pick<UploadContents, 'files' | 'fault'> & Partial<Pick<UploadContents, 'unused'>>;

const MOST_BYTES_IN_THIS_THREAD = MIB / 2;
const THREAD_HEAP_MIB = 256;

/**
 * The program that an upload means, from `main` if an exception names that file.
 * What cannot be worked out is that team's rejection, and is never thrown.
 */
export async function prepareProgram(
  upload: Contents,
  languages: readonly Language[],
  main?: string,
): Promise<PreparedProgram> {
  const { files, fault, unused } = upload;
  const sources = files.filter(({ path }) => isSourceOrHeader(path, languages));
  const isSmall = sources.reduce((sum, { content }) => sum + content.length, 0) <= MOST_BYTES_IN_THIS_THREAD;
  if (isSmall && !files.some(({ path }) => isArchive(path))) return await makeProgram(upload, languages, main);
  // Megabytes of crafted source take seconds to scan, and a server must answer others meanwhile.
  return await inThread([{ files, fault, unused }, languages, main]);
}

async function inThread(workerData: Parameters<typeof makeProgram>): Promise<PreparedProgram> {
  const script = packageFile('dist/harness/programs/prepare/thread.js');
  const worker = new Worker(script, {
    workerData,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: THREAD_HEAP_MIB },
  });
  try {
    const [prepared] = (await once(worker, 'message')) as [PreparedProgram];
    const files = prepared.program.files.map((file) => ({ ...file, content: asBuffer(file.content) }));
    return { ...prepared, program: { ...prepared.program, files } };
  } catch (error) {
    if (errorCode(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    const fault = `reading the upload takes more than ${THREAD_HEAP_MIB} MiB of memory, the limit`;
    return { program: rejectedProgram(fault), notes: [], fault };
  } finally {
    await worker.terminate();
  }
}
