import { isUtf8 } from 'node:buffer';
import { commonCharacterShare } from './code-pages.ts';
import {
  bytesOf,
  type ConvertedSource,
  MixedText,
  MOST_FOREIGN_PIECES,
  unicodeSource,
  WESTERN,
} from './source-text.ts';

const COMMENT = /\/\/[^\r\n]*|\/\*[\s\S]*?(?:\*\/|$)/.source;
const RAW_STRING = /R"(?<delimiter>[^\s()\\]{0,16})\([\s\S]*?(?:\)\k<delimiter>"|$)/.source;
const LITERAL = /"(?:[^"\\\r\n]|\\\r?[\s\S]){0,20000}"?|(?<![\dA-Fa-f])'(?:[^'\\\r\n]|\\.){1,8}'/.source;

/** A comment or a literal of C or C++, as a compiler reads it: byte by byte. */
export const C_COMMENT_OR_LITERAL = `${COMMENT}|${RAW_STRING}|${LITERAL}`;

const FOREIGN_WORD = /[\x80-\xff][\x40-\xff]*/.source;
const DOUBLE_BYTE_LITERAL = /(["'])(?:[\x81-\xfe][\x40-\xfe]|\\.|(?!\1)[^\\\r\n\x81-\xfe]){0,2000}\1/y;
const LOOKAHEAD = 2000;

/**
 * A compiler reads Big5, GBK and Shift-JIS byte by byte, so a comment that ends in 功 ends in a backslash and swallows
 * the next line. Comments become UTF-8. A literal that the compiler accepts keeps its bytes, since `char s[5] = "成功"`
 * and `"許\"` would not survive the conversion.
 */
export function cSourceForCompiler(bytes: Buffer): ConvertedSource {
  const unicode = unicodeSource(bytes);
  if (unicode) return unicode;
  const mixed = new MixedText(bytes);
  const { raw } = mixed;
  const tokens = new RegExp(`${C_COMMENT_OR_LITERAL}|${FOREIGN_WORD}`, 'g');
  const pieces: string[] = [];
  let end = 0;
  let left = MOST_FOREIGN_PIECES;
  for (let match = tokens.exec(raw); match && left > 0; match = tokens.exec(raw)) {
    if (!/[\x80-\xff]/.test(match[0]) || isUtf8(bytesOf(match[0]))) continue;
    left--;
    const token = /^R?["']/.test(match[0]) ? unacceptableLiteral(raw, match.index) : match[0];
    if (token === undefined) continue;
    const after = match.index + token.length;
    pieces.push(raw.slice(end, match.index), convert(token, mixed, raw.slice(after, after + LOOKAHEAD)));
    end = after;
    tokens.lastIndex = after;
  }
  const converted = pieces.join('') + raw.slice(end);
  const codePages = [...mixed.codePages].filter((codePage) => codePage !== WESTERN).join(' and ');
  return {
    content: bytesOf(converted),
    convertedFrom: converted === raw ? undefined : codePages || 'an unknown encoding',
  };
}

/** The literal as its author meant it, if a compiler would refuse it as it is. */
function unacceptableLiteral(raw: string, start: number): string | undefined {
  const isWide = /\b(?:L|u8?|U)$/.test(raw.slice(Math.max(0, start - 3), start));
  if (!isWide && compiles(raw.slice(start, start + LOOKAHEAD).split(/(?<!\\\r?)\n/)[0])) return undefined;
  DOUBLE_BYTE_LITERAL.lastIndex = start;
  return DOUBLE_BYTE_LITERAL.exec(raw)?.[0];
}

/** Whether every literal on the rest of a line is closed, with no stray byte outside and no broken escape inside. */
function compiles(line: string): boolean {
  const closed = new RegExp(`${COMMENT}|${RAW_STRING}|"(?:[^"\\\\]|\\\\[^])*"|'(?:[^'\\\\]|\\\\.){1,8}'`, 'g');
  return !/["\\\x80-\xff]/.test(line.replace(closed, '').replace(/\\\r?\n/g, '')) && !/[\x80-\xff]\\[uUx]/.test(line);
}

function convert(token: string, mixed: MixedText, following: string): string {
  const { text, codePage } = mixed.read(token);
  const converted = codePage === WESTERN ? token : Buffer.from(text).toString('latin1');
  if (!token.startsWith('//') || !/[\x80-\xff]\\[ \t]*$/.test(token) || !/\\[ \t]*$/.test(text)) return converted;
  // The last backslash is a character of its own in this reading, but the reading may be wrong.
  const isSure = commonCharacterShare(bytesOf(token), codePage) === 1;
  const nextLine = /^\r?\n?(.*)/.exec(following)?.[1] ?? '';
  const isProse = !/[;{}()#=]/.test(nextLine) && /\S\s+\S/.test(nextLine);
  return isSure || isProse ? converted : `${converted}.`;
}
