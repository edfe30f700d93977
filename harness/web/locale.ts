// The language that a page is shown in: the reader's own choice, or else the browser's.
import { useEffect, useState } from 'preact/hooks';
import { bestLocale, LOCALES, type Locale } from '../messages/locales.ts';
import {
  type ArgumentsOf,
  type Catalogue,
  type Code,
  message,
  render,
  type StaffCatalogue,
  type Text,
} from '../messages/message.ts';

const STORAGE_KEY = 'depot-judge.locale';

let shown: { readonly locale: Locale; readonly catalogue: Catalogue };
let loadMore: ((locale: Locale) => Promise<StaffCatalogue>) | undefined;
const listeners = new Set<(locale: Locale) => void>();

/** A sentence of the catalogue, in the page's language. Call it while rendering, so that it follows the switch. */
export function t<C extends Code>(code: C, ...args: ArgumentsOf<C>): string {
  return translate(message(code, ...args));
}

/** A message that came from the server or the store, in the page's language. */
export function translate(text: Text): string {
  return render(shown.catalogue, text);
}

export function currentLocale(): Locale {
  return shown.locale;
}

/** Must finish before the page first renders. */
export async function loadLocale(): Promise<void> {
  await show(bestLocale([...storedChoice(), ...navigator.languages]));
}

/** From now on, each language comes with the sentences that only staff are told. */
export async function addStaffSentences(load: NonNullable<typeof loadMore>): Promise<void> {
  loadMore = load;
  await show(shown.locale);
}

export async function chooseLocale(locale: Locale): Promise<void> {
  await show(locale);
  try {
    localStorage.setItem(STORAGE_KEY, locale);
  } catch {
    // Where storage is blocked, the choice lasts until the page is closed.
  }
}

/** Renders the component again when the language changes. A page's root calls it. */
export function useLocale(): Locale {
  const [, setLocale] = useState(shown.locale);
  useEffect(() => {
    listeners.add(setLocale);
    return () => void listeners.delete(setLocale);
  }, []);
  return shown.locale;
}

async function show(locale: Locale): Promise<void> {
  const [common, more] = await Promise.all([LOCALES[locale].load(), loadMore?.(locale)]);
  shown = { locale, catalogue: { ...common, ...more } };
  document.documentElement.lang = locale;
  for (const listener of listeners) listener(locale);
}

function storedChoice(): string[] {
  try {
    return [localStorage.getItem(STORAGE_KEY) ?? ''];
  } catch {
    return [];
  }
}
