// Reading a journal's lines as facts, and what to do with one that cannot be trusted.
import { join } from 'node:path';
import type * as z from 'zod';
import { InputError } from '../support/errors.ts';
import { type Line, linesOf } from './journal.ts';
import { type Unsealed, unseal } from './seal.ts';

/** Hears of a stored fact that cannot be trusted. If it returns, reading goes on as far as it can. */
export type DamageHandler = (file: string, cause: string) => void;

export function refuseDamage(folder: string): DamageHandler {
  return (file, cause) => {
    const advice = '`depot-judge verify` lists every difference; restore the file from a copy';
    throw new InputError(`${join(folder, file)}: ${cause}; ${advice}`);
  };
}

export const ALTERED = 'altered since it was written';

/** Leaves out a last line that a crash tore. Nobody was told that it had been stored. */
export function* wholeLinesOf(path: string): Generator<Line> {
  for (const line of linesOf(path)) if (line.ended || unseal(line.bytes.toString())) yield line;
}

export function factOn<T>(line: Line, schema: z.ZodType<T>, file: string, onDamage: DamageHandler): T | undefined {
  return validated(unseal(line.bytes.toString()), schema, (cause) => onDamage(file, `line ${line.number}: ${cause}`));
}

export function validated<T>(
  stored: Unsealed | undefined,
  schema: z.ZodType<T>,
  report: (cause: string) => void,
): T | undefined {
  const { data, error } = schema.safeParse(stored?.fields);
  if (stored === undefined) report('damaged; it is not valid JSON');
  else if (error) report(`damaged at ${error.issues[0].path.join('.')}: ${error.issues[0].message}`);
  else if (stored.altered) report(ALTERED);
  return data;
}
