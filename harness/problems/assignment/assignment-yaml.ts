import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import * as z from 'zod';
import { OPTION_RANGES } from '../../execution/option-ranges.ts';
import { readYaml } from '../../input/yaml-file.ts';
import type { Language } from '../../programs/build/languages.ts';
import { OBJECTIVES, POINTS_RANGE } from '../../scoring/formula.ts';
import { parseFormula } from '../../scoring/parse-formula.ts';
import { parseDecimal } from '../../support/decimal.ts';
import { causeOf } from '../../support/errors.ts';
import type { Range } from '../../support/range.ts';
import { PROGRAM_PROTOCOLS } from './assignment.ts';
import { isScript } from './read-program.ts';

const text = z.string().min(1);
const within = ([min, max]: Range): z.ZodNumber => z.number().min(min).max(max);

const KEYS = z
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
    formula: text,
    tie: within(POINTS_RANGE),
    'full-marks': within(POINTS_RANGE).positive(),
    'time-limit': within(OPTION_RANGES.timeLimit),
    'memory-limit': within(OPTION_RANGES.memoryLimit).int(),
    'output-limit': within(OPTION_RANGES.outputLimit).int(),
    'program-points': within([0, 1e6]),
    'report-points': within([0, 1e6]),
    'team-size': within([1, 1000]).int(),
    samples: z.array(text),
  })
  .partial()
  .required({ objective: true, checker: true });

export type AssignmentYaml = z.infer<typeof KEYS>;

const PATH_KEYS = ['checker', 'baseline', 'generator', 'drawing', 'best-known'] as const;

/** Every fault is told with its line, also a missing file or a mistake in the formula. */
export function readAssignmentYaml(path: string, languages: readonly Language[]): AssignmentYaml {
  const schema = KEYS.superRefine((keys, context) => {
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
