import { zipSync } from 'fflate';
import type { Files } from '../../store/handouts.ts';

/** Something to download. */
export interface Handout {
  readonly name: string;
  content(): Buffer;
}

export function zipOf(files: Files): Buffer {
  return Buffer.from(zipSync(Object.fromEntries(files), { level: 1 }));
}
