import { basename, dirname } from 'node:path';
import { MARKER_FILE } from '../store/files.ts';

/** A run directory may also be named by its run.json, which is where tab completion ends up. */
export function runFolder(path: string): string {
  return basename(path) === MARKER_FILE ? dirname(path) : path;
}
