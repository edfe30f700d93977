import { type Message, message } from '../../messages/message.ts';
import type { Program } from '../build/program.ts';
import { codeOf, textOf } from './source-code.ts';

const SCRIPT = /\.[cm]?[jt]s$/i;
const IS_COMPLETE =
  /\bexport\s+default\b|\bas\s+default\b|\b(?:module\.exports|exports\.default)\s*=|\bhostStrategy\b|\bstdin\b|\breadline\b|\breadFileSync\b/;
const LOOKS_LIKE_STRATEGY =
  /^[ \t]*export\s+(?:async|function|const|let|\{)|\bexports\.\w+\s*=|:\s*Strategy\b|\breturn\s*\{[^}]{0,200}\bshipments\b/m;

/** For a script that was meant as a strategy: without a default export it is run as a program, and prints no plan. */
export function findMissingExport({ recipe, files }: Program): Message | undefined {
  if (!SCRIPT.test(recipe.main)) return undefined;
  const scripts = files
    .filter(({ path }) => SCRIPT.test(path))
    .map(({ content }) => codeOf(textOf(content), { keepLiterals: true }));
  if (scripts.some((code) => IS_COMPLETE.test(code))) return undefined;
  return scripts.some((code) => LOOKS_LIKE_STRATEGY.test(code)) ? message('source.no-default-export') : undefined;
}
