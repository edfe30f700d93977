import { basename, dirname } from 'node:path';
import { MANIFEST_FILE } from '../store/format.ts';

/** A run directory may also be named by its manifest, which is where tab completion ends up. */
export function runFolder(path: string): string {
  return basename(path) === MANIFEST_FILE ? dirname(path) : path;
}
