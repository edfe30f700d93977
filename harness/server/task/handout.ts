import { zipSync } from 'fflate';

/** Contents by path. */
export type Files = ReadonlyMap<string, Buffer>;

/** Something to download. */
export interface Handout {
  readonly name: string;
  content(): Buffer;
}

export function zipOf(files: Files): Buffer {
  return Buffer.from(zipSync(Object.fromEntries(files), { level: 1 }));
}
