import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { atPath } from '../../support/errors.ts';
import { writeDurably } from '../durable.ts';
import { FORMAT_1_FILE, MARKER_FILE, SETTINGS_FILE, SUBMISSIONS_FILE } from '../files.ts';
import { writeMarker } from '../format.ts';
import type { Facts } from '../read-facts.ts';
import { sealedLine } from '../seal.ts';

/**
 * Stores what was read from a format 1 directory in today's format. The marker changes last and in one step, so whenever
 * this is killed the directory is wholly one or the other. Results and blobs stay as they are.
 */
export function migrate({ folder, settings, submissions }: Facts): void {
  const marker = join(folder, MARKER_FILE);
  writeDurably(
    join(folder, FORMAT_1_FILE),
    atPath(marker, () => readFileSync(marker)),
  );
  writeDurably(join(folder, SUBMISSIONS_FILE), [...submissions.values()].map(sealedLine).join(''));
  writeDurably(join(folder, SETTINGS_FILE), settings ? sealedLine(settings) : '');
  writeMarker(folder, { migrated: true });
}
