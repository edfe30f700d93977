// The YAML files of a Kattis package, in the legacy, 2023-07 and 2025-09 forms. Keys that change no result are ignored.

import * as z from 'zod';
import { OPTION_RANGES } from '../../execution/option-ranges.ts';
import { readYaml } from '../../input/yaml-file.ts';
import { OBJECTIVES } from '../../scoring/formula.ts';
import { within } from '../../settings/types.ts';
import { InputError } from '../../support/errors.ts';
import { didYouMean } from '../../support/suggest.ts';

/** A heading with nothing under it is as good as none. */
const section = <T extends z.ZodType>(keys: T): z.ZodType<z.infer<T>> => z.preprocess((value) => value ?? {}, keys);
/** Unknown keys are ignored, so a misspelling of one of these would change the scores without a word. */
const refuseMisspelt =
  (known: readonly string[]) =>
  (keys: object, context: z.RefinementCtx): void => {
    for (const key of Object.keys(keys)) {
      const hint = known.includes(key) ? '' : didYouMean(key, known);
      if (hint) context.addIssue({ code: 'custom', path: [key], message: `unknown key${hint}`, input: keys });
    }
  };
const direction = section(
  z.looseObject({ objective: z.enum(OBJECTIVES).optional() }).superRefine(refuseMisspelt(['objective'])),
);
/** A word, or a list or map of them. The reader keeps numbers as written: to a validator, `1.0` is not `1`. */
const words = z.unknown().meta({ type: 'string', items: { type: 'string' }, additionalProperties: { type: 'string' } });

/** The type makes the reader take a number in quotes. */
const maxScore = z
  .union([z.number().nonnegative(), z.literal('unbounded')], 'expected a number from 0 up, or unbounded')
  .meta({ type: 'number' });
const aggregation = z.enum(['pass-fail', 'sum', 'min']);
const BOUND = '([-+]?inf|[-+]?[\\d.]+(e[-+]?\\d+)?)';

const GROUP_KEYS = {
  args: words,
  output_validator_args: words,
  output_validator_flags: words,
  on_reject: z.enum(['break', 'continue']),
  grading: z.enum(['default', 'custom']),
  grader_flags: words,
  accept_score: z.number(),
  reject_score: z.number(),
  range: z.string().regex(new RegExp(`^\\s*${BOUND}\\s+${BOUND}\\s*$`, 'i'), 'expected two numbers, such as 0 100'),
  scoring: section(
    z
      .looseObject({ score: maxScore, aggregation, require_pass: words })
      .partial()
      .superRefine(refuseMisspelt(['score', 'aggregation', 'require_pass'])),
  ),
  max_score: maxScore,
  score_aggregation: aggregation,
  require_pass: words,
};

/** Listed so that they are not taken for misspellings of the others. */
const UNREAD_GROUP_KEYS = ['input_validator', 'static_validator', 'input_visualizer', 'output_visualizer'].flatMap(
  (program) => [`${program}_args`, `${program}_flags`],
);

const GROUP = z
  .looseObject(GROUP_KEYS)
  .partial()
  .superRefine(refuseMisspelt([...Object.keys(GROUP_KEYS), ...UNREAD_GROUP_KEYS]));

const PROBLEM = z
  .looseObject({
    problem_format_version: z.string().regex(/^(legacy|2023-07|2025-09)/, 'expected legacy, 2023-07-draft or 2025-09'),
    type: z.unknown(),
    name: z.unknown(),
    validation: z.unknown(),
    validator_flags: words,
    grading: direction,
    scoring: direction,
    // If it were ignored here, the ranking would be upside down.
    objective: z.never('it belongs under "grading", indented'),
    constants: section(z.record(z.string(), words)),
    limits: section(
      z
        .looseObject({
          time_limit: within(OPTION_RANGES.timeLimit),
          memory: within(OPTION_RANGES.memoryLimit).int(),
          output: z.int().positive(),
          validation_time: within(OPTION_RANGES.timeLimit),
          validation_memory: within(OPTION_RANGES.memoryLimit).int(),
        })
        .partial(),
    ),
  })
  .partial()
  .superRefine(refuseMisspelt(['grading', 'scoring']));

export type Metadata = z.infer<typeof PROBLEM>;
export type GroupKeys = z.infer<typeof GROUP>;

export function readMetadata(path: string): Metadata {
  return readYaml(path, PROBLEM);
}

/** The keys of a test group or a test case. */
export function readGroupKeys(path: string): GroupKeys {
  return readYaml(path, GROUP);
}

export function isLegacy({ problem_format_version: version = 'legacy' }: Metadata): boolean {
  return version.startsWith('legacy');
}

/** A list, which the legacy form writes with spaces, or as the `flags` of a map. */
export function wordsOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.map(String);
  if (typeof value !== 'object' || value === null) return String(value ?? '').match(/\S+/g) ?? [];
  return 'flags' in value
    ? wordsOf(value.flags)
    : Object.entries(value).flatMap(([key, on]) => (on === true ? key : []));
}

/** Replaces each `{{name}}` that the package defines. A constant may be a map of its `value` and `{{name.variant}}`s. */
export function withConstants(text: string, { constants }: Metadata): string {
  return text.replace(/\{\{(\w+)(?:\.(\w+))?\}\}/g, (tag, name: string, variant = 'value') => {
    const constant = constants && Object.hasOwn(constants, name) ? constants[name] : {};
    const variants = new Map(Object.entries(typeof constant === 'object' ? (constant ?? {}) : { value: constant }));
    return String(variants.get(variant) ?? tag);
  });
}

export function unsupported(place: string, what: string): InputError {
  return new InputError(`${place}: ${what} not supported`);
}
