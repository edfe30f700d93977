import { lstatSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { readLimited } from '../input/read-file.ts';
import { sourceAsUtf8 } from '../input/source-text.ts';
import type { UploadedFile } from './upload.ts';

/** The headers that a lone C or C++ file includes from its own folder, which the sandbox would otherwise hide. */
export function includedFiles(mainPath: string, main: Buffer): UploadedFile[] {
  const found = new Map<string, Buffer>();
  const visit = (folder: string, content: Buffer): void => {
    const text = sourceAsUtf8(content).content.toString();
    for (const [, name] of text.matchAll(
      /^[ \t]*#\s*include\s*"([\p{L}\p{N}_][^"\n\\\0]{0,200}\.h(?:h|pp|xx)?)"/gimu,
    )) {
      const path = posix.join(folder, name);
      const location = join(dirname(mainPath), path);
      if (found.has(path) || path.startsWith('..') || !lstatSync(location, { throwIfNoEntry: false })?.isFile())
        continue;
      const header = readLimited(location, 'program');
      found.set(path, header);
      visit(posix.dirname(path), header);
    }
  };
  visit('.', main);
  return [...found].map(([path, content]) => ({ path, content }));
}
