import { type Message, message } from '../../messages/message.ts';
import { inertLines } from '../../support/inert-text.ts';
import { scriptSafeJson } from './escape.ts';

const MOST_BYTES = 3_000_000;
/** The lengths to which every text is cut, tried in turn until they all fit. */
const LENGTHS = [16_000, 4000, 1000, 250, 60];

/** Keeps each distinct text once, since one compiler's output or message belongs to many runs. */
export class SharedTexts {
  private readonly positions = new Map<string, number>();

  positionOf(text: string): number | undefined {
    if (text === '') return undefined;
    if (!this.positions.has(text)) this.positions.set(text, this.positions.size);
    return this.positions.get(text);
  }

  /** The texts as the page shows them, and a sentence if any had to be cut. */
  fitted(): { readonly texts: string[]; readonly omissions: Message[] } {
    const whole = [...this.positions.keys()];
    const shown = (text: string, length: number): string => inertLines(withoutMiddle(text, length));
    const fits = (length: number): boolean => {
      let bytes = 0;
      return whole.every((text) => {
        bytes += Buffer.byteLength(scriptSafeJson(shown(text, length)));
        return bytes <= MOST_BYTES;
      });
    };
    const length = LENGTHS.find(fits) ?? Math.min(...LENGTHS);
    const omission = message('report.texts-cut', { length });
    return {
      texts: whole.map((text) => shown(text, length)),
      omissions: whole.some((text) => text.length > length) ? [omission] : [],
    };
  }
}

/** A compiler's first error is at the start, and a crash's last words are at the end. */
export function withoutMiddle(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length / 2)}\n[…]\n${text.slice(-length / 2)}`;
}
