import { isUtf8 } from 'node:buffer';
import { decodeAs, guessCodePage } from './code-pages.ts';
import { tryDecode } from './decode.ts';

export interface ConvertedSource {
  readonly content: Buffer;
  /** The encoding that it came in, unless it was left as it is. */
  readonly convertedFrom?: string;
}

export const WESTERN = 'Latin1';
/** Far more than any real source has. Each takes time, and a file of random bytes has millions. */
export const MOST_FOREIGN_PIECES = 20_000;
const FOREIGN_LINES = /^[^\r\n\x80-\xff]*[\x80-\xff].*/gm;
const SAMPLE_LINES = 200;
const DECLARATION = /^((?:.*\n)?[ \t]*#.{0,200}coding[:=][ \t]*)([-\w.]+)/;

/** A script as UTF-8. Each line is read by itself, since a team's members paste from different editors. */
export function sourceAsUtf8(bytes: Buffer): ConvertedSource {
  const { content, convertedFrom } = unicodeSource(bytes) ?? convertLines(new MixedText(bytes));
  if (convertedFrom === undefined) return { content };
  // Python would otherwise decode it once more.
  return { content: Buffer.from(content.toString().replace(DECLARATION, '$1utf-8')), convertedFrom };
}

/** A source that is wholly in one form of Unicode, as UTF-8 with no byte-order mark. */
export function unicodeSource(bytes: Buffer): ConvertedSource | undefined {
  const decoded = tryDecode(bytes);
  if (!decoded?.encoding.startsWith('UTF')) return undefined;
  return {
    content: Buffer.from(decoded.text),
    convertedFrom: decoded.encoding === 'UTF-8' ? undefined : decoded.encoding,
  };
}

function convertLines(mixed: MixedText): ConvertedSource {
  let left = MOST_FOREIGN_PIECES;
  const text = mixed.raw.replace(FOREIGN_LINES, (line) => {
    if (left-- <= 0) return line;
    return isUtf8(bytesOf(line)) ? bytesOf(line).toString() : mixed.read(line).text;
  });
  return { content: Buffer.from(text), convertedFrom: [...mixed.codePages].join(' and ') };
}

export function bytesOf(raw: string): Buffer {
  return Buffer.from(raw, 'latin1');
}

/** A source with parts in code pages, perhaps beside parts in UTF-8. */
export class MixedText {
  /** One character a byte. */
  readonly raw: string;
  /** Those that `read` has met. */
  readonly codePages = new Set<string>();
  private readonly likeliest: string | undefined;
  private guessesLeft = SAMPLE_LINES;

  constructor(bytes: Buffer) {
    this.raw = bytes.toString('latin1').replace(/^(?:\xef\xbb\xbf)+/, '');
    const samples: Buffer[] = [];
    for (const [line] of this.raw.matchAll(FOREIGN_LINES)) {
      if (!isUtf8(bytesOf(line)) && samples.push(bytesOf(line)) === SAMPLE_LINES) break;
    }
    const declared = DECLARATION.exec(this.raw)?.[2];
    const isTrue = declared !== undefined && decodeAs(bytes, declared) !== undefined;
    this.likeliest = isTrue ? declared : guessCodePage(samples, WESTERN);
  }

  /** The best reading of a piece of `raw` that is not UTF-8. */
  read(piece: string): { text: string; codePage: string } {
    const bytes = bytesOf(piece);
    const fits = this.likeliest !== undefined && decodeAs(bytes, this.likeliest) !== undefined;
    // Guessing is slow, and a file of random bytes would ask for it on every line.
    const guess = fits ? this.likeliest : this.guessesLeft-- > 0 ? guessCodePage([bytes], WESTERN) : undefined;
    const codePage = guess ?? WESTERN;
    this.codePages.add(codePage);
    return { text: decodeAs(bytes, codePage) ?? piece, codePage };
  }
}
