import type { Instance } from '../problem/instance.ts';
import { InstanceError, parseInstance } from '../problem/instance-text.ts';
import { toUtf8 } from './decode.ts';
import { InputError } from './errors.ts';
import { displayName, readFileOrStdin } from './read-file.ts';

/** Reads an instance from a file, or from standard input for `-`. */
export async function readInstance(path: string): Promise<Instance> {
  return parseInstanceFile(await readFileOrStdin(path, 'instance'), displayName(path));
}

export function parseInstanceFile(bytes: Buffer, name: string): Instance {
  try {
    return parseInstance(toUtf8(bytes));
  } catch (error) {
    throw error instanceof InstanceError ? new InputError(`${name}: ${error.message}`) : error;
  }
}
