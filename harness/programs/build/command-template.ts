import { delimiter, join } from 'node:path';
import { parseArgsStringToArgv } from 'string-argv';
import { writablePath } from './file-names.ts';
import type { Recipe } from './program.ts';

/** Splits a command as a shell would, but runs no shell. Throws a `SyntaxError` for what only a shell could do. */
export function splitCommand(command: string): string[] {
  const unquoted = command.replace(/"[^"]*"|'[^']*'/g, '…');
  if (unquoted.trim() === '') throw new SyntaxError('the command is empty');
  if (/["']/.test(unquoted)) throw new SyntaxError('a quote is never closed');
  const operator = unquoted.split(/\s+/).find((word) => /^(&&?|\|\|?|;|\d?[<>].*)$/.test(word));
  if (operator) {
    throw new SyntaxError(`"${operator}" needs a shell, and there is none; list several commands, or use sh -c '…'`);
  }
  return parseArgsStringToArgv(command);
}

/** Fits in the smallest stack that a system gives, Windows's. */
const USUAL_STACK_KIB = 900;
/** V8 counts its stack's bytes in a 32-bit integer. */
const MOST_STACK_MIB = 1024;

export interface Placement {
  /** Where the program's folder appears to the command. */
  readonly dir: string;
  readonly memoryMiB: number;
  readonly linksStatically?: boolean;
  /** Whether the stack may grow to the memory limit. */
  readonly largeStack?: boolean;
  /** Where the bundler's folder appears to the command. */
  readonly bundler?: string;
}

/** What is left of the memory limit for a JVM's heap, once it has its code, its compiler and its collector's tables. */
function heapMiB(memoryMiB: number): number {
  return Math.max(8, Math.floor(0.95 * memoryMiB) - 48);
}

/**
 * Fills in the placeholders in one pass, so that a file's name is never taken for one. `{memory}` and `{heap}` are in
 * MiB, and `{stack}` in KiB. Files are given by full path, so that none can pass for a flag.
 */
export function expandCommand(template: readonly string[], { main, sources }: Recipe, place: Placement): string[] {
  const values: Readonly<Record<string, string>> = {
    dir: place.dir,
    main: join(place.dir, writablePath(main)),
    memory: String(place.memoryMiB),
    heap: String(heapMiB(place.memoryMiB)),
    separator: delimiter,
    stack: String(place.largeStack ? 1024 * Math.min(place.memoryMiB, MOST_STACK_MIB) : USUAL_STACK_KIB),
    bundler: place.bundler ?? '{bundler}',
  };
  return template.flatMap((word, position) => {
    if (word === '{sources}') return sources.map((source) => join(place.dir, writablePath(source)));
    if (word === '{static}') return place.linksStatically ? ['-static'] : [];
    const filled = word.replace(
      /\{(dir|main|memory|heap|separator|stack|bundler)\}/g,
      (_, name: string) => values[name],
    );
    return position === 0 && word.startsWith('./') ? join(place.dir, filled) : filled;
  });
}

/** Whether a command's first word names something in the program's folder, not a tool of the machine. */
export function isOwnFile(word: string): boolean {
  return /^(\.\/|\{dir\}|\{main\})/.test(word);
}
