// Reads a PDF from standard input and prints what `inspectPdf` asks. A thread's own limits leave out the buffers that a
// compressed stream unpacks into, so a thread parses while the main one watches the whole process's memory.
import { buffer } from 'node:stream/consumers';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { MIB } from '../../support/sizes.ts';
import { LIMITS } from '../shared/limits.ts';

export type PdfReading =
  | { readonly pages: number; readonly sizes: ReadonlyArray<readonly [width: number, height: number]> }
  | { readonly failure: 'locked' | 'damaged' };

if (isMainThread) {
  // The server has its own clock for this, but may have been killed.
  setTimeout(stop, LIMITS.pdfSeconds * 1000);
  setInterval(() => process.memoryUsage.rss() > LIMITS.pdfMiB * MIB && stop(), 10);
  const parser = new Worker(new URL(import.meta.url), {
    workerData: await buffer(process.stdin),
    argv: process.argv.slice(2),
    stdout: true,
  });
  parser.on('message', (reading: PdfReading) => process.stdout.write(JSON.stringify(reading), stop));
} else {
  parentPort?.postMessage(await read(workerData, Number(process.argv[2])));
}

/** `process.exit` would wait for the thread. */
function stop(): void {
  process.kill(process.pid, 'SIGKILL');
}

async function read(content: Uint8Array, mostPages: number): Promise<PdfReading> {
  const { getDocumentProxy } = await import('unpdf');
  try {
    const document = await getDocumentProxy(new Uint8Array(content), { verbosity: 0 });
    const sizes: Array<[number, number]> = [];
    for (let number = 1; number <= Math.min(document.numPages, mostPages); number++) {
      const { width, height } = (await document.getPage(number)).getViewport({ scale: 1 });
      sizes.push([width, height]);
    }
    return { pages: document.numPages, sizes };
  } catch (error) {
    return { failure: error instanceof Error && error.name === 'PasswordException' ? 'locked' : 'damaged' };
  }
}
