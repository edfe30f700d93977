const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const MINUS = 45;
const ZERO = 48;
/** "0 0 " as one little-endian word. */
const TWO_ZEROS = 0x20302030;

/** One more than the longest valid line, the coordinates of 1000 stores. Longer lines are only counted. */
const KEPT_TOKENS = 2001;
const QUOTED_CHARACTERS = 40;

/** Reads text as lines of whole tokens, skipping blank lines, in constant memory whatever a program printed. */
export class LineScanner {
  /** The current line's first tokens; NaN stands for one that is not an integer. */
  readonly values = new Float64Array(KEPT_TOKENS);
  /** How many tokens the current line has. */
  count = 0;
  /** The position of its first token that is not an integer, or -1. */
  firstNonInteger = -1;
  /** Its 1-based number, as an editor shows it. */
  line = 0;

  private readonly bytes: Uint8Array;
  private readonly words: DataView;
  private start = 0;
  private end = 0;
  private position = 0;
  private linesPassed = 0;

  constructor(text: string | Uint8Array) {
    this.bytes = typeof text === 'string' ? new TextEncoder().encode(text) : text;
    this.words = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
  }

  /** Moves to the next line that is not blank. At the end it returns false, and `line` stays on the last such line. */
  next(): boolean {
    while (this.position < this.bytes.length) {
      this.scanLine();
      this.linesPassed++;
      if (this.count > 0) {
        this.line = this.linesPassed;
        return true;
      }
    }
    return false;
  }

  /** The current line as written, shortened and quoted for a message. */
  quoteLine(): string {
    return quote(this.text().trim());
  }

  quoteToken(index: number): string {
    return quote(
      this.text()
        .split(/[ \t]+/)
        .filter(Boolean)[index] ?? '',
    );
  }

  private text(): string {
    const end = Math.min(this.end, this.start + 65_536);
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(this.bytes.subarray(this.start, end));
  }

  private scanLine(): void {
    const { bytes, words, values } = this;
    const length = bytes.length;
    let at = this.position;
    let count = 0;
    this.start = at;
    this.firstNonInteger = -1;
    while (at < length) {
      // Nearly every token of a plan is a zero.
      while (at + 4 < length && count + 2 <= KEPT_TOKENS && words.getInt32(at, true) === TWO_ZEROS) {
        values[count++] = 0;
        values[count++] = 0;
        at += 4;
      }
      const first = bytes[at];
      if (first === SPACE || first === TAB) {
        at++;
      } else if (first === LINE_FEED || first === CARRIAGE_RETURN) {
        break;
      } else {
        at = this.scanToken(at, count++);
      }
    }
    this.count = count;
    this.end = at;
    this.position = at + (bytes[at] === CARRIAGE_RETURN && bytes[at + 1] === LINE_FEED ? 2 : 1);
  }

  private scanToken(start: number, index: number): number {
    const { bytes } = this;
    const digitsStart = bytes[start] === MINUS ? start + 1 : start;
    let at = digitsStart;
    let value = 0;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte >= ZERO && byte <= ZERO + 9) value = value * 10 + (byte - ZERO);
      else if (byte === SPACE || byte === LINE_FEED || byte === TAB || byte === CARRIAGE_RETURN) break;
      else value = Number.NaN;
    }
    if (at === digitsStart) value = Number.NaN;
    if (Number.isNaN(value) && this.firstNonInteger < 0) this.firstNonInteger = index;
    if (index < KEPT_TOKENS) this.values[index] = digitsStart > start ? 0 - value : value;
    return at;
  }
}

/** Invisible characters are spelt out, since they are often the fault. */
function quote(text: string): string {
  const kept = Array.from(text.slice(0, 2 * QUOTED_CHARACTERS))
    .slice(0, QUOTED_CHARACTERS)
    .join('');
  const visible = kept.replace(/(?! )[\p{C}\p{Z}]/gu, (hidden) => `\\u{${hidden.codePointAt(0)?.toString(16)}}`);
  return `"${visible}${kept.length < text.length ? '…' : ''}"`;
}
