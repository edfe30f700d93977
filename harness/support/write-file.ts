import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { atPath, errorCode } from './errors.ts';

const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1600, 3200];

/** After any failure the file has its old content or the new, never a part. */
export function writeAtomically(path: string, content: string | Uint8Array, options: { flush?: boolean } = {}): void {
  const partial = `${path}.${process.pid}.partial`;
  atPath(path, () => {
    try {
      writeFileSync(partial, content, options);
      renamePatiently(partial, path);
    } catch (error) {
      rmSync(partial, { force: true });
      throw error;
    }
  });
}

/** Windows refuses to rename what a virus scanner or an indexer has open, as it has every new file for a moment. */
export function renamePatiently(from: string, to: string, platform: NodeJS.Platform = process.platform): void {
  for (let tries = 0; ; tries++) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      const mayPass = platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error) ?? '');
      if (!mayPass || tries === PAUSES_MS.length) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSES_MS[tries]);
    }
  }
}
