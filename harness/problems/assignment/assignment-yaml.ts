import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import * as z from 'zod';
import { OPTION_RANGES } from '../../execution/option-ranges.ts';
import { readYaml } from '../../input/yaml-file.ts';
import type { Language } from '../../programs/build/languages.ts';
import { OBJECTIVES } from '../../scoring/formula.ts';
import { parseFormula } from '../../scoring/parse-formula.ts';
import { ASSIGNMENT_SETTINGS } from '../../settings/choices.ts';
import { TABLE } from '../../settings/table.ts';
import { text, within } from '../../settings/types.ts';
import { yamlKeysOf } from '../../settings/yaml-keys.ts';
import { parseDecimal } from '../../support/decimal.ts';
import { causeOf } from '../../support/errors.ts';
import { PROGRAM_PROTOCOLS } from './assignment.ts';
import { isScript } from './read-program.ts';

export const ASSIGNMENT_YAML = z
  .strictObject({
    name: text.max(100),
    objective: z.enum(OBJECTIVES),
    'value-name': text.max(40),
    checker: text,
    protocol: z.enum(PROGRAM_PROTOCOLS),
    invalid: text.refine((value) => value === 'none' || parseDecimal(value) !== null, 'expected a number, or none'),
    'checker-time-limit': within(OPTION_RANGES.timeLimit),
    'checker-memory-limit': within(OPTION_RANGES.memoryLimit).int(),
    baseline: text,
    generator: text,
    families: z.array(text.regex(/^[\p{L}\d][\p{L}\d_-]*$/u, 'expected a name of letters, digits, - and _')),
    drawing: text,
    'best-known': text,
    ...yamlKeysOf(ASSIGNMENT_SETTINGS),
    // Parsed below, where it is also held against the baseline.
    formula: text.describe(TABLE.formula.help),
  })
  .partial()
  .required({ objective: true, checker: true });

export type AssignmentYaml = z.infer<typeof ASSIGNMENT_YAML>;

const PATH_KEYS = ['checker', 'baseline', 'generator', 'drawing', 'best-known'] as const;

/** Every fault is told with its line, also a missing file or a mistake in the formula. */
export function readAssignmentYaml(path: string, languages: readonly Language[]): AssignmentYaml {
  const schema = ASSIGNMENT_YAML.superRefine((keys, context) => {
    // The reader drops a message's heading, up to its first colon.
    const fault = (key: keyof AssignmentYaml, cause: string): void => {
      context.addIssue({ code: 'custom', path: [key], input: keys[key], message: `Invalid: ${cause}` });
    };
    for (const key of PATH_KEYS) {
      const file = keys[key];
      if (file !== undefined && !existsSync(resolve(dirname(path), file)))
        fault(key, 'expected a file or folder that exists');
    }
    if (keys.protocol === undefined && !isScript(keys.checker, languages)) {
      fault(
        'checker',
        `a checker that is not a .ts or .js module needs a "protocol" (${PROGRAM_PROTOCOLS.join(', ')})`,
      );
    }
    if (keys.families && keys.generator === undefined) fault('families', 'there is no "generator" to make them');
    try {
      const needsBaseline = keys.formula !== undefined && parseFormula(keys.formula).uses.includes('baseline');
      if (needsBaseline && keys.baseline === undefined)
        fault('formula', 'it uses the baseline, but no "baseline" program is named');
    } catch (error) {
      fault('formula', causeOf(error));
    }
  });
  return readYaml(path, schema);
}
