import { toUtf8 } from '../../input/decode.ts';
import { InputError } from '../../support/errors.ts';
import type { Instance } from './instance.ts';
import { InstanceError } from './instance-text.ts';

/** Reads a file as people save it. An error names the file. */
export function parseInstanceFile(bytes: Buffer, name: string, parse: (text: Uint8Array) => Instance): Instance {
  try {
    return parse(toUtf8(bytes));
  } catch (error) {
    throw error instanceof InstanceError ? new InputError(`${name}: ${error.message}`) : error;
  }
}
