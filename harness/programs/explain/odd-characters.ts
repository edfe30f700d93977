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
export function findOddCharacter(text: string): { line: number; advice: string } | undefined {
  const code = codeOf(text.replace(/^\ufeff/, ''));
  const found = ODD.exec(code);
  return found ? { line: lineAt(code, found.index), advice: adviceOn(found[0]) } : undefined;
}

function adviceOn(character: string): string {
  const number = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  if (/\p{Cf}/u.test(character)) return `the code holds an invisible character (${number}); type the line again`;
  if (/\p{Z}/u.test(character)) {
    const name = { '\u00a0': 'no-break', '\u3000': 'full-width' }[character] ?? 'special';
    return `the code holds a ${name} space (${number}), which only looks like a space; replace each with an ordinary one`;
  }
  const plain = LOOK_ALIKES[character] ?? character.normalize('NFKC');
  const kind = /[\u3000-\u303f\uff01-\uff5e]/.test(character) ? 'full-width' : 'typographic';
  const remedy = plain === character ? 'remove it' : `type the plain ${plain} instead`;
  return `the code holds the ${kind} character ${character} (${number}); ${remedy}`;
}
