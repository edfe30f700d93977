import { english } from '../../messages/english.ts';
import { message, type Text } from '../../messages/message.ts';
import type { Language } from '../build/languages.ts';
import { LIMITS, tooLarge } from '../limits.ts';
import type { Entry } from '../listing/entry.ts';
import { listArchive } from '../listing/list-archive.ts';
import { byPath, commonFolder } from '../paths.ts';
import { Unreadable, type UnusedFile, type UploadedFile } from '../uploaded-files.ts';

const MOST_UNUSED_LISTED = 1000;

interface LeftFile {
  readonly path: string;
  readonly reason: Text;
}

/** What is known and spent so far, while one upload is read. */
export class Gathering {
  readonly languages: readonly Language[];
  /** `isReported` where a person should hear the reason, and not only that it was not used. */
  readonly unused: Array<LeftFile & { isReported: boolean }> = [];
  readonly notes: Text[] = [];
  readonly left: Record<
    'sourcesAndHeaders' | 'allSourceBytes' | 'dataFiles' | 'dataBytes' | 'archives' | 'archiveBytes',
    number
  > = { ...LIMITS };

  constructor(languages: readonly Language[]) {
    this.languages = languages;
  }

  leaveOut({ path }: { path: string }, reason: Text, isReported = false): void {
    this.unused.push({ path, reason, isReported });
  }
}

/** Gives a failure the path of the file that it is about. */
export async function withPathInError<T>({ path }: { path: string }, reading: Promise<T>): Promise<T> {
  try {
    return await reading;
  } catch (error) {
    throw error instanceof Unreadable ? new Unreadable(message('file.is', { path, state: error.reason })) : error;
  }
}

export function readAll(entries: readonly Entry[]): Promise<UploadedFile[]> {
  return Promise.all(
    entries.map(async (entry) => ({ path: entry.path, content: await withPathInError(entry, entry.read()) })),
  );
}

export async function openArchive(archive: Entry, gathering: Gathering, depth: number): Promise<Entry[]> {
  const { left, notes } = gathering;
  if (depth >= LIMITS.archiveDepth) throw new Unreadable(message('archive.too-deep', { depth }));
  if (left.archives-- <= 0) throw new Unreadable(message('archive.too-many', { most: LIMITS.archives }));
  if (!archive.location) {
    if (archive.size > left.archiveBytes)
      throw new Unreadable(tooLarge(LIMITS.archiveBytes, 'archives within archives'));
    left.archiveBytes -= archive.size;
  }
  const listing = await listArchive(archive);
  notes.push(...listing.notes);
  if (listing.entries.length === 0) gathering.leaveOut(archive, 'an empty archive');
  return listing.entries.map((entry) => ({ ...entry, path: `${archive.path}/${entry.path}` })).sort(byPath);
}

export function shortenedList(unused: readonly LeftFile[]): UnusedFile[] {
  const all = unused.map(({ path, reason }) => ({ path, reason: english(reason) })).sort(byPath);
  const rest = all.splice(MOST_UNUSED_LISTED).map(({ path }) => path);
  return rest.length === 0
    ? all
    : [...all, { path: `${commonFolder(rest)}*`, reason: `${rest.length} more unused files` }];
}
