import { lstatSync, readdirSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { cSourceForCompiler } from '../../input/c-source.ts';
import { readLimited } from '../../input/read-file.ts';
import { bytesOf } from '../../input/source-text.ts';
import { atPath } from '../../support/errors.ts';
import { isHeader } from '../file-kinds.ts';
import { includesIn, liveCode } from '../prepare/c-code.ts';
import type { UploadedFile } from '../uploaded-files.ts';

/** The headers that a lone C or C++ file includes from its own folder, which the sandbox would otherwise hide. */
export function includedFiles(mainPath: string, main: Buffer): UploadedFile[] {
  const root = dirname(mainPath);
  const found = new Map<string, Buffer>();
  const visit = (folder: string, content: Buffer): void => {
    for (const { name } of includesIn(liveCode(cSourceForCompiler(content).content.toString('latin1')))) {
      const written = bytesOf(name).toString().replace(/\\+/g, '/');
      const path = isHeader(written) ? spellingOnDisk(root, posix.join(folder, written)) : undefined;
      if (path === undefined || found.has(path)) continue;
      const header = readLimited(join(root, path), 'program');
      found.set(path, header);
      visit(posix.dirname(path), header);
    }
  };
  visit('.', main);
  return [...found].map(([path, content]) => ({ path, content }));
}

/** The plain file under `root` that has this path, in this letter case or else in another. */
function spellingOnDisk(root: string, wanted: string): string | undefined {
  let path = '.';
  const parts = wanted.split('/');
  for (const [depth, part] of parts.entries()) {
    const names = atPath(join(root, path), () => readdirSync(join(root, path)));
    const name = names.includes(part) ? part : names.find((other) => other.toLowerCase() === part.toLowerCase());
    if (name === undefined) return undefined;
    path = posix.join(path, name);
    const stats = lstatSync(join(root, path), { throwIfNoEntry: false });
    if (!(depth < parts.length - 1 ? stats?.isDirectory() : stats?.isFile())) return undefined;
  }
  return path;
}
