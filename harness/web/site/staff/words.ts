// How the staff's pages word settings and their values.
import type { Code } from '../../../messages/message.ts';
import { t, translate } from '../../locale.ts';

/** A setting that the catalogue does not name yet goes by `fallback`. */
function sentenceOr(code: string, fallback: string): string {
  const sentence = translate({ code: code as Code });
  return sentence === code ? fallback : sentence;
}

export function settingLabel(name: string, fallback = name): string {
  return sentenceOr(`setting.${name}`, fallback);
}

export function settingHint(name: string): string {
  return sentenceOr(`setting.${name}.hint`, '');
}

export function valueText(value: unknown): string {
  if (value === null || value === '') return t('value.none');
  if (typeof value === 'boolean' || value === 'allowed') return value ? t('value.yes') : t('value.no');
  if (value === 'hidden' || value === 'shown') return t(`value.${value}`);
  if (typeof value === 'object') return JSON.stringify(value);
  return String(value).replace(/^(\d{4}-\d\d-\d\d)T/, '$1 ');
}
