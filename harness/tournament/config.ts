import { dirname, isAbsolute, join } from 'node:path';
import { z } from 'zod';
import { BUILT_IN_STRATEGIES } from '../../solvers/line-up.ts';
import { splitCommand } from '../build/command-template.ts';
import { SANDBOX_MODES } from '../execution/host.ts';
import { OPTION_RANGES } from '../execution/option-ranges.ts';
import { readYaml } from '../input/yaml-file.ts';
import { FLOORS, FULL_POINTS } from '../scoring/formula.ts';
import { causeOf } from '../support/errors.ts';
import { SEED_RANGE } from '../support/random.ts';
import type { Range } from '../support/range.ts';
import type { RunOptions } from './options.ts';

const number = ([min, max]: Range): z.ZodNumber => z.number().min(min).max(max);
const text = z.string().min(1);
const command = text.transform((written, context) => {
  try {
    return splitCommand(written);
  } catch (error) {
    context.issues.push({ code: 'custom', message: causeOf(error), input: written });
    return z.NEVER;
  }
});
const oneOrMore = <T extends z.ZodType>(item: T): z.ZodType<z.output<T>[]> => {
  return z.preprocess((value) => (Array.isArray(value) || value == null ? value : [value]), z.array(item).min(1));
};

const CONFIG_SCHEMA = z
  .strictObject({
    entrants: oneOrMore(text),
    teams: text,
    instances: text,
    out: text,
    'time-limit': number(OPTION_RANGES.timeLimit),
    'memory-limit': number(OPTION_RANGES.memoryLimit).int(),
    'output-limit': number(OPTION_RANGES.outputLimit).int(),
    jobs: number(OPTION_RANGES.jobs).int(),
    sandbox: z.enum(SANDBOX_MODES),
    floor: z.enum(FLOORS),
    tie: number([0, FULL_POINTS]),
    strict: z.boolean(),
    seed: number(SEED_RANGE).int(),
    bounds: z.boolean(),
    roster: text,
    uploads: text,
    deadline: text,
    timezone: text,
    encoding: text,
    compiler: command,
    languages: z.record(
      z.string(),
      z.strictObject({ extensions: oneOrMore(text), build: oneOrMore(command).optional(), run: command }),
    ),
  })
  .partial();

/** Reads `tournament.yaml`. Its paths are relative to the file. */
export function readConfig(path: string): RunOptions {
  const config = readYaml(path, CONFIG_SCHEMA);
  const beside = (given: string): string => (isAbsolute(given) ? given : join(dirname(path), given));
  const { 'time-limit': timeLimit, 'memory-limit': memoryLimit, 'output-limit': outputLimit, ...rest } = config;
  const paths = (['teams', 'instances', 'out', 'roster', 'uploads'] as const).map((key) => [
    key,
    config[key] && beside(config[key]),
  ]);
  return {
    ...rest,
    ...{ timeLimit, memoryLimit, outputLimit },
    ...Object.fromEntries(paths),
    entrants: config.entrants?.map((name) => {
      if (BUILT_IN_STRATEGIES.includes(name)) return name;
      return BUILT_IN_STRATEGIES.includes(beside(name)) ? `./${beside(name)}` : beside(name);
    }),
    languages: Object.entries(config.languages ?? {}).map(([name, { extensions, build = [], run }]) => {
      return {
        name,
        build,
        run,
        extensions: extensions.map((extension) => extension.toLowerCase().replace(/^\*?\.?/, '.')),
      };
    }),
  };
}
