import { en } from './locales/en.ts';
import { render, type Text } from './message.ts';

/** For the terminal, spreadsheets and JSON, which are always in English. */
export function english(text: Text): string {
  return render(en, text);
}
