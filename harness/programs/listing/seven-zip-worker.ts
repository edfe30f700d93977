// The thread in which 7-Zip runs. It sees one archive in a file system of its own, and never the disk.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parentPort } from 'node:worker_threads';
import { MIB } from '../../support/sizes.ts';
import type { SevenZipAnswer, SevenZipJob, Span } from './seven-zip.ts';

/** Enough for the 256 MiB dictionary of 7-Zip's strongest setting. */
const MOST_MEMORY = 320 * MIB;

type Write = (stream: unknown, heap: Int8Array, offset: number, length: number) => number;

/** The parts that we use. The package's own types omit the exit status and the streams. */
interface SevenZip {
  callMain(args: string[]): number;
  FS: {
    writeFile(path: string, data: Uint8Array, options: { canOwn: boolean }): void;
    getStream(descriptor: number): { stream_ops: { write: Write } };
  };
}

/** Node's types leave WebAssembly to the browser's. */
declare const WebAssembly: {
  Module: new (code: Buffer) => object;
  Instance: new (code: object, imports: object) => object;
  Memory: { prototype: { buffer: ArrayBuffer; grow(pages: number): number } };
};

const require = createRequire(import.meta.url);
const start = require('7z-wasm') as (options: object) => Promise<SevenZip>;
const code = new WebAssembly.Module(readFileSync(require.resolve('7z-wasm/7zz.wasm')));

// The module would take 2 GiB if an archive asked for it, and has no setting for less.
let wantedMoreMemory = false;
const { grow } = WebAssembly.Memory.prototype;
WebAssembly.Memory.prototype.grow = function (pages) {
  if (this.buffer.byteLength + pages * 65_536 <= MOST_MEMORY) return grow.call(this, pages);
  wantedMoreMemory = true;
  throw new RangeError('out of memory');
};

parentPort?.on('message', async (job: SevenZipJob) => {
  const answer = await run(job);
  parentPort?.postMessage(
    answer,
    answer.pieces.map(({ buffer }) => buffer as ArrayBuffer),
  );
});

async function run({ archive, format, command, excluded = '', keep, limit }: SevenZipJob): Promise<SevenZipAnswer> {
  let complaints = '';
  wantedMoreMemory = false;
  const sevenZip = await start({
    instantiateWasm: (imports: object, ready: (instance: object) => void) =>
      ready(new WebAssembly.Instance(code, imports)),
    stdin: () => null,
    printErr: (line: string) => {
      complaints = (complaints + line).slice(-2000);
    },
  });
  sevenZip.FS.writeFile('/archive', archive, { canOwn: true });
  sevenZip.FS.writeFile('/excluded', Buffer.from(excluded), { canOwn: true });
  const output = new Output(keep ?? [{ start: 0, length: limit }]);
  const stream = sevenZip.FS.getStream(1);
  const write: Write = (_, heap, offset, length) => {
    output.add(new Uint8Array(heap.buffer, offset, length));
    if (output.length > limit) throw new RangeError('past the limit');
    return length;
  };
  stream.stream_ops = { ...stream.stream_ops, write };
  let status = -1;
  try {
    // With some password given, it reports a wrong one and does not ask. Its progress would mix with the output.
    status = sevenZip.callMain([...command, `-t${format}`, '-pnone', '-bsp0', '-spd', '-x@/excluded', '/archive']);
  } catch {
    // Its C++ exceptions and traps arrive here, and are failures like any other.
  }
  const { length } = output;
  if (status === 0) return { pieces: output.pieces(), length, failure: null };
  if (length > limit) return { pieces: [], length, failure: 'limit' };
  if (wantedMoreMemory) return { pieces: [], length, failure: 'memory' };
  return { pieces: [], length, failure: /Wrong password/.test(complaints) ? 'password' : 'damage' };
}

/** Keeps some spans of a stream. */
class Output {
  length = 0;
  private readonly spans: ReadonlyArray<Span & { bytes: Buffer }>;
  /** Those not yet passed, the next one last. */
  private readonly ahead: Array<Span & { bytes: Buffer }>;

  constructor(spans: readonly Span[]) {
    // Untouched pages cost nothing, so a span may be far longer than the stream.
    this.spans = spans.map((span) => ({ ...span, bytes: Buffer.allocUnsafeSlow(span.length) }));
    this.ahead = this.spans.toSorted((a, b) => b.start - a.start);
  }

  add(chunk: Uint8Array): void {
    const end = this.length + chunk.length;
    for (let span = this.ahead.at(-1); span && span.start < end; span = this.ahead.at(-1)) {
      const from = Math.max(span.start, this.length);
      const to = Math.min(span.start + span.length, end);
      if (to > from) span.bytes.set(chunk.subarray(from - this.length, to - this.length), from - span.start);
      if (span.start + span.length > end) break;
      this.ahead.pop();
    }
    this.length = end;
  }

  pieces(): Uint8Array[] {
    return this.spans.map(({ start, bytes }) => {
      const filled = Math.max(0, this.length - start);
      return filled >= bytes.length ? bytes : new Uint8Array(bytes.subarray(0, filled));
    });
  }
}
