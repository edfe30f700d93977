// The thread in which an archive or a large upload is made into a program.
import { parentPort, workerData } from 'node:worker_threads';
import { asBuffer } from '../uploaded-files.ts';
import { makeProgram } from './make-program.ts';

const [upload, languages, main] = workerData as Parameters<typeof makeProgram>;
const files = upload.files.map(({ path, content }) => ({ path, content: asBuffer(content) }));
parentPort?.postMessage(await makeProgram({ ...upload, files }, languages, main));
