import { splitCommand } from '../programs/build/command-template.ts';
import { type CustomLanguage, type Language, languageTable } from '../programs/build/languages.ts';
import type { Choices } from './choices.ts';

export type BuildChoices = Pick<Choices, 'compiler' | 'languages'>;

export function languagesOf({ compiler, languages }: BuildChoices): Language[] {
  return languageTable(compiler === undefined ? undefined : splitCommand(compiler), customLanguages(languages));
}

export function customLanguages(languages: Choices['languages']): CustomLanguage[] {
  return Object.entries(languages).map(([name, { extensions, build = [], run }]) => ({
    name,
    extensions: extensions.map((extension) => extension.toLowerCase().replace(/^\*?\.?/, '.')),
    build: build.map(splitCommand),
    run: splitCommand(run),
  }));
}
