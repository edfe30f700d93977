// A directory's marker, which tells an older release to keep out. See "Run directories" in docs/upgrading.md.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { atPath } from '../support/errors.ts';
import { writeDurably } from './durable.ts';
import { FORMAT_VERSION, MARKER_FILE } from './files.ts';
import { sealedLine, unseal } from './seal.ts';

export function writeMarker(folder: string, fields: object = {}): void {
  writeDurably(join(folder, MARKER_FILE), sealedLine({ ...fields, formatVersion: FORMAT_VERSION }));
}

/** Format 3 only adds to format 2, so the marker is all that changes. False for format 1, which needs `migrate`. */
export function raiseFormat(folder: string): boolean {
  const path = join(folder, MARKER_FILE);
  const { formatVersion, ...others } = unseal(atPath(path, () => readFileSync(path, 'utf8')))?.fields ?? {};
  if (formatVersion === 2) writeMarker(folder, others);
  return formatVersion !== 1;
}
