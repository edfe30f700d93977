import { isUtf8 } from 'node:buffer';
import { InputError } from '../support/errors.ts';
import { iconv } from './code-pages.ts';

export interface DecodedText {
  readonly text: string;
  /** Such as `UTF-8`, `UTF-16LE` or `Big5`. */
  readonly encoding: string;
}

const BYTE_ORDER_MARKS: ReadonlyArray<readonly [hex: string, encoding: string]> = [
  ['fffe0000', 'UTF-32LE'],
  ['0000feff', 'UTF-32BE'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
];

/**
 * Decodes Unicode in any form, and Big5, the course's legacy code page. Other code pages cannot be told apart,
 * so they give undefined unless the user named one as `legacyEncoding`.
 */
export function tryDecode(bytes: Buffer, legacyEncoding?: string): DecodedText | undefined {
  const wide = wideEncodingOf(bytes);
  if (wide)
    return {
      text: iconv()
        .decode(bytes, wide)
        .replace(/^\uFEFF+/, ''),
      encoding: wide,
    };
  if (isUtf8(bytes)) return { text: bytes.toString('utf8').replace(/^\uFEFF+/, ''), encoding: 'UTF-8' };
  if (legacyEncoding !== undefined) {
    if (!iconv().encodingExists(legacyEncoding)) throw new InputError(`"${legacyEncoding}" is not a known encoding`);
    return { text: iconv().decode(bytes, legacyEncoding), encoding: legacyEncoding };
  }
  const text = iconv().decode(bytes, 'big5');
  return text.includes('\uFFFD') || !looksLikeBig5(bytes) ? undefined : { text, encoding: 'Big5' };
}

/** Like `tryDecode`, but an unknown encoding is an error that names the first line that is not UTF-8. */
export function decodeText(bytes: Buffer, name: string, legacyEncoding?: string): string {
  const decoded = tryDecode(bytes, legacyEncoding);
  const isMisnamed = decoded?.encoding === legacyEncoding && !isUtf8(bytes) && decoded?.text.includes('\uFFFD');
  if (decoded && !isMisnamed) return decoded.text;
  const line = (decoded?.text ?? bytes.toString('utf8')).split('\uFFFD')[0].split('\n').length;
  throw new InputError(
    `${name}: line ${line}: the text is not ${decoded?.encoding ?? 'UTF-8, UTF-16 or plainly Big5'}; save it as UTF-8, ` +
      "or name a table's encoding with --encoding (such as big5, gbk, euc-kr or windows-1252)",
  );
}

/** The text in the encoding that `original` has, with a byte-order mark if that has one. */
export function encodeLike(text: string, original: Buffer, legacyEncoding?: string): Buffer {
  const encoding = tryDecode(original, legacyEncoding)?.encoding ?? 'UTF-8';
  const mark = iconv().encode('\uFEFF', encoding);
  const isMarked = /^utf/i.test(encoding) && original.subarray(0, mark.length).equals(mark);
  return iconv().encode(text, encoding, { addBOM: isMarked });
}

/** For instances and plans, whose readers point at any stray byte themselves. */
export function toUtf8(bytes: Buffer): Buffer {
  if (bytes.length < 2 || (bytes[0] < 0x80 && bytes[0] !== 0 && bytes[1] !== 0)) return bytes;
  const decoded = tryDecode(bytes);
  return decoded ? Buffer.from(decoded.text) : bytes;
}

function wideEncodingOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  // Without a mark, UTF-16 shows in the zero bytes of its ASCII characters, all on one side.
  const sample = bytes.subarray(0, 512);
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  const [even, odd] = zeros;
  if (bytes.length % 2 !== 0 || Math.max(even, odd) < sample.length / 8) return undefined;
  if (odd > 4 * even) return 'UTF-16LE';
  return even > 4 * odd ? 'UTF-16BE' : undefined;
}

/**
 * Much Western, Simplified Chinese and Korean text is valid Big5 by accident. Real Big5 is mostly from its block of
 * frequent characters, does not sit alone inside Latin words, and has many characters that are no common one in GBK or
 * EUC-KR: those with a second byte below 0x7f, or a first from 0xa4 to 0xaf.
 */
function looksLikeBig5(bytes: Buffer): boolean {
  const isLetter = (byte: number | undefined): boolean => /[a-z]/i.test(String.fromCharCode(byte ?? 0));
  let pairs = 0;
  let frequent = 0;
  let onlyInBig5 = 0;
  let insideWords = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    pairs++;
    if (bytes[at] >= 0xa1 && bytes[at] <= 0xc6) frequent++;
    if (bytes[at + 1] < 0x7f || (bytes[at] >= 0xa4 && bytes[at] <= 0xaf)) onlyInBig5++;
    if (bytes[at] >= 0xc0 && isLetter(bytes[at + 1]) && isLetter(bytes[at + 2])) insideWords++;
    at++;
  }
  return frequent >= 0.75 * pairs && insideWords < pairs && onlyInBig5 >= 0.2 * pairs;
}
