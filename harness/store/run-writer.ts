import {
  closeSync,
  existsSync,
  fdatasync,
  fdatasyncSync,
  fstatSync,
  ftruncateSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import type { Scoreboard } from '../scoring/standings.ts';
import { atPath, InputError } from '../support/errors.ts';
import { writeAtomically } from '../support/write-file.ts';
import { BlobWriter } from './blobs.ts';
import {
  MANIFEST_FILE,
  REPORT_FILE,
  RESULTS_FILE,
  type RunManifest,
  type RunRecord,
  STANDINGS_FILE,
} from './format.ts';
import { LOCK_FOLDER, lockFolder } from './lock.ts';
import type { RunFiles } from './read-run.ts';
import { seal } from './seal.ts';

/** A written result survives the harness at once; this bounds what a power cut can take. */
const FLUSH_MS = 2000;

/** The one writer of a run directory. Results are only ever appended. */
export class RunWriter {
  readonly folder: string;
  readonly blobs: BlobWriter;
  /** What the directory held when it was opened. */
  readonly previous: RunFiles | undefined;
  private readonly resultsPath: string;
  private readonly results: number;
  private readonly unlock: () => void;
  private readonly flusher: NodeJS.Timeout;

  static async open(folder: string): Promise<RunWriter> {
    requireOursOrEmpty(folder);
    const unlock = await lockFolder(folder);
    try {
      // The reader validates with a large library, which a new directory has no need of.
      const resumed = existsSync(join(folder, MANIFEST_FILE));
      return new RunWriter(folder, unlock, resumed ? (await import('./read-run.ts')).readRunFiles(folder) : undefined);
    } catch (error) {
      unlock();
      throw error;
    }
  }

  private constructor(folder: string, unlock: () => void, previous: RunFiles | undefined) {
    this.folder = folder;
    this.unlock = unlock;
    this.previous = previous;
    this.blobs = new BlobWriter(folder);
    this.resultsPath = join(folder, RESULTS_FILE);
    this.results = atPath(this.resultsPath, () => openSync(this.resultsPath, 'a'));
    if (previous) atPath(this.resultsPath, () => this.mendTail());
    this.flusher = setInterval(() => fdatasync(this.results, () => {}), FLUSH_MS).unref();
  }

  /** The standings and report of an earlier manifest no longer hold, so they go first. */
  writeManifest(manifest: RunManifest): void {
    for (const stale of [STANDINGS_FILE, REPORT_FILE]) rmSync(join(this.folder, stale), { force: true });
    this.writeJson(MANIFEST_FILE, seal(manifest));
  }

  /** Call it after the record's blobs are stored, so that no record points at nothing. */
  append(record: RunRecord): void {
    atPath(this.resultsPath, () => writeFileSync(this.results, `${JSON.stringify(seal(record))}\n`));
  }

  writeStandings({ standings }: Scoreboard): void {
    atPath(this.resultsPath, () => fdatasyncSync(this.results));
    this.writeJson(STANDINGS_FILE, { standings: standings.map(({ rank, team, total }) => ({ rank, team, total })) });
  }

  close(): void {
    clearInterval(this.flusher);
    closeSync(this.results);
    this.unlock();
  }

  private writeJson(name: string, value: unknown): void {
    writeAtomically(join(this.folder, name), `${JSON.stringify(value, null, 2)}\n`);
  }

  /** Cuts off a record that a crash or a full disk tore, or ends one that lacks only its newline. */
  private mendTail(): void {
    if (fstatSync(this.results).size === 0) return;
    const bytes = readFileSync(this.resultsPath);
    const tailStart = bytes.lastIndexOf(10) + 1;
    if (tailStart === bytes.length) return;
    if (/"checksum":"\w+"}$/.test(bytes.toString('utf8', tailStart))) writeFileSync(this.results, '\n');
    else ftruncateSync(this.results, tailStart);
  }
}

/** A directory whose first harness died before writing the manifest still has the lock's folder. */
function requireOursOrEmpty(folder: string): void {
  const names = existsSync(folder) ? atPath(folder, () => readdirSync(folder)) : [];
  const visible = names.filter((name) => !name.startsWith('.') && name !== 'lost+found');
  if (visible.length > 0 && !names.includes(MANIFEST_FILE) && !names.includes(LOCK_FOLDER)) {
    throw new InputError(
      `${folder}: holds other files and is not a run directory; choose a new or empty folder for --out`,
    );
  }
}
