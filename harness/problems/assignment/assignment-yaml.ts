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
import { COMPARISONS, type Comparison } from '../checkers/comparison.ts';
import { INTERACTOR_PROTOCOLS } from '../checkers/interactor.ts';
import { PROGRAM_PROTOCOLS } from './assignment.ts';
import { isBundled } from './read-program.ts';

export const ASSIGNMENT_YAML = z
  .strictObject({
    name: text.max(100),
    objective: z.enum(OBJECTIVES),
    'value-name': text.max(40),
    checker: text,
    tolerance: z.number().min(0).max(1),
    interactor: text,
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
    task: TABLE.task.type.describe(TABLE.task.help),
    // Parsed below, where it is also held against the baseline.
    formula: text.describe(TABLE.formula.help),
  })
  .partial();

export type AssignmentYaml = z.infer<typeof ASSIGNMENT_YAML>;

const PATH_KEYS = ['checker', 'interactor', 'baseline', 'generator', 'drawing', 'best-known'] as const;

type Fault = (key: keyof AssignmentYaml, cause: string) => void;

/** The built-in checker that `checker` names, if it names one. */
export function comparisonOf({ checker, tolerance }: AssignmentYaml): Comparison | undefined {
  const kind = COMPARISONS.find((name) => name === checker?.toLowerCase());
  return kind && { kind, tolerance: tolerance ?? null };
}

/** Every fault is told with its line, also a missing file or a mistake in the formula. */
export function readAssignmentYaml(path: string, languages: readonly Language[]): AssignmentYaml {
  const schema = ASSIGNMENT_YAML.superRefine((keys, context) => {
    // The reader drops a message's heading, up to its first colon.
    const fault: Fault = (key, cause) => {
      context.addIssue({ code: 'custom', path: [key], input: keys[key], message: `Invalid: ${cause}` });
    };
    for (const key of PATH_KEYS) {
      const file = key === 'checker' && comparisonOf(keys) ? undefined : keys[key];
      if (file !== undefined && !existsSync(resolve(dirname(path), file)))
        fault(key, `expected a file or folder that exists${key === 'checker' ? ', or tokens or exact' : ''}`);
    }
    findCheckerFaults(keys, languages, fault);
    findInteractorFaults(keys, fault);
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

function findCheckerFaults(keys: AssignmentYaml, languages: readonly Language[], fault: Fault): void {
  const { checker, interactor, protocol, objective } = keys;
  const comparison = comparisonOf(keys);
  if (keys.tolerance !== undefined && comparison?.kind !== 'tokens') fault('tolerance', 'it needs "checker: tokens"');
  if (comparison) {
    if (objective === 'min') fault('objective', `under "checker: ${checker}" a match is 1 point, so leave it out`);
    return;
  }
  if (objective === undefined) fault('objective', `expected one of ${OBJECTIVES.join(', ')}`);
  if (interactor !== undefined || keys.task === 'interactive') return;
  if (checker === undefined) fault('checker', 'expected a file, or tokens or exact');
  else if (protocol === undefined && !isBundled(checker, languages))
    fault('checker', `a checker that is not a .ts or .js module needs a "protocol" (${PROGRAM_PROTOCOLS.join(', ')})`);
}

function findInteractorFaults({ task, interactor, protocol, checker, drawing }: AssignmentYaml, fault: Fault): void {
  if (interactor === undefined) {
    if (task === 'interactive') fault('task', 'an interactive task needs an "interactor"');
    return;
  }
  if (task !== undefined && task !== 'interactive') fault('task', 'with an "interactor" the task is interactive');
  if (!INTERACTOR_PROTOCOLS.some((name) => name === protocol))
    fault('interactor', `it needs a "protocol" (${INTERACTOR_PROTOCOLS.join(', ')})`);
  else if (checker !== undefined && protocol !== 'testlib')
    fault('checker', `under ${protocol} the interactor gives the value, so there is no checker`);
  if (drawing !== undefined) fault('drawing', 'an interactive task has no output to draw');
}
