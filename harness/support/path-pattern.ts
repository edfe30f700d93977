import { foldName } from './fold-name.ts';

/** Whether `ignore` names this upload or instance. */
export function isIgnored(pathOrName: string, ignore: readonly string[]): boolean {
  return ignore.some((pattern) => namesPath(pattern, pathOrName));
}

/**
 * A pattern is the end of a path, with or without its extension, in any letter case; `*` is any text within one name.
 * Only with a last `/` does it cover all that is under a folder, so `test` spares /home/test/teams/a.cpp.
 */
export function namesPath(pattern: string, path: string): boolean {
  const [wanted, parts] = [partsOf(pattern), partsOf(path)];
  if (wanted.length === 0 || wanted.length > parts.length) return false;
  const fitsAt = (names: readonly string[], start: number): boolean =>
    wanted.every((part, at) => fits(part, names[start + at]));
  const last = parts.length - wanted.length;
  if (/[\\/]$/.test(pattern)) return parts.some((_, start) => start <= last && fitsAt(parts, start));
  const stem = parts[parts.length - 1].replace(/(?<=.)(\.tar)?\.\w+$/, '');
  return fitsAt(parts, last) || fitsAt(parts.with(-1, stem), last);
}

function partsOf(path: string): string[] {
  return foldName(path)
    .split(/[\\/]/)
    .filter((part) => part !== '' && part !== '.');
}

function fits(pattern: string, name: string): boolean {
  const [first, ...pieces] = pattern.split('*');
  const last = pieces.pop();
  if (last === undefined) return name === first;
  if (!name.startsWith(first)) return false;
  let end = first.length;
  for (const piece of pieces) {
    const start = name.indexOf(piece, end);
    if (start < 0) return false;
    end = start + piece.length;
  }
  return name.slice(end).endsWith(last);
}
