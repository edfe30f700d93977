import type { Catalogue } from './message.ts';

/** The languages that pages come in, each under its own name. A page fetches only the one that it shows. */
export const LOCALES = {
  en: { name: 'English', load: async (): Promise<Catalogue> => (await import('./locales/en.ts')).en },
  'zh-TW': { name: '繁體中文', load: async (): Promise<Catalogue> => (await import('./locales/zh-TW.ts')).zhTW },
};

export type Locale = keyof typeof LOCALES;

export const LOCALE_TAGS = Object.keys(LOCALES) as Locale[];

/** Of the tags on offer, the one in the reader's most wanted language. `zh-Hant` and `zh-HK` both find `zh-TW`. */
export function bestMatch<Tag extends string>(wanted: readonly string[], offered: readonly Tag[]): Tag | undefined {
  const languageOf = (tag: string): string => tag.toLowerCase().split(/[-_]/)[0];
  for (const tag of wanted) {
    const found =
      offered.find((one) => one.toLowerCase() === tag.toLowerCase()) ??
      offered.find((one) => languageOf(one) === languageOf(tag));
    if (found !== undefined) return found;
  }
  return undefined;
}

export function bestLocale(wanted: readonly string[]): Locale {
  return bestMatch(wanted, LOCALE_TAGS) ?? 'en';
}
