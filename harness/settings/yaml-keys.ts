// Settings as the two YAML files write them.
import { dirname, isAbsolute, join } from 'node:path';
import * as z from 'zod';
import { type GivenSettings, kebabCase, rowOf, SETTING_NAMES, type SettingName } from './choices.ts';
import { NONE } from './types.ts';

/** The schema of each of these settings under its YAML key, with its help for an editor to show. */
export function yamlKeysOf(settings: z.ZodObject): Record<string, z.ZodType> {
  return Object.fromEntries(
    SETTING_NAMES.filter((name) => name in settings.shape).map((name) => {
      const { type, help } = rowOf(name);
      return [kebabCase(name), z.optional(type).describe(help)];
    }),
  );
}

/**
 * The settings among a file's validated keys, by name, with paths made relative to the current folder. `wordsOf` gives
 * the values of a path setting that are not paths.
 */
export function settingsIn(
  file: string,
  keys: Readonly<Record<string, unknown>>,
  settings: z.ZodObject,
  wordsOf: (name: SettingName) => readonly string[] = () => [NONE],
): GivenSettings {
  const names = SETTING_NAMES.filter((name) => name in settings.shape && keys[kebabCase(name)] !== undefined);
  return Object.fromEntries(
    names.map((name) => {
      const value = keys[kebabCase(name)];
      return [name, rowOf(name).isPath ? beside(file, value, wordsOf(name)) : value];
    }),
  );
}

/** Resolves a path, or each one in a list or among a map's values. */
function beside(file: string, value: unknown, words: readonly string[]): unknown {
  if (Array.isArray(value)) return value.map((item) => beside(file, item, words));
  if (typeof value === 'object' && value !== null)
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, beside(file, item, words)]));
  if (typeof value !== 'string' || words.includes(value) || isAbsolute(value)) return value;
  const joined = join(dirname(file), value);
  return words.includes(joined) ? `./${joined}` : joined;
}
