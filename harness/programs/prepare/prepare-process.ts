// The other end of `prepareApart`.
import { getOneMessage, sendMessage } from 'execa';
import { prepareProgram } from './prepare-program.ts';

const request = (await getOneMessage()) as Parameters<typeof prepareProgram>;
await sendMessage(await prepareProgram(...request));
