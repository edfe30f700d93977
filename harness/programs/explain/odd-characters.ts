import { type Message, message } from '../../messages/message.ts';
import { codeOf, lineAt } from './source-code.ts';

/** Whatever is outside ASCII and not a letter of some language, and the full-width copies of ASCII's own. */
const ODD = /(?!\p{ASCII})[\p{P}\p{S}\p{Z}\p{Cf}\uff01-\uff5e]/u;

const LOOK_ALIKES: Readonly<Record<string, string>> = {
  '“': '"',
  '”': '"',
  '‘': "'",
  '’': "'",
  '–': '-',
  '—': '-',
  '−': '-',
  '。': '.',
  '、': ',',
  '【': '[',
  '】': ']',
  '《': '<',
  '》': '>',
  '×': '*',
};

/** The first character in C or C++ code that came from an input method, a slide or a web page, and what to type instead. */
export function findOddCharacter(text: string): { line: number; advice: Message } | undefined {
  const code = codeOf(text.replace(/^\ufeff/, ''));
  const found = ODD.exec(code);
  return found ? { line: lineAt(code, found.index), advice: adviceOn(found[0]) } : undefined;
}

function adviceOn(character: string): Message {
  const number = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  if (/\p{Cf}/u.test(character)) return message('build.invisible-character', { number });
  const isFullWidth = /[\u3000-\u303f\uff01-\uff5e]/.test(character);
  if (/\p{Z}/u.test(character)) {
    const kind = isFullWidth ? 'full-width' : character === '\u00a0' ? 'no-break' : 'special';
    return message('build.odd-space', { kind, number });
  }
  const plain = LOOK_ALIKES[character] ?? character.normalize('NFKC');
  const kind = isFullWidth ? 'full-width' : 'typographic';
  return message('build.odd-character', { kind, character, number, plain: plain === character ? null : plain });
}
