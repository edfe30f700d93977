import { isUtf8 } from 'node:buffer';

/** More than any hand-written source; what lies beyond is a table. */
const MOST_CHARACTERS = 1 << 20;

const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|\bR"(\w{0,16})\([\s\S]*?(?:\)\1"|$)|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'(?:\\.\w{0,3}|[^'\\\n])'/g;

/** Intake leaves Latin-1 as it is. */
export function textOf(content: Buffer): string {
  return content.toString(isUtf8(content) ? 'utf8' : 'latin1', 0, MOST_CHARACTERS);
}

/** C or C++ with its comments, and its literals unless they are wanted, turned into spaces. Lines stay where they are. */
export function codeOf(text: string, { keepLiterals = false } = {}): string {
  return text.slice(0, MOST_CHARACTERS).replace(COMMENT_OR_LITERAL, (found) => {
    return keepLiterals && !found.startsWith('/') ? found : found.replace(/[^\n]/g, ' ');
  });
}

export function lineAt(text: string, index: number): number {
  return text.slice(0, index).split('\n').length;
}
