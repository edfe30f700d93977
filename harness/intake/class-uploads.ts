import type { Language } from '../build/languages.ts';
import type { Student } from '../course/roster.ts';
import type { LoggedUpload } from '../course/upload-log.ts';
import { readTree } from './read-tree.ts';
import { splitClass } from './split-class.ts';
import { IntakeBudget, type UnusedFile, type Upload } from './upload.ts';

export interface ClassOptions {
  readonly languages: readonly Language[];
  readonly log?: { readonly path: string; readonly entries: readonly LoggedUpload[] };
  readonly ignore: readonly string[];
  /** Of file names that are not Unicode. */
  readonly encoding?: string;
  readonly roster: readonly Student[];
  note(message: string): void;
  warn(message: string): void;
}

export interface ClassUploads {
  /** Every attempt, superseded and late ones too. */
  readonly uploads: Upload[];
  /** What belongs to no upload. */
  readonly skipped: UnusedFile[];
  /** What only a person can decide, each with the line of tournament.yaml that settles it. */
  readonly questions: string[];
}

/** Reads a folder or an archive that holds a class's uploads. */
export async function readClassUploads(path: string, options: ClassOptions): Promise<ClassUploads> {
  const source = path.replace(/(?<=.)[\\/]+$/, '');
  const files = await readTree(source, new IntakeBudget(), options.warn);
  const uploads = splitClass(source, files, options.languages, options.warn).map(
    ({ name, origin, files, notes }): Upload => ({
      source: 'class',
      origin,
      uploader: { label: name, ids: [], name: null, team: null },
      receivedAt: null,
      sequence: null,
      markedLate: false,
      files,
      unused: [],
      fault: null,
      notes,
    }),
  );
  return { uploads, skipped: [], questions: [] };
}
