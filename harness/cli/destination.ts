import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { atPath, InputError } from '../support/errors.ts';
import { contentHash } from '../support/hash.ts';
import { writeAtomically } from '../support/write-file.ts';
import { note } from './output.ts';

/** Writes a file that the user asked for and says where. It never replaces one of the command's own `inputs`. */
export function deliver(path: string, content: string | Buffer, inputs: ReadonlyArray<string | undefined>): void {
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

/** A report's file name without its extension. No team's name can make it a path, or give it another team's. */
export function defaultName({ team, gradebook }: { readonly team?: string; readonly gradebook?: boolean }): string {
  if (team === undefined) return gradebook ? 'gradebook' : 'report';
  const safe = team.replace(/[^\p{L}\p{N}_-]/gu, '_').replace(/(?<=^.{50}).+/u, '');
  return safe === team ? `feedback-${team}` : `feedback-${safe}-${contentHash(team).slice(0, 6)}`;
}
