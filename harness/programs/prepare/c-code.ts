import { C_COMMENT_OR_LITERAL } from '../../input/c-source.ts';

export interface Include {
  /** As written between the quotes, one character a byte. */
  readonly name: string;
  /** Where the name starts in the text. */
  readonly start: number;
}

const CONTINUED_COMMENT = /\/\/(?:[^\r\n]*\\\r?\n){1,100}[^\r\n]*/.source;
const TOKENS = new RegExp(`#[ \\t]*include[ \\t]*"[^"\\n]{1,500}"|${CONTINUED_COMMENT}|${C_COMMENT_OR_LITERAL}`, 'g');
const CONDITIONAL = /^[ \t]*#[ \t]*(if|el|endif).*/gm;
const NEVER = /#[ \t]*if[ \t]+(0|false)\b[ \t\r]*$/;
const ONLY_ON_REQUEST = /#[ \t]*if(def\b|[ \t]+defined\b)/;
const MAIN_FUNCTION = /(?<![\w.>:])main\s*\([^()]*\)\s*(?:->\s*int\s*|try\s*)?\{/;
const DEFINITION = /(?<![\w:~])([\w:~]{1,200})\s*\(([^(){};]*)\)\s*(?:const\s*)?(?:noexcept\s*)?[{:]/g;

/** What the compiler acts on: comments, literals and `#if 0` blocks become spaces, so that places stay the same. */
export function liveCode(text: string): string {
  const code = text.replace(TOKENS, (token) => (token.startsWith('#') ? token : ' '.repeat(token.length)));
  return withoutBlocks(code, NEVER);
}

export function includesIn(code: string): Include[] {
  const directives = code.matchAll(/(#[ \t]*include[ \t]*")([^"\n]{1,500})"/g);
  return Array.from(directives, (match) => ({ name: match[2], start: match.index + match[1].length }));
}

/** A `main` under `#ifdef` is usually a helper's own test. */
export function mainFunctionIn(code: string): 'certain' | 'conditional' | 'none' {
  if (!MAIN_FUNCTION.test(code)) return 'none';
  return MAIN_FUNCTION.test(withoutBlocks(code, ONLY_ON_REQUEST)) ? 'certain' : 'conditional';
}

/** Each function's bare name, by its signature as written. */
export function functionsIn(code: string): Map<string, string> {
  const definitions = [...code.matchAll(DEFINITION)].filter(([, name]) => !/^(if|for|while|switch|catch)$/.test(name));
  return new Map(
    definitions.map(([, name, rest]) => [`${name}(${rest.replace(/\s/g, '')})`, name.replace(/.*[:~]/, '')]),
  );
}

export function wordsIn(code: string): string[] {
  return [...new Set(code.match(/\b[A-Za-z_]\w*/g))];
}

/** The variables that it expects another file to define. */
export function externsIn(code: string): string[] {
  return [...code.matchAll(/\bextern\s([^;(){}]{1,200});/g)].flatMap(([, declaration]) => {
    return declaration.replace(/\[[^\]]*\]/g, '').match(/\b\w+(?=\s*(?:,|$))/g) ?? [];
  });
}

/** Blanks the first branch of each conditional that opens in this way. */
function withoutBlocks(code: string, opening: RegExp): string {
  const pieces: string[] = [];
  let copied = 0;
  let start = 0;
  let depth = 0;
  for (const { 0: line, 1: kind, index } of code.matchAll(CONDITIONAL)) {
    if (depth === 0) {
      if (opening.test(line)) [start, depth] = [index, 1];
    } else if (kind === 'if') depth++;
    else if ((kind === 'endif' || depth === 1) && --depth === 0) {
      pieces.push(code.slice(copied, start), ' '.repeat(index - start - 1), '\n');
      copied = index;
    }
  }
  return pieces.join('') + code.slice(copied);
}
