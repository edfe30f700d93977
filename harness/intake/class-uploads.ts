import type { Student } from '../course/student.ts';
import type { Language } from '../programs/build/languages.ts';
import { gatherFiles } from '../programs/gather/gather-files.ts';
import { FLAWS } from '../programs/listing/entry.ts';
import { byPath } from '../programs/paths.ts';
import type { UnusedFile } from '../programs/uploaded-files.ts';
import { InputError } from '../support/errors.ts';
import { isIgnored } from '../support/path-pattern.ts';
import { plural } from '../support/plural.ts';
import { listClass } from './class-listing.ts';
import { divideByLog, type UploadLog } from './sites/logged.ts';
import { divide } from './sites/recognise.ts';
import { type Parcel, SITE_RECORD } from './sites/site.ts';
import type { Upload } from './upload.ts';

const MOST_WARNINGS = 10;

export interface ClassOptions {
  readonly languages: readonly Language[];
  readonly log?: UploadLog;
  readonly ignore: readonly string[];
  /** Of file names that are not Unicode. */
  readonly encoding?: string;
  /** Only a hint, for names that could be read in two ways. */
  readonly roster: readonly Student[];
  note(message: string): void;
  warn(message: string): void;
}

export interface ClassUploads {
  /** Every attempt: superseded, late and ignored ones too. */
  readonly uploads: Upload[];
  /** What belongs to no upload. */
  readonly skipped: UnusedFile[];
  /** What only a person can decide, each with the line of tournament.yaml that settles it. */
  readonly questions: string[];
}

/** Reads a folder or an archive that holds a class's uploads. Each is read by itself, under limits of its own. */
export async function readClassUploads(path: string, options: ClassOptions): Promise<ClassUploads> {
  const { languages, roster, log, ignore, encoding, note, warn } = options;
  const source = path.replace(/(?<=.)[\\/]+$/, '');
  const listing = await listClass(source, encoding);
  const advice = encoding === undefined ? '; if that is wrong, give --encoding' : '';
  for (const text of listing.notes.slice(0, MOST_WARNINGS)) warn(`${source}: ${text}${advice}`);
  if (log?.entries.length === 0) throw new InputError(`${log.path}: there are no uploads under the header`);

  const course = { languages, roster, isIgnored: (inside: string) => isIgnored(`${source}/${inside}`, ignore) };
  const entries = listing.entries.toSorted(byPath);
  const {
    name,
    parcels,
    questions = [],
    ...division
  } = log ? divideByLog(entries, log) : await divide(entries, course);
  if (name !== undefined)
    note(`${source} is ${name}${parcels.length > 0 ? ` with ${plural(parcels.length, 'upload')}` : ''}`);
  const skipped = (division.skipped ?? []).map((file) => ({ ...file, path: `${source}/${file.path}` }));
  const told = skipped.filter(
    (file) => ![FLAWS.litter, SITE_RECORD].includes(file.reason) && !isIgnored(file.path, ignore),
  );
  for (const file of told.slice(0, MOST_WARNINGS)) warn(`${file.path} is ${file.reason}; skipped`);
  if (told.length > MOST_WARNINGS)
    warn(`${told.length - MOST_WARNINGS} more files were skipped; settings.jsonl lists them`);
  if (parcels.length === 0) {
    const empty = `${source}: holds no programs; expected a course site's download, or one file or folder per team`;
    throw new InputError(questions.join('\n') || empty);
  }

  const uploads: Upload[] = [];
  for (const parcel of parcels) uploads.push(await uploadFrom(parcel, source, languages));
  return { uploads, skipped, questions: [...questions] };
}

async function uploadFrom(parcel: Parcel, source: string, languages: readonly Language[]): Promise<Upload> {
  const { path, entries, setAside = [], ...receipt } = parcel;
  const contents = await gatherFiles(entries, languages);
  return {
    source: 'class',
    origin: `${source}/${path}`,
    ...receipt,
    ...contents,
    unused: [...contents.unused, ...setAside],
  };
}
