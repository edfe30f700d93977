import { extensionOf } from '../build/languages.ts';

/** By extension: a program that must build. If it does not, the tools are at fault and not the team. */
const TRIAL_SOURCES: ReadonlyArray<readonly [extensions: RegExp, text: string]> = [
  [/^\.(cpp|cc|cxx|c\+\+)$/, '#include <new>\nint main() { delete new int; }\n'],
  [/^\.c$/, '#include <stdio.h>\nint main(void) { return 0; }\n'],
  [/^\.java$/, 'class Main { public static void main(String[] arguments) {} }\n'],
  [/^\.rs$/, 'fn main() {}\n'],
  [/^\.(py|[cm]?[jt]s)$/, '\n'],
];

/** A trivial program in the language of this file, if we know the language. */
export function trialSourceFor(path: string): string | undefined {
  return TRIAL_SOURCES.find(([extensions]) => extensions.test(extensionOf(path)))?.[1];
}
