import { dirname, isAbsolute, join } from 'node:path';
import * as z from 'zod';
import { BUILT_IN_PROBLEMS } from '../built-in/open-problem.ts';
import { BUILT_IN_STRATEGIES } from '../built-in/strategies.ts';
import { readYaml } from '../input/yaml-file.ts';
import { NONE } from '../settings/choices.ts';
import { CONFIG, type Config, kebabCase } from './options.ts';

const NAMES = new Map(Object.keys(CONFIG.shape).map((name) => [kebabCase(name), name]));
const IN_YAML = z.strictObject(
  Object.fromEntries(Object.entries(CONFIG.shape).map(([name, schema]) => [kebabCase(name), schema])),
);

/** Each question offers a line with one of these, and the lines may be pasted as they are. */
const REPEATABLE = ['exceptions', 'ignore'];

/** The keys that hold a path, each with the words that are not one. */
const PATH_KEYS = [
  ['teams', []],
  ['instances', []],
  ['out', []],
  ['roster', [NONE]],
  ['uploads', [NONE]],
  ['problem', BUILT_IN_PROBLEMS],
  ['baseline', [NONE, ...BUILT_IN_STRATEGIES]],
] as const;

/** Reads `tournament.yaml`. Its paths are relative to the file. */
export function readConfig(path: string): Config {
  const written = Object.entries(readYaml(path, IN_YAML, REPEATABLE));
  const config: Config = Object.fromEntries(written.map(([key, value]) => [NAMES.get(key), value]));
  const beside = (given: string, words: readonly string[]): string => {
    if (words.includes(given) || isAbsolute(given)) return given;
    const joined = join(dirname(path), given);
    return words.includes(joined) ? `./${joined}` : joined;
  };
  for (const [key, words] of PATH_KEYS) config[key] &&= beside(config[key], words);
  config.entrants &&= config.entrants.map((name) => beside(name, BUILT_IN_STRATEGIES));
  return config;
}
