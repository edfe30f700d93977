import { posix } from 'node:path';
import type { Language } from '../build/languages.ts';
import { withoutExtension } from './upload.ts';

/** The source files of one upload: their text by path. */
export type SourceTexts = ReadonlyMap<string, string>;

const COMMENTS_AND_LITERALS = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n]){0,2000}"|'(?:\\.|[^'\\\n]){1,4}'/g;
const MAIN_FUNCTION = /(?<![\w.>:])main\s*\([^()]*\)\s*(?:->\s*int\s*|try\s*)?\{/;

/** The files that could be where the program starts. More than one means that we cannot tell. */
export function mainCandidates(texts: SourceTexts, languageAt: (path: string) => Language): string[] {
  const paths = [...texts.keys()];
  if (paths.length === 1) return paths;
  const unused = paths.filter((path) => !isUsedByAnother(path, texts));
  const compiled = unused.filter((path) => languageAt(path).entry === 'main-function');
  const withMain = compiled.filter((path) => MAIN_FUNCTION.test(codeOf(texts.get(path) ?? '')));
  const scripts = paths.filter((path) => languageAt(path).entry === 'script');
  const named = scripts.filter((path) => /^(__)?(main|index)(__)?$/i.test(withoutExtension(posix.basename(path))));
  const candidates = [...withMain, ...(named.length > 0 ? named : scripts.filter((path) => unused.includes(path)))];
  // With no `main` in sight, the linker gives the better verdict: a macro may hide one.
  return candidates.length > 0 ? candidates : compiled.length > 0 ? [compiled[0]] : paths;
}

/** Whether another file includes or imports this one. */
export function isUsedByAnother(path: string, texts: SourceTexts): boolean {
  const name = posix.basename(path);
  const stem = withoutExtension(name).replace(/[^\w\s]/g, (character) =>
    character < '\x80' ? `\\${character}` : character,
  );
  const extension = name.slice(withoutExtension(name).length).replace(/\W/g, '\\$&');
  const use = /\.(c|cc|cpp|cxx|c\+\+)$/i.test(name)
    ? new RegExp(`^[ \\t]*#\\s*include\\s*"(.*/)?${stem}${extension}"`, 'm')
    : new RegExp(`\\b(import|from|require|use|mod)\\b[^\\n]{0,200}?(?<!\\w)${stem}(?!\\w)`);
  return [...texts].some(([other, text]) => other !== path && use.test(text));
}

function codeOf(text: string): string {
  return text.replace(COMMENTS_AND_LITERALS, ' ');
}
