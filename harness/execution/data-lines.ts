// Lines of the form `[DATA] name = value` on standard error, by which a program reports figures of its own.
import { joinExcerpt } from './launcher.ts';

export type RunData = Readonly<Record<string, number | string>>;

const DATA_LINE = /^[ \t]*\[DATA\][ \t]*([A-Za-z_][\w.-]{0,39})[ \t]*=[ \t]*(\S[^\r\n]{0,199})\r?$/gm;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const MOST_NAMES = 50;

/** The bytes of standard error that are searched for such lines, at each end. */
export const SEARCHED_BYTES = 64 * 1024;
/** The bytes that a result keeps, at each end. */
const KEPT_BYTES = 1024;
const CUT = /\n\[… (\d+) bytes cut …\]\n/;

/** Undefined where there are none. Of two lines with one name, the later counts. */
export function dataOf(stderr: string): RunData | undefined {
  const entries = [...writtenData(stderr)].map(([name, text]) => {
    const isNumber = NUMBER.test(text) && Number.isFinite(Number(text));
    return [name, isNumber ? Number(text) : text];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The start and end of a long standard error, with the data lines from between them. */
export function shortenStderr(stderr: string): string {
  const bytes = Buffer.from(stderr);
  if (bytes.length <= 2 * KEPT_BYTES) return stderr;
  const [marker = '', alreadyCut = 0] = CUT.exec(stderr) ?? [];
  const skipped = bytes.length - 2 * KEPT_BYTES - Buffer.byteLength(marker) + Number(alreadyCut);
  const lines = [...writtenData(stderr)].map(([name, text]) => `[DATA] ${name} = ${text}\n`);
  // They come after the head, so that they win over a line of it that the cut has broken.
  const tail = Buffer.concat([Buffer.from(lines.join('')), bytes.subarray(-KEPT_BYTES)]);
  return joinExcerpt(bytes.subarray(0, KEPT_BYTES), Math.max(1, skipped), tail);
}

function writtenData(stderr: string): Map<string, string> {
  const data = new Map<string, string>();
  if (!stderr.includes('[DATA]')) return data;
  for (const [, name, text] of stderr.matchAll(DATA_LINE))
    if (data.size < MOST_NAMES || data.has(name)) data.set(name, text.trim());
  return data;
}
