import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { atPath, InputError } from '../support/errors.ts';
import { decodeName, type IntakeBudget, isLitter, type UploadedFile } from './upload.ts';

/** Every file under a folder. A link is refused, since it could point at another team's work or the user's files. */
export function readFolder(root: string, budget: IntakeBudget, warn: (message: string) => void): UploadedFile[] {
  const found: Array<{ path: string; location: Buffer }> = [];
  // Locations stay bytes, because a Big5 name does not survive as a string.
  const walk = (folder: Buffer, prefix: string): void => {
    const names = atPath(join(root, prefix), () => readdirSync(folder, { encoding: 'buffer' })).sort(Buffer.compare);
    if (prefix !== '' && names.length === 0) warn(`${join(root, prefix)} is an empty folder; skipped`);
    for (const name of names) {
      if (isLitter(name.toString())) continue;
      const path = prefix + decodeName(name);
      const location = Buffer.concat([folder, Buffer.from('/'), name]);
      const stats = atPath(join(root, path), () => lstatSync(location));
      if (!stats.isFile() && !stats.isDirectory()) {
        const kind = stats.isSymbolicLink() ? 'a link' : 'not a regular file';
        throw new InputError(
          `${root}: ${path} is ${kind}, which is not accepted; remove it, or put the file itself there`,
        );
      }
      budget.spend(root, path, stats.isFile() ? stats.size : 0);
      if (stats.isFile()) found.push({ path, location });
      else walk(location, `${path}/`);
    }
  };
  walk(Buffer.from(root), '');
  return found.map(({ path, location }) => ({ path, content: atPath(join(root, path), () => readFileSync(location)) }));
}
