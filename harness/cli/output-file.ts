import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { atPath, InputError } from '../support/errors.ts';
import { writeAtomically } from '../support/write-file.ts';
import { note } from './output.ts';

/** Writes a file that the user asked for and says where. It never replaces one of the command's own `inputs`. */
export function writeOutputFile(
  path: string,
  content: string | Buffer,
  inputs: ReadonlyArray<string | undefined>,
): void {
  const target = existsSync(path) ? statSync(path) : undefined;
  const isTarget = (input: string | undefined): boolean => {
    const stats = input !== undefined && existsSync(input) ? statSync(input) : undefined;
    return stats?.isFile() === true && stats.ino === target?.ino && stats.dev === target.dev;
  };
  if (inputs.some(isTarget))
    throw new InputError(`${path}: this command reads that file, so it will not write over it`);
  atPath(path, () => mkdirSync(dirname(path), { recursive: true }));
  // Renaming onto a device or a pipe would replace it.
  if (target && !target.isFile()) atPath(path, () => writeFileSync(path, content));
  else writeAtomically(path, content);
  note(`Wrote ${path}`);
}
