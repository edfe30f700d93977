// Bundled with a module checker, to make a program of it. It runs in the sandbox.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';

const VERDICTS = ['ok', 'malformed', 'infeasible'];
const FIELDS = ['verdict', 'value', 'detail', 'staffDetail'];

type Check = (instance: string, output: string, answer: string) => unknown;

/** Calls `check`, and writes each field of its answer to a file, so that what the module prints is harmless. */
export async function hostChecker(check: Check): Promise<void> {
  const paths = process.argv.slice(2);
  const [instance, output, answer] = paths.slice(0, 3).map((path) => readFileSync(path, 'utf8'));
  const returned = await check(instance, output, answer);
  const fields = {
    verdict: 'ok',
    ...(typeof returned === 'object' && returned !== null ? returned : { value: returned }),
  };
  // A field that we do not know may be meant to reject, as in `{ valid: false, value: 0 }`.
  const isKnown = VERDICTS.includes(fields.verdict) && Object.keys(fields).every((name) => FIELDS.includes(name));
  const written = isKnown ? fields : { verdict: 'unknown', staffDetail: `it returned ${inspect(returned)}` };
  for (const [name, field] of Object.entries(written)) {
    if (field !== undefined && field !== null) writeFileSync(join(paths[3], name), String(field));
  }
  process.exit(0);
}
