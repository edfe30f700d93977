import { existsSync } from 'node:fs';

/** The path itself or, if that is taken, the first free one of `name-2.ext`, `name-3.ext` and so on. */
export function unusedPath(path: string): string {
  for (let copy = 1; ; copy++) {
    const numbered = copy === 1 ? path : path.replace(/(\.\w+)?$/, `-${copy}$1`);
    if (!existsSync(numbered)) return numbered;
  }
}
