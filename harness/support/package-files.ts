import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This module runs from harness/support/ under the tests and from dist/harness/support/ otherwise.
const above = fileURLToPath(new URL('../..', import.meta.url));
const root = existsSync(join(above, 'package.json')) ? above : join(above, '..');

/** A file shipped with the package, which is never written to. */
export function packageFile(...parts: string[]): string {
  return join(root, ...parts);
}

export const HARNESS_VERSION: string = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).version;
