import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { atPath, InputError } from '../support/errors.ts';
import { FORMAT_VERSION, MANIFEST_FILE, RESULTS_FILE, type RunManifest, type RunRecord } from './format.ts';
import { MANIFEST_SCHEMA, RECORD_SCHEMA } from './schema.ts';
import { sealIsIntact } from './seal.ts';
import { currentRecords, type StoredRun } from './stored-run.ts';

/** The directory is not damaged; it was written by a later release. */
export class NewerFormatError extends InputError {}

export interface RunFiles {
  readonly manifest: RunManifest;
  readonly manifestAltered: boolean;
  /** Every intact record, superseded ones included, oldest first. */
  readonly history: readonly RunRecord[];
  /** Records that still parse but no longer match their checksum. */
  readonly altered: ReadonlyArray<{ readonly line: number; readonly record: RunRecord }>;
  /** Lines that are not records, such as one torn by a crash. */
  readonly unreadableLines: readonly number[];
}

/** Opens a run directory for scoring. It refuses one whose figures were edited, since they would be wrong grades. */
export function readRun(folder: string): StoredRun {
  const { manifest, manifestAltered, history, altered } = readRunFiles(folder);
  const advice = '`depot-judge verify` lists every difference';
  if (manifestAltered) throw new InputError(`${join(folder, MANIFEST_FILE)}: altered since it was written; ${advice}`);
  const run = { folder, manifest, records: currentRecords(manifest, history) };
  if (altered.length > 0) {
    // An altered record stops mattering once its run has been made again.
    const wanted = currentRecords(
      manifest,
      altered.map(({ record }) => record),
    );
    const unmended = new Set(wanted.flatMap((row, team) => row.filter((_, instance) => !run.records[team][instance])));
    const first = altered.find(({ record }) => unmended.has(record));
    if (first)
      throw new InputError(
        `${join(folder, RESULTS_FILE)}: line ${first.line}: altered since it was written; ${advice}`,
      );
  }
  return run;
}

/** Everything in the two index files, damage included. Throws only if the manifest cannot be understood. */
export function readRunFiles(folder: string): RunFiles {
  return { ...readManifest(folder), ...readResults(join(folder, RESULTS_FILE)) };
}

function readManifest(folder: string): Pick<RunFiles, 'manifest' | 'manifestAltered'> {
  const path = join(folder, MANIFEST_FILE);
  if (!existsSync(path)) {
    const cause = existsSync(folder) ? `not a run directory: ${MANIFEST_FILE} is missing` : 'no such file or folder';
    throw new InputError(`${folder}: ${cause}`);
  }
  const stored = parseObject(atPath(path, () => readFileSync(path, 'utf8')));
  if (stored === undefined) throw new InputError(`${path}: damaged; it is not valid JSON`);
  if (typeof stored.formatVersion === 'number' && stored.formatVersion > FORMAT_VERSION) {
    throw new NewerFormatError(
      `${path}: format version ${stored.formatVersion} is newer than this depot-judge reads (${FORMAT_VERSION}); upgrade it`,
    );
  }
  const { data, error } = MANIFEST_SCHEMA.safeParse(stored);
  if (error) throw new InputError(`${path}: damaged at ${error.issues[0].path.join('.')}: ${error.issues[0].message}`);
  return { manifest: data, manifestAltered: !sealIsIntact(stored) };
}

function readResults(path: string): Pick<RunFiles, 'history' | 'altered' | 'unreadableLines'> {
  const bytes = existsSync(path) ? atPath(path, () => readFileSync(path)) : Buffer.alloc(0);
  const history: RunRecord[] = [];
  const altered: Array<RunFiles['altered'][number]> = [];
  const unreadableLines: number[] = [];
  for (let start = 0, line = 1; start < bytes.length; line++) {
    const newline = bytes.indexOf(10, start);
    const end = newline < 0 ? bytes.length : newline;
    const text = bytes.toString('utf8', start, end);
    start = end + 1;
    if (text.trim() === '') continue;
    const stored = parseObject(text);
    const record = RECORD_SCHEMA.safeParse(stored).data;
    if (stored === undefined || record === undefined) unreadableLines.push(line);
    else if (sealIsIntact(stored)) history.push(record);
    else altered.push({ line, record });
  }
  return { history, altered, unreadableLines };
}

function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text.replace(/^\uFEFF/, ''));
    return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}
