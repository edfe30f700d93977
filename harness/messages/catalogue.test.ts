import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { english } from './english.ts';
import { en, staff } from './locales/en.ts';
import { zhTW } from './locales/zh-TW.ts';
import { bestLocale, LOCALE_TAGS, LOCALES } from './locales.ts';
import { hasCode, message, render } from './message.ts';
import { TEXT } from './schema.ts';

/** The arguments that a sentence takes. Each unpacks them in its parameter list, before anything can throw. */
function argumentsRead(sentence) {
  if (typeof sentence === 'string') return [];
  const names = new Set();
  try {
    sentence(new Proxy({}, { get: (_, name) => void names.add(name) }));
  } catch {}
  return [...names].sort();
}

const outline = (catalogue) => Object.entries(catalogue).map(([code, sentence]) => [code, argumentsRead(sentence)]);

test('every file in locales/ is on offer', () => {
  const files = readdirSync(new URL('locales', import.meta.url));
  expect(files.sort()).toEqual(LOCALE_TAGS.map((tag) => `${tag}.ts`).sort());
});

async function sentencesOf(tag) {
  return { ...(await LOCALES[tag].load()), ...(await import(`./locales/${tag}.ts`)).staff };
}

const ENGLISH = { ...en, ...staff };

test('no code is both among the common sentences and among the staff ones', () => {
  expect(Object.keys(staff).filter((code) => code in en)).toEqual([]);
});

describe.each(LOCALE_TAGS.filter((tag) => tag !== 'en'))('%s', (tag) => {
  test('has every message, and uses every argument', async () => {
    expect(Object.fromEntries(outline(await sentencesOf(tag)))).toEqual(Object.fromEntries(outline(ENGLISH)));
  });

  test('leaves no sentence in English', async () => {
    const copied = Object.entries(await sentencesOf(tag)).filter(([code, sentence]) => {
      return sentence === ENGLISH[code] && /[a-z]{2} [a-z]{2}/.test(sentence);
    });
    expect(copied).toEqual([]);
  });
});

test('a message among the arguments is put in the same language, also after being stored', () => {
  const names = message('join.names', { names: ['a.cpp', message('count.pages', { count: 1 })], more: 2 });
  const stored = TEXT.parse(JSON.parse(JSON.stringify(message('join.at-line', { line: 3, text: names }))));
  expect(english(stored)).toBe('line 3: a.cpp, 1 page and 2 more');
  expect(render(zhTW, stored)).toBe('第 3 行：a.cpp、1 頁，以及另外 2 個');
  expect(hasCode(stored, 'count.pages')).toBe(true);
  expect(hasCode(stored, 'site.language')).toBe(false);
});

test('a sentence that was stored in English, or a code of a later release, still shows', () => {
  expect(render(zhTW, TEXT.parse('over the time limit'))).toBe('over the time limit');
  expect(english(TEXT.parse({ code: 'run.new-kind', args: { limit: 4 } }))).toBe('run.new-kind 4');
  expect(english(TEXT.parse({ code: 'constructor' }))).toBe('constructor');
});

test.each([
  [['zh-TW', 'en'], 'zh-TW'],
  [['zh-Hant-HK'], 'zh-TW'],
  [['en-GB', 'zh-TW'], 'en'],
  [['ja', 'zh-tw', 'en'], 'zh-TW'],
  [['fr'], 'en'],
  [[], 'en'],
])('a browser that asks for %j gets %s', (wanted, locale) => {
  expect(bestLocale(wanted)).toBe(locale);
});
