import * as z from 'zod';
import { sourceAsUtf8 } from '../../input/source-text.ts';
import { english } from '../../messages/english.ts';
import { tooLarge } from '../../programs/limits.ts';
import { causeOf, InputError } from '../../support/errors.ts';
import { MIB } from '../../support/sizes.ts';
import { type Item, type ListedUpload, SITE_RECORD, type Site, uploadOfItem } from './site.ts';

const METADATA = 'submission_metadata.yml';
const MOST_METADATA_BYTES = 256 * MIB;
const TIME = /^(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d:\d\d)(\.\d{1,3})?\d* ?(Z|UTC|[+-]\d\d:?\d\d)?$/;

const field = z.string().catch('');
const SUBMISSION = z.object({
  ':submitters': z.array(z.object({ ':name': field, ':sid': field, ':email': field })).catch([]),
  ':created_at': field,
  ':history': z.array(z.object({ ':created_at': field })).catch([]),
});

type Submission = z.infer<typeof SUBMISSION>;

/** A folder `submission_<id>` each, and one file that says who sent which and when. */
export const gradescope: Site = async (items) => {
  const metadata = items.find(({ name, isFolder }) => name === METADATA && !isFolder);
  const isUpload = ({ name }: Item): boolean => /^submission_\d+$/.test(name);
  if (!metadata || !items.some(isUpload)) return undefined;
  const submissions = await readMetadata(metadata);
  const uploads = items.filter(isUpload).map((item) => uploadFrom(item, submissions[item.name], metadata.path));
  const present = new Set(items.map(({ name }) => name));
  const missing = Object.keys(submissions)
    .map((name) => ({ name, path: metadata.path.replace(METADATA, name), isFolder: true, entries: [] }))
    .filter((item) => isUpload(item) && !present.has(item.name))
    .map((item) => ({
      ...uploadFrom(item, submissions[item.name], metadata.path),
      question: `${METADATA} lists it, but the download has no such folder; download it again`,
    }));
  return {
    name: 'a Gradescope export',
    uploads: [...uploads, ...missing],
    rest: items.filter((item) => item !== metadata && !isUpload(item)),
    skipped: [{ path: metadata.path, reason: SITE_RECORD }],
  };
};

async function readMetadata({ path, entries: [entry] }: Item): Promise<Record<string, Submission>> {
  if (entry.size > MOST_METADATA_BYTES)
    throw new InputError(`${path}: ${english(tooLarge(MOST_METADATA_BYTES, 'this file'))}`);
  const { parse } = await import('yaml');
  const text = withoutResults(sourceAsUtf8(await entry.read()).content.toString());
  try {
    // Everything stays text, so that an id keeps its leading zeros.
    const parsed: unknown = parse(text, { schema: 'failsafe', maxAliasCount: -1, logLevel: 'error' });
    return z.record(z.string(), SUBMISSION).parse(parsed);
  } catch (error) {
    const cause = error instanceof z.ZodError ? 'expected a submission under each key' : causeOf(error).split('\n')[0];
    throw new InputError(`${path}: not as Gradescope writes it (${cause}); download it again`);
  }
}

/** An autograder's output is nearly all of the file, and holds whatever a student printed. */
function withoutResults(text: string): string {
  let skippedIndent: number | undefined;
  const kept = text.split('\n').flatMap((line) => {
    const indent = line.search(/\S/);
    // A list may stand at the same indentation as its key.
    const depth = line.startsWith('- ', indent) ? indent + 1 : indent;
    if (skippedIndent !== undefined && (indent < 0 || depth > skippedIndent)) return [];
    const [key, before] = /^( +(?:- )?)"?:results"?:/.exec(line) ?? [];
    skippedIndent = before?.length;
    return key ?? line;
  });
  // An alias may point into what was cut.
  const cut = kept.join('\n');
  const anchors = new Set([...cut.matchAll(/[:-] &(\w+)/g)].map(([, name]) => name));
  return [...cut.matchAll(/[:-] \*(\w+)\s*$/gm)].every(([, name]) => anchors.has(name)) ? cut : text;
}

function uploadFrom(item: Item, submission: Submission | undefined, metadataPath: string): ListedUpload {
  const submitters = submission?.[':submitters'] ?? [];
  const ids = submitters.flatMap((submitter) => [submitter[':sid'], submitter[':email']]).filter((id) => id !== '');
  const name = submitters[0]?.[':name'] || null;
  const timeOf = (written: string): string | null => isoTime(written, `${metadataPath}: ${item.name}`);
  const receivedAt = timeOf(submission?.[':created_at'] ?? '');
  const earlierAttempts = (submission?.[':history'] ?? []).flatMap((attempt) => timeOf(attempt[':created_at']) ?? []);
  return {
    ...uploadOfItem(item),
    uploader: { label: submitters[0]?.[':sid'] || name || item.name, ids, name, team: null },
    receivedAt,
    sequence: Number(item.name.replace(/\D/g, '')),
    ...(earlierAttempts.length > 0 && { earlierAttempts }),
  };
}

function isoTime(written: string, place: string): string | null {
  if (written === '') return null;
  const [, day, clock, fraction = '', zone = ''] = TIME.exec(written) ?? [];
  if (day === undefined)
    throw new InputError(`${place} has the time "${written}", which is not as Gradescope writes it`);
  return `${day}T${clock}${fraction.replace(/^\.0+$/, '')}${zone.replace('UTC', 'Z')}`;
}
