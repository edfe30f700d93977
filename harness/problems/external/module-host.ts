// Bundled with a module checker, to make a program of it. It runs in the sandbox.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';

type Check = (instance: string, output: string, answer: string) => unknown;

/** Calls `check`, and writes each field of its answer to a file, so that what the module prints is harmless. */
export async function hostChecker(check: Check): Promise<void> {
  const paths = process.argv.slice(2);
  const [instance, output, answer] = paths.slice(0, 3).map((path) => readFileSync(path, 'utf8'));
  const returned = await check(instance, output, answer);
  const given = typeof returned === 'object' && returned !== null ? returned : { value: returned };
  const {
    value,
    verdict = value === undefined ? 'none' : 'ok',
    detail,
    staffDetail,
  } = given as Record<string, unknown>;
  const isKnown = ['ok', 'malformed', 'infeasible'].includes(String(verdict));
  const fields = { verdict, value, detail, staffDetail: isKnown ? staffDetail : `it returned ${inspect(returned)}` };
  for (const [name, field] of Object.entries(fields)) {
    if (field !== undefined && field !== null) writeFileSync(join(paths[3], name), String(field));
  }
  process.exit(0);
}
