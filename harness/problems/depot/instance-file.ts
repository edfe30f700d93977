import { toUtf8 } from '../../input/decode.ts';
import { displayName, readFileOrStdin } from '../../input/read-file.ts';
import { InputError } from '../../support/errors.ts';
import type { Instance } from './instance.ts';
import { InstanceError, parseInstance } from './instance-text.ts';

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
