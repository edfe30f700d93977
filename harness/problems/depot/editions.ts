// The library's way to read and make instances, for either year's edition of the problem.
import { type GenerateOptions2021, generateInstance2021 } from './edition-2021/generate.ts';
import { FORMAT_2021 } from './edition-2021/instance-text.ts';
import type { FamilyName } from './generator/families.ts';
import { generateInstance as generateInstance2017 } from './generator/generate.ts';
import type { Instance } from './instance.ts';
import { FORMAT_2017, parseInFormat } from './instance-text.ts';
import { LineScanner } from './line-scanner.ts';

const FORMATS = { depot: FORMAT_2017, 'depot-2021': FORMAT_2021 } as const;

type Edition = keyof typeof FORMATS;

export interface GenerateOptions extends Omit<GenerateOptions2021, 'family'> {
  /** Default: `depot`, or `depot-2021` if `sourcing` or the family `course` is given. */
  readonly problem?: Edition;
  /** Default: `balanced`. */
  readonly family?: FamilyName | 'course';
}

/**
 * Reads the eight-line format, or throws an `InstanceError` that names the line and field. A fourth number on the first
 * line makes it an instance of `depot-2021`. With `problem`, the other edition is refused.
 */
export function parseInstance(text: string | Uint8Array, { problem }: { readonly problem?: Edition } = {}): Instance {
  const scanner = new LineScanner(text);
  const edition = problem ?? (scanner.next() && scanner.count === 4 ? 'depot-2021' : 'depot');
  const format = FORMATS[requireEdition(edition)];
  const hint = `that begins an instance of ${edition === 'depot' ? 'depot-2021' : 'depot'}, and the option "problem" asks for ${edition}`;
  return parseInFormat(text, { ...format, otherHeader: { ...format.otherHeader, hint } });
}

/** The same options give the same instance on every platform. Throws a `RangeError` for options out of range. */
export function generateInstance(options: GenerateOptions = {}): Instance {
  const { problem, family, sourcing } = options;
  if (problem !== undefined) requireEdition(problem);
  if (problem !== 'depot-2021' && family !== 'course' && sourcing === undefined)
    return generateInstance2017({ ...options, family });
  if (problem === 'depot') throw new RangeError('"sourcing" and the family "course" are for the problem depot-2021');
  return generateInstance2021(options);
}

function requireEdition(problem: Edition): Edition {
  if (Object.hasOwn(FORMATS, problem)) return problem;
  throw new RangeError(`problem must be ${Object.keys(FORMATS).join(' or ')}, not ${problem}`);
}
