import pLimit from 'p-limit';
import type { Student } from '../course/student.ts';
import { english } from '../messages/english.ts';
import type { Language } from '../programs/build/languages.ts';
import { gatherAnswers } from '../programs/gather/gather-answers.ts';
import { gatherFiles } from '../programs/gather/gather-files.ts';
import { FLAWS } from '../programs/listing/entry.ts';
import { byPath } from '../programs/paths.ts';
import type { UnusedFile } from '../programs/uploaded-files.ts';
import { InputError } from '../support/errors.ts';
import { isIgnored } from '../support/path-pattern.ts';
import { plural } from '../support/plural.ts';
import { MIB } from '../support/sizes.ts';
import { sum } from '../support/sum.ts';
import { listClass } from './class-listing.ts';
import { splitByLog, type UploadLog } from './sites/logged.ts';
import { splitIntoUploads } from './sites/recognise.ts';
import { type ListedUpload, SITE_RECORD } from './sites/site.ts';
import type { Upload } from './upload.ts';

const MOST_WARNINGS = 10;
const GROUP_BYTES = 10 * MIB;
const MOST_IN_GROUP = 50;

export interface ClassOptions {
  readonly languages: readonly Language[];
  /** Where uploads are answer files: whether a file is named after an instance. */
  readonly isAnswer?: ((path: string) => boolean) | undefined;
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
  /** What only a person can decide, each with the line of tournament.yaml that answers it. */
  readonly questions: string[];
}

/** Reads a folder or an archive that holds a class's uploads. Each is read by itself, under limits of its own. */
export async function readClassUploads(path: string, options: ClassOptions): Promise<ClassUploads> {
  const { languages, roster, log, ignore, encoding, note, warn } = options;
  const source = path.replace(/(?<=.)[\\/]+$/, '');
  const listing = await listClass(source, encoding);
  const advice = encoding === undefined ? '; if that is wrong, give --encoding' : '';
  for (const text of listing.notes.slice(0, MOST_WARNINGS)) warn(`${source}: ${english(text)}${advice}`);
  if (log?.entries.length === 0) throw new InputError(`${log.path}: there are no uploads under the header`);

  const course = {
    languages,
    roster,
    isAnswer: options.isAnswer,
    isIgnored: (inside: string) => isIgnored(`${source}/${inside}`, ignore),
  };
  const entries = listing.entries.toSorted(byPath);
  const {
    name,
    uploads,
    questions = [],
    ...contents
  } = log ? splitByLog(entries, log) : await splitIntoUploads(entries, course);
  if (name !== undefined)
    note(`${source} is ${name}${uploads.length > 0 ? ` with ${plural(uploads.length, 'upload')}` : ''}`);
  const skipped = (contents.skipped ?? []).map((file) => ({ ...file, path: `${source}/${file.path}` }));
  const reported = skipped.filter(
    (file) => ![FLAWS.litter, SITE_RECORD].includes(file.reason) && !isIgnored(file.path, ignore),
  );
  for (const file of reported.slice(0, MOST_WARNINGS)) warn(`${file.path} is ${file.reason}; skipped`);
  if (reported.length > MOST_WARNINGS)
    warn(`${reported.length - MOST_WARNINGS} more files were skipped; settings.jsonl lists them`);
  if (uploads.length === 0) {
    const [wanted, each] = options.isAnswer ? ['answers', 'archive'] : ['programs', 'file'];
    const empty = `${source}: holds no ${wanted}; expected a course site's download, or one ${each} or folder per team`;
    throw new InputError(questions.join('\n') || empty);
  }

  // While 7-Zip unpacks for one group, the next is listed.
  const read = await pLimit(2).map(inGroups(uploads), (group) =>
    Promise.all(group.map((upload) => readUpload(upload, source, options))),
  );
  return { uploads: read.flat(), skipped, questions: [...questions] };
}

/** Uploads that are read together share their calls of 7-Zip, and are in memory together. */
function inGroups(uploads: readonly ListedUpload[]): ListedUpload[][] {
  const groups: ListedUpload[][] = [];
  let bytes = Number.POSITIVE_INFINITY;
  for (const upload of uploads) {
    if (bytes > GROUP_BYTES) {
      groups.push([]);
      bytes = 0;
    }
    groups[groups.length - 1].push(upload);
    bytes += Math.max(GROUP_BYTES / MOST_IN_GROUP, sum(upload.entries.map(({ size }) => size)));
  }
  return groups;
}

async function readUpload(
  upload: ListedUpload,
  source: string,
  { languages, isAnswer }: ClassOptions,
): Promise<Upload> {
  const { path, entries, setAside = [], ...receipt } = upload;
  const contents = await (isAnswer ? gatherAnswers(entries) : gatherFiles(entries, languages));
  return {
    source: 'class',
    origin: `${source}/${path}`,
    ...receipt,
    ...contents,
    unused: [...contents.unused, ...setAside],
  };
}
