// Stands in for the `7zz` command where none is installed. The last argument is the archive, if it is a path.
import { readFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';

type Write = (stream: unknown, heap: Int8Array, offset: number, length: number) => number;

/** The parts that we use. The package's own types omit the exit status and the streams. */
interface SevenZip {
  callMain(args: string[]): number;
  FS: {
    writeFile(path: string, data: Uint8Array, options: { canOwn: boolean }): void;
    getStream(descriptor: number): { stream_ops: { write: Write } };
  };
}

const [library, ...args] = process.argv.slice(2);
const start = createRequire(import.meta.url)(library) as (options: object) => Promise<SevenZip>;
const sevenZip = await start({ stdin: () => null });
// It has a file system of its own, and never sees the disk.
if (isAbsolute(args.at(-1) ?? '')) {
  sevenZip.FS.writeFile('/archive', readFileSync(args.pop() ?? ''), { canOwn: true });
  args.push('/archive');
}
// Its own output would go a byte at a time.
const output = sevenZip.FS.getStream(1);
const write: Write = (_, heap, offset, length) => writeSync(1, new Uint8Array(heap.buffer, offset, length));
output.stream_ops = { ...output.stream_ops, write };
try {
  process.exitCode = sevenZip.callMain(args);
} catch {
  // Its C++ exceptions and traps arrive here, and are failures like any other.
  process.exitCode = 2;
}
