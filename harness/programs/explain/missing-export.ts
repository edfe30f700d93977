import { type Message, message } from '../../messages/message.ts';
import type { Program } from '../build/program.ts';
import { codeOf, textOf } from './source-code.ts';

const SCRIPT = /\.[cm]?[jt]s$/i;
const READS_INPUT = /\b(?:stdin|readline|readFileSync|hostStrategy)\b/;
const HAS_DEFAULT = /\bexport\s+default\b|\bas\s+default\b|\b(?:module\.exports|exports\.default)\s*=/;
const LOOKS_LIKE_STRATEGY =
  /^[ \t]*export\s+(?:async|function|const|let|\{)|\bexports\.\w+\s*=|:\s*Strategy\b|\breturn\s*\{[^}]{0,200}\bshipments\b/m;

/** For a script that was meant as a strategy: without a default export it is run as a program, and prints no plan. */
export function findMissingExport({ recipe, files }: Program): Message | undefined {
  if (!SCRIPT.test(recipe.main)) return undefined;
  const anyMatches = (pattern: RegExp, among = files): boolean =>
    among.some(
      ({ path, content }) => SCRIPT.test(path) && pattern.test(codeOf(textOf(content), { keepLiterals: true })),
    );
  // The bundle shows what the imports read, but has exports of its own.
  const written = files.filter(({ path }) => !path.startsWith('depot-bundle.'));
  if (anyMatches(READS_INPUT) || anyMatches(HAS_DEFAULT, written)) return undefined;
  return anyMatches(LOOKS_LIKE_STRATEGY, written) ? message('source.no-default-export') : undefined;
}
