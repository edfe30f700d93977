import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { atPath, InputError } from '../support/errors.ts';
import { writeAtomically } from '../support/write-file.ts';
import { BlobWriter } from './blobs.ts';
import type { DecisionLog } from './decision-log.ts';
import { flushFolder } from './durable.ts';
import type { Result, Settings, Submission } from './facts.ts';
import {
  FORMAT_VERSION,
  MARKER_FILE,
  PAPERS_FILE,
  RESULTS_FILE,
  SETTINGS_FILE,
  STANDINGS_FILE,
  SUBMISSIONS_FILE,
} from './files.ts';
import { raiseFormat, writeMarker } from './format.ts';
import { migrate } from './format-1/migrate.ts';
import { Journal } from './journal.ts';
import { LOCK_FOLDER, lockFolder } from './lock.ts';
import { type Paper, readPapers } from './papers.ts';
import { type Facts, isRunDirectory, noFacts, readFacts } from './read-facts.ts';
import type { ResultIndex } from './result-index.ts';

/** A written result survives the harness at once; this bounds what a power cut can take. */
const FLUSH_MS = 2000;

interface OpenFiles {
  readonly blobs: BlobWriter;
  readonly settings: Journal;
  readonly submissions: Journal;
  readonly results: Journal;
  readonly flusher: NodeJS.Timeout;
}

/** The one writer of a run directory, and its facts as they stand. Nothing is touched until something is stored. */
export class DirectoryWriter implements Facts {
  readonly folder: string;
  readonly results: ResultIndex;
  readonly decisions: DecisionLog;
  readonly submissions: Map<number, Submission>;
  settings: Settings | undefined;
  format: number;
  private readonly unlock: () => void;
  private knownPapers: readonly Paper[] | undefined;
  private opened: OpenFiles | undefined;

  /** Takes the directory's lock, and makes the folder if need be. */
  static async open(folder: string): Promise<DirectoryWriter> {
    requireOursOrEmpty(folder);
    const unlock = await lockFolder(folder);
    try {
      return new DirectoryWriter(isRunDirectory(folder) ? readFacts(folder) : noFacts(folder), unlock);
    } catch (error) {
      unlock();
      throw error;
    }
  }

  private constructor(facts: Facts, unlock: () => void) {
    this.folder = facts.folder;
    this.results = facts.results;
    this.decisions = facts.decisions;
    this.submissions = new Map(facts.submissions);
    this.settings = facts.settings;
    this.format = facts.format;
    this.unlock = unlock;
  }

  /** Store a fact's blobs before the fact, so that none points at nothing. */
  get blobs(): BlobWriter {
    return this.files().blobs;
  }

  /** They are on the disk when it returns. */
  addSubmissions(submissions: readonly Submission[]): void {
    if (submissions.length === 0) return;
    this.files().submissions.append(...submissions);
    for (const submission of submissions) this.submissions.set(submission.id, submission);
    this.files().submissions.flush();
  }

  /** Oldest first. It is the same array until one is added. */
  get papers(): readonly Paper[] {
    this.knownPapers ??= readPapers(this.folder);
    return this.knownPapers;
  }

  /** It is on the disk when this returns. */
  addPaper(facts: Omit<Paper, 'hash'>, pdf: Uint8Array): Paper {
    const { papers, blobs } = this;
    const path = join(this.folder, PAPERS_FILE);
    atPath(path, () => mkdirSync(dirname(path), { recursive: true }));
    const paper = { ...facts, hash: blobs.putDurably(pdf, 'reports') };
    const journal = new Journal(path);
    try {
      journal.append(paper);
      this.knownPapers = [...papers, paper];
      journal.flush();
    } finally {
      journal.close();
    }
    if (papers.length === 0) for (const folder of [dirname(path), this.folder]) flushFolder(folder);
    return paper;
  }

  /** This one line is what makes a revision take effect. */
  addSettings(settings: Settings): void {
    this.files().settings.append(settings);
    this.settings = settings;
    this.files().settings.flush();
  }

  addResult(result: Result): void {
    const { offset, length } = this.files().results.append(result);
    this.results.add(result, offset, length);
  }

  writeStandings(standings: ReadonlyArray<{ rank: number; team: string; total: number }>): void {
    this.files().results.flush();
    const announced = { standings: standings.map(({ rank, team, total }) => ({ rank, team, total })) };
    writeAtomically(join(this.folder, STANDINGS_FILE), `${JSON.stringify(announced, null, 2)}\n`);
  }

  close(): void {
    const { flusher, settings, submissions, results } = this.opened ?? {};
    clearInterval(flusher);
    for (const journal of [settings, submissions, results]) journal?.close();
    this.unlock();
  }

  private files(): OpenFiles {
    this.opened ??= this.openFiles();
    return this.opened;
  }

  private openFiles(): OpenFiles {
    const { folder } = this;
    if (!isRunDirectory(folder)) writeMarker(folder);
    else if (!raiseFormat(folder)) migrate(this);
    this.format = FORMAT_VERSION;
    const blobs = new BlobWriter(folder);
    const [settings, submissions, results] = [SETTINGS_FILE, SUBMISSIONS_FILE, RESULTS_FILE].map(
      (name) => new Journal(join(folder, name)),
    );
    flushFolder(folder);
    const flusher = setInterval(() => results.flushInBackground(), FLUSH_MS).unref();
    return { blobs, settings, submissions, results, flusher };
  }
}

/** A directory whose first harness died before writing anything still has the lock's folder. */
function requireOursOrEmpty(folder: string): void {
  if (isRunDirectory(folder)) return;
  const names = existsSync(folder) ? atPath(folder, () => readdirSync(folder)) : [];
  if (names.includes(RESULTS_FILE) && names.includes(LOCK_FOLDER))
    throw new InputError(`${join(folder, MARKER_FILE)}: missing; restore it from a copy, or choose another --out`);
  const visible = names.filter((name) => !name.startsWith('.') && name !== 'lost+found');
  if (visible.length > 0 && !names.includes(LOCK_FOLDER)) {
    throw new InputError(
      `${folder}: holds other files and is not a run directory; choose a new or empty folder for --out`,
    );
  }
}
