import { en, staff } from './locales/en.ts';
import { render, type Text } from './message.ts';

const CATALOGUE = { ...en, ...staff };

/** For the terminal, spreadsheets and JSON, which are always in English. */
export function english(text: Text): string {
  return render(CATALOGUE, text);
}
