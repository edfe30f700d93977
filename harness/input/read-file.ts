import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { atPath, InputError } from '../support/errors.ts';

import { MIB } from '../support/sizes.ts';

/** The largest file of each kind that is read, in MiB. */
const SIZE_LIMITS = {
  instance: 1,
  plan: 16,
  table: 32,
  'YAML file': 1,
  program: 64,
  'data file': 64,
  statement: 32,
  picture: 16,
} as const;

export type FileKind = keyof typeof SIZE_LIMITS;

function tooLarge(name: string, kind: FileKind): InputError {
  return new InputError(`${name}: larger than ${SIZE_LIMITS[kind]} MiB, the limit for one ${kind}`);
}

/** Reads a user's file, refusing one past its kind's limit even if it is a device that never ends. */
export function readLimited(path: string, kind: FileKind): Buffer {
  const limit = SIZE_LIMITS[kind] * MIB;
  return atPath(path, () => {
    const file = openSync(path, 'r');
    try {
      const stats = fstatSync(file);
      if (stats.size > limit) throw tooLarge(path, kind);
      const bytes = Buffer.allocUnsafe((stats.isFile() && stats.size > 0 ? stats.size : limit) + 1);
      let length = 0;
      for (let read = -1; read !== 0 && length < bytes.length; length += read) {
        read = readSync(file, bytes, length, bytes.length - length, null);
      }
      if (length > limit) throw tooLarge(path, kind);
      return bytes.subarray(0, length);
    } finally {
      closeSync(file);
    }
  });
}

/** Like `readLimited`, where `-` stands for standard input. */
export async function readFileOrStdin(path: string, kind: FileKind): Promise<Buffer> {
  if (path !== '-') return readLimited(path, kind);
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    length += chunk.length;
    if (length > SIZE_LIMITS[kind] * MIB) throw tooLarge(displayName(path), kind);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function displayName(path: string): string {
  return path === '-' ? 'standard input' : path;
}
