// The process in which an archive or a large upload is made into a program.
import { getOneMessage, sendMessage } from 'execa';
import { makeProgram } from './make-program.ts';

const request = (await getOneMessage()) as Parameters<typeof makeProgram>;
await sendMessage(await makeProgram(...request));
