// The process in which an archive or a large upload is made into a program.
import { getOneMessage, sendMessage } from 'execa';
import { makeAnswers } from './answers-program.ts';
import { makeProgram } from './make-program.ts';
import type { PrepareRequest } from './prepare-program.ts';

const request = (await getOneMessage()) as PrepareRequest;
await sendMessage(await ('answers' in request ? makeAnswers(request.answers) : makeProgram(...request.program)));
