import { join } from 'node:path';
import type { Recipe } from './program.ts';

/** Splits a command as a shell would, but runs no shell. Throws a `SyntaxError` for what only a shell could do. */
export function splitCommand(command: string): string[] {
  const words = command.match(/(?:[^\s"']|"[^"]*"|'[^']*')+|["']/g) ?? [];
  if (words.length === 0) throw new SyntaxError('the command is empty');
  for (const word of words) {
    if (/^["']$/.test(word)) throw new SyntaxError('a quote is never closed');
    if (/^(&&?|\|\|?|;|\d?[<>].*)$/.test(word)) {
      throw new SyntaxError(`"${word}" needs a shell, and there is none; list several commands, or use sh -c '…'`);
    }
  }
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

/** Fits in the smallest stack that a system gives, Windows's. */
const USUAL_STACK_KIB = 900;

export interface Placement {
  /** Where the program's folder appears to the command. */
  readonly dir: string;
  readonly memoryMiB: number;
  readonly linksStatically?: boolean;
  /** Whether the stack may grow to the memory limit. */
  readonly largeStack?: boolean;
}

/**
 * Fills in `{dir}`, `{main}`, `{sources}`, `{memory}` (MiB), `{stack}` (KiB) and `{static}`, in one pass, so that a file's name is never
 * taken for a placeholder. Files are given by full path, so that none can pass for a flag.
 */
export function expandCommand(template: readonly string[], { main, sources }: Recipe, place: Placement): string[] {
  const values: Readonly<Record<string, string>> = {
    dir: place.dir,
    main: join(place.dir, main),
    memory: String(place.memoryMiB),
    stack: String(place.largeStack ? 1024 * place.memoryMiB : USUAL_STACK_KIB),
  };
  return template.flatMap((word, position) => {
    if (word === '{sources}') return sources.map((source) => join(place.dir, source));
    if (word === '{static}') return place.linksStatically ? ['-static'] : [];
    const filled = word.replace(/\{(dir|main|memory|stack)\}/g, (_, name: string) => values[name]);
    return position === 0 && word.startsWith('./') ? join(place.dir, filled) : filled;
  });
}

/** Whether a command's first word names something in the program's folder, not a tool of the machine. */
export function isOwnFile(word: string): boolean {
  return /^(\.\/|\{dir\}|\{main\})/.test(word);
}
