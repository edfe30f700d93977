import type { JSX } from 'preact';
import { LOCALE_TAGS, LOCALES, type Locale } from '../messages/locales.ts';
import { chooseLocale, currentLocale, t } from './locale.ts';

export function LocaleSwitch(): JSX.Element {
  const choose = ({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void => {
    // If the language cannot be fetched, the switch goes back to the one that is shown.
    chooseLocale(select.value as Locale).catch(() => {
      select.value = currentLocale();
    });
  };
  return (
    <select class="locale-switch" aria-label={t('site.language')} value={currentLocale()} onChange={choose}>
      {LOCALE_TAGS.map((tag) => (
        <option key={tag} value={tag} lang={tag}>
          {LOCALES[tag].name}
        </option>
      ))}
    </select>
  );
}
