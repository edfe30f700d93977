import { decodeLegacy, tryDecode } from './decode.ts';

export interface ConvertedSource {
  readonly content: Buffer;
  /** The encoding that it came in, unless it was left as it is. */
  readonly convertedFrom?: string;
}

/** A compiler reads Big5 byte by byte: a comment that ends in 功 ends in a backslash, and swallows the next line. */
export function sourceAsUtf8(bytes: Buffer): ConvertedSource {
  const { text, encoding } = tryDecode(bytes) ?? decodeLegacy(bytes);
  if (encoding === 'UTF-8') return { content: Buffer.from(text) };
  if (encoding === 'Latin-1') return { content: bytes };
  // Python would otherwise decode it once more.
  const declared = text.replace(/^((?:.*\n)?[ \t]*#.*coding[:=][ \t]*)[-\w.]+/, '$1utf-8');
  return { content: Buffer.from(declared), convertedFrom: encoding };
}
