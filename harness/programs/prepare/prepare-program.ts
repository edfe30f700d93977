import pLimit from 'p-limit';
import { message, type Text } from '../../messages/message.ts';
import { HarnessError } from '../../support/errors.ts';
import { packageFile } from '../../support/package-files.ts';
import { MIB } from '../../support/sizes.ts';
import type { Language } from '../build/languages.ts';
import { type Program, rejectedProgram } from '../build/program.ts';
import { isArchive, isSourceOrHeader } from '../file-kinds.ts';
import { LIMITS } from '../limits.ts';
import type { UploadContents } from '../uploaded-files.ts';
import { makeAnswers } from './answers-program.ts';
import type { Guesses } from './guesses.ts';
import { makeProgram } from './make-program.ts';

export interface PreparedProgram {
  readonly program: Program;
  readonly notes: Text[];
  /** Why the upload cannot be read, in which case the program is a rejected one. */
  readonly fault: Text | null;
  /** Undefined if no file could be the main one. */
  readonly guesses?: Guesses;
}

export type Contents = Pick<UploadContents, 'files' | 'fault'> & Partial<Pick<UploadContents, 'unused'>>;

export type PrepareRequest = { readonly program: Parameters<typeof makeProgram> } | { readonly answers: Contents };

const TOO_COSTLY = message('file.too-costly');
/** Sources this small are read in less time than a process takes to start. */
const SMALL_BYTES = MIB / 8;
/** So that one team's slow archive does not hold up the others'. */
const twoAtATime = pLimit(2);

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
  const isSmall = sources.reduce((sum, { content }) => sum + content.length, 0) <= SMALL_BYTES;
  if (isSmall && !files.some(({ path }) => isArchive(path))) return await makeProgram(upload, languages, main);
  // Megabytes of crafted source take seconds to scan, and a server must answer others meanwhile.
  const made = await twoAtATime(() => inOwnProcess({ program: [{ files, fault, unused }, languages, main] }));
  return made ?? { program: rejectedProgram(TOO_COSTLY), notes: [], fault: TOO_COSTLY };
}

/** The answer files in an upload, in the form of a program. */
export async function prepareAnswers(upload: Contents): Promise<PreparedProgram> {
  if (!upload.files.some(({ path }) => isArchive(path))) return await makeAnswers(upload);
  const made = await twoAtATime(() => inOwnProcess({ answers: upload }));
  return made ?? (await makeAnswers({ files: [], fault: TOO_COSTLY }));
}

/** Undefined if it takes too much time or memory. */
async function inOwnProcess(request: PrepareRequest): Promise<PreparedProgram | undefined> {
  // Loading it would add a tenth of a second to every tournament's start.
  const { execaNode } = await import('execa');
  const script = packageFile('dist/harness/programs/prepare/prepare-process.js');
  const { ipcOutput, timedOut, signal, shortMessage } = await execaNode(script, {
    nodeOptions: ['--max-old-space-size=512'],
    ipcInput: request,
    timeout: LIMITS.unpackSeconds * 1000,
    killSignal: 'SIGKILL',
    reject: false,
  });
  if (ipcOutput.length > 0) return ipcOutput[0] as PreparedProgram;
  // Node aborts when its heap is full.
  if (!timedOut && signal !== 'SIGABRT') throw new HarnessError(`an upload could not be unpacked: ${shortMessage}`);
  return undefined;
}
