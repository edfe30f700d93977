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
      const { isPath, pathKey } = rowOf(name);
      return [name, isPath ? mapPaths(value, pathKey, (path) => beside(file, path, wordsOf(name))) : value];
    }),
  );
}

/** Changes a path, or each one in a list or a map. */
export function mapPaths(value: unknown, pathKey: string | undefined, change: (path: string) => string): unknown {
  if (typeof value === 'string') return change(value);
  if (Array.isArray(value)) return value.map((item) => mapPaths(item, pathKey, change));
  if (typeof value !== 'object' || value === null) return value;
  const paths = Object.entries(value).filter(([key]) => key === (pathKey ?? key));
  return { ...value, ...Object.fromEntries(paths.map(([key, item]) => [key, mapPaths(item, pathKey, change)])) };
}

function beside(file: string, path: string, words: readonly string[]): string {
  if (words.includes(path) || isAbsolute(path)) return path;
  const joined = join(dirname(file), path);
  return words.includes(joined) ? `./${joined}` : joined;
}
