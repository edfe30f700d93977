import pLimit from 'p-limit';
import { HarnessError } from '../../support/errors.ts';
import { packageFile } from '../../support/package-files.ts';
import { MIB } from '../../support/sizes.ts';
import { rejectedProgram } from '../build/program.ts';
import { isArchive } from '../file-kinds.ts';
import { LIMITS } from '../limits.ts';
import { type PreparedProgram, prepareProgram } from './prepare-program.ts';

/** A source this small is read in less time than a process takes to start. */
const SMALL_BYTES = MIB / 8;
/** So that one team's slow archive does not hold up the others'. */
const twoAtATime = pLimit(2);

/** Like `prepareProgram`, for a server: whatever could stall it or fill its memory is done in another process. */
export async function prepareApart(...request: Parameters<typeof prepareProgram>): Promise<PreparedProgram> {
  if (request[0].files.every(({ path, content }) => !isArchive(path) && content.length <= SMALL_BYTES))
    return await prepareProgram(...request);
  // Loading it would add a tenth of a second to every tournament's start.
  const { execaNode } = await import('execa');
  const { ipcOutput, timedOut, signal, shortMessage } = await twoAtATime(() =>
    execaNode(packageFile('dist/harness/programs/prepare/prepare-process.js'), {
      nodeOptions: ['--max-old-space-size=1024'],
      ipcInput: request,
      timeout: LIMITS.unpackSeconds * 1000,
      killSignal: 'SIGKILL',
      reject: false,
    }),
  );
  if (ipcOutput.length > 0) return ipcOutput[0] as PreparedProgram;
  // Node aborts when its heap is full.
  if (!timedOut && signal !== 'SIGABRT') throw new HarnessError(`an upload could not be unpacked: ${shortMessage}`);
  const fault = 'the upload takes too much time or memory to read';
  return { program: rejectedProgram(fault), notes: [], fault };
}
