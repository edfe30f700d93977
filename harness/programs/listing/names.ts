import { isUtf8 } from 'node:buffer';
import { decodeAs, guessCodePage } from '../../input/code-pages.ts';
import { type Message, message } from '../../messages/message.ts';

/** What Western Windows writes into a zip. Every byte is valid in it, so two names never become one. */
const WESTERN = 'CP437';
const SAMPLE_NAMES = 200;

/** Decodes the names in one archive or folder. Only a guess can tell a code page, so the guess is noted. */
export function decodeNames(raw: readonly Buffer[], preferred?: string): { names: string[]; notes: Message[] } {
  const samples = raw.filter((name) => !isUtf8(name)).slice(0, SAMPLE_NAMES);
  const shared = samples.length === 0 ? undefined : guessCodePage(samples, WESTERN);
  const examples = new Map<string, string>();
  const decode = (bytes: Buffer): string => {
    if (isUtf8(bytes)) return bytes.toString();
    const fits = (codePage?: string): boolean => codePage !== undefined && decodeAs(bytes, codePage) !== undefined;
    const codePage = [preferred, shared].find(fits) ?? guessCodePage([bytes], WESTERN) ?? WESTERN;
    const name = decodeAs(bytes, codePage) ?? bytes.toString('latin1');
    if (!examples.has(codePage)) examples.set(codePage, name);
    return name;
  };
  // macOS writes accents apart from their letters.
  const names = raw.map((bytes) => decode(bytes).normalize('NFC'));
  const notes = [...examples].map(([encoding, example]) => message('file.names-read-as', { encoding, example }));
  return { names, notes };
}
