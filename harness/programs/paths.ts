import { type Message, message } from '../messages/message.ts';
import { firstNames } from '../messages/names.ts';

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** With its last slash, or empty at the top. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

export function withoutExtension(name: string): string {
  return name.replace(/(?<=.)\.[^./]*$/, '');
}

/** A file's name less its whole extension, as in `B.tar.xz`, `B.cpp.txt` and, where Windows hid the first, `B.zip.zip`. */
export function stemOf(path: string): string {
  return baseName(path)
    .replace(/(\.[a-z]\w{0,3})\1$/i, '$1')
    .replace(/(?<=.)(\.tar|\.[a-z+]{1,3}(?=\.(txt|gz|bz2|xz)$))?\.[^.]*$/i, '');
}

/** Canvas turns a second `plan.h` into `plan-1.h`, and a browser into `plan (1).h`. */
export function withoutRepeatMark(path: string): string {
  return path.replace(/(?<=[^/])(-\d{1,2}| ?\(\d{1,2}\))(?=(\.[^./]+)+$)/, '');
}

/** The folders that hold all these files, with the last slash. */
export function commonFolder(paths: readonly string[]): string {
  let folder = folderOf(paths[0] ?? '');
  for (const path of paths) while (!path.startsWith(folder)) folder = folderOf(folder.slice(0, -1));
  return folder;
}

export function listed(paths: readonly string[]): Message {
  return paths.length === 0 ? message('join.none') : firstNames(paths, 6);
}

export function byPath(a: { readonly path: string }, b: { readonly path: string }): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}

/** The short strings in these sources, any of which may be a path. */
export function stringsIn(files: ReadonlyArray<{ readonly content: Buffer }>): Set<string> {
  const texts = files.map(({ content }) => content.toString('utf8', 0, 1 << 20));
  return new Set(
    texts.flatMap((text) => Array.from(text.matchAll(/["'`]([^"'`\n]{1,200})(?=["'`])/g), ([, string]) => string)),
  );
}
