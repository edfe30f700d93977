import * as z from 'zod';
import { BUILT_IN_PROBLEMS } from '../built-in/open-problem.ts';
import { BUILT_IN_STRATEGIES } from '../built-in/strategies.ts';
import { readYaml } from '../input/yaml-file.ts';
import { FILE_SETTINGS, type FileSettings, NONE, type SettingName } from '../settings/choices.ts';
import { settingsIn, yamlKeysOf } from '../settings/yaml-keys.ts';

export const TOURNAMENT_YAML = z.strictObject(yamlKeysOf(FILE_SETTINGS));

/** Each question offers a line with one of these, and the lines may be pasted as they are. */
const REPEATABLE = ['exceptions', 'ignore'];

/** The values of a path setting that are not paths, where that is other than `none`. */
const WORDS: { readonly [Name in SettingName]?: readonly string[] } = {
  entrants: BUILT_IN_STRATEGIES,
  baseline: [NONE, ...BUILT_IN_STRATEGIES],
  problem: BUILT_IN_PROBLEMS,
  teams: [],
  instances: [],
  out: [],
};

/** Reads `tournament.yaml`. Its paths are relative to the file. */
export function readConfig(path: string): FileSettings {
  return settingsIn(path, readYaml(path, TOURNAMENT_YAML, REPEATABLE), FILE_SETTINGS, (name) => WORDS[name] ?? [NONE]);
}
