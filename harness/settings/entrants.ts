// Entrants and their parameters, as users write them.
import * as z from 'zod';
import { listOf, mapOf, text } from './types.ts';

/** A parameter becomes an environment variable, and these would change how the program is started or measured. */
const RESERVED_NAME =
  /^(PATH|HOME|TMPDIR|LANG|CLASSPATH|GLIBC_TUNABLES|__proto__|(LC|LD|DYLD|DEPOT|NODE|JDK|_?JAVA)_.*|PYTHON.*)$/;

export const PARAMETER_NAME = z
  .string()
  .regex(/^[A-Za-z_]\w{0,99}$/, 'expected a name of letters, digits and _, up to 100, as an environment variable has')
  .refine((written) => !RESERVED_NAME.test(written), 'the name is reserved for the environment; choose another');

const value = z.union([
  text
    .max(1000)
    .regex(/^\P{Cc}*$/u, 'expected a value on one line')
    .refine((written) => !/^-?[\d.e]*\d\.\.-?\d/.test(written), 'expected values such as 1,10,100, and not a range'),
  z.number(),
  z.boolean(),
]);

/** For each parameter, its value or the values to try. */
export const PARAMETER_VALUES = mapOf(PARAMETER_NAME, listOf(value, 1), 100);

export const ENTRANT = z.union([
  text,
  z.strictObject({ program: text, name: text.max(100).optional(), param: PARAMETER_VALUES.optional() }),
]);

export type ParameterValues = z.output<typeof PARAMETER_VALUES>;
