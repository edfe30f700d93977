import { createRequire } from 'node:module';

/** Whether two bytes, as one number, are a character of common text. */
const DOUBLE_BYTE: Readonly<Record<string, (pair: number) => boolean>> = {
  // First, so that the course's own code page wins a tie.
  Big5: (pair) => pair >= 0xa140 && pair <= 0xc67e,
  GBK: (pair) => (pair & 0xff) >= 0xa1 && ((pair >= 0xb0a1 && pair <= 0xd7f9) || [0xa1, 0xa3].includes(pair >> 8)),
  'Shift-JIS': (pair) => (pair >= 0x8140 && pair <= 0x8396) || (pair >= 0x889f && pair <= 0x9872),
  'EUC-KR': (pair) => (pair & 0xff) >= 0xa1 && pair >= 0xb0a1 && pair <= 0xc8fe,
};

export const DOUBLE_BYTE_CODE_PAGES = Object.keys(DOUBLE_BYTE);

/** A short name is valid in several code pages. Common surnames and course words break the tie. */
const FREQUENT_CHARACTERS =
  /[王李張张陳陈林劉刘黃黄楊杨吳吴趙赵周組组隊队班第一二三四五六七八九十的期中作業业報报告程式序代碼码題题김이박최정조팀과제]/g;

/** Loaded on demand, since nearly every file is UTF-8. */
export function iconv(): typeof import('iconv-lite') {
  return createRequire(import.meta.url)('iconv-lite');
}

/** Undefined unless every byte is valid in that code page. */
export function decodeAs(bytes: Buffer, codePage: string): string | undefined {
  const text = iconv().encodingExists(codePage) ? iconv().decode(bytes, codePage) : '\uFFFD';
  return text.includes('\uFFFD') ? undefined : text;
}

/** The code page in which all these samples read most like words. `western` is the single-byte one to consider. */
export function guessCodePage(samples: readonly Buffer[], western: string): string | undefined {
  const bytes = Buffer.concat(samples.flatMap((sample) => [sample, Buffer.from('\n')]));
  if (isAccentedLatin(decodeAs(bytes, western))) return western;
  const scores = DOUBLE_BYTE_CODE_PAGES.flatMap((codePage) => {
    const text = decodeAs(bytes, codePage);
    if (text === undefined) return [];
    const frequent = (text.match(FREQUENT_CHARACTERS)?.length ?? 0) / (text.match(/\P{ASCII}/gu)?.length ?? 1);
    return { codePage, score: commonCharacterShare(bytes, codePage) + frequent / 2 };
  });
  return scores.sort((a, b) => b.score - a.score)[0]?.codePage;
}

/** The share of the characters beyond ASCII that are common ones in a double-byte code page. */
export function commonCharacterShare(bytes: Buffer, codePage: string): number {
  let characters = 0;
  let common = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    characters++;
    const isHalfWidthKana = codePage === 'Shift-JIS' && bytes[at] >= 0xa1 && bytes[at] <= 0xdf;
    if (!isHalfWidthKana && DOUBLE_BYTE[codePage]?.((bytes[at] << 8) + bytes[++at])) common++;
  }
  return common / Math.max(characters, 1);
}

/** Whether all that is beyond ASCII is the odd accented letter in a word such as Müller or ANDRÉ. */
function isAccentedLatin(text: string | undefined): boolean {
  const isWord = (word: string): boolean =>
    /^\p{Lu}?\p{Ll}{2,}(?:\p{Lu}\p{Ll}+)*$|^\p{Lu}{4,}$/u.test(word) &&
    /^\p{Script=Latin}+$/u.test(word) &&
    word.replace(/[a-z]/gi, '').length <= word.length / 2;
  return text?.split(/[^a-zA-Z\P{ASCII}]+/u).every((word) => /^[a-z]*$/i.test(word) || isWord(word)) ?? false;
}
