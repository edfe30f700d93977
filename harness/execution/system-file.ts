import { readFileSync } from 'node:fs';

/** A file in which the system describes itself; empty where this system has none. */
export function readText(path: string): string {
  try {
    return readFileSync(path, 'utf8').trim();
  } catch {
    return '';
  }
}
