import { type Message, message } from '../../messages/message.ts';
import type { Program } from '../build/program.ts';
import { codeOf, textOf } from './source-code.ts';

const SCRIPT = /\.[cm]?[jt]s$/i;
const READS_INPUT = /\b(?:stdin|readline|readFileSync|hostStrategy)\b/;
// A bundle of named exports assigns `module.exports` too.
const HAS_DEFAULT = /\bexport\s+default\b|\bas\s+default\b|\b(?:module\.exports|exports\.default)\s*=(?! __toCommonJS)/;
const LOOKS_LIKE_STRATEGY =
  /^[ \t]*export\s+(?:async|function|const|let|\{)|\bexports\.\w+\s*=|:\s*Strategy\b|\breturn\s*\{[^}]{0,200}\bshipments\b/m;

/** For a script that was meant as a strategy: without a default export it is run as a program, and prints no plan. */
export function findMissingExport({ recipe, files }: Program): Message | undefined {
  if (!SCRIPT.test(recipe.main)) return undefined;
  const scripts = files
    .filter(({ path }) => SCRIPT.test(path))
    .map(({ content }) => codeOf(textOf(content), { keepLiterals: true }));
  if (scripts.some((code) => READS_INPUT.test(code) || HAS_DEFAULT.test(code))) return undefined;
  return scripts.some((code) => LOOKS_LIKE_STRATEGY.test(code)) ? message('source.no-default-export') : undefined;
}
