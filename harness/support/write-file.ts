import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { atPath } from './errors.ts';

/** After any failure the file has its old content or the new, never a part. */
export function writeAtomically(path: string, content: string | Uint8Array, options: { flush?: boolean } = {}): void {
  const partial = `${path}.${process.pid}.partial`;
  atPath(path, () => {
    try {
      writeFileSync(partial, content, options);
      renameSync(partial, path);
    } catch (error) {
      rmSync(partial, { force: true });
      throw error;
    }
  });
}
