import type { Language } from '../build/languages.ts';
import { LIMITS } from '../limits.ts';
import type { Entry } from '../listing/entry.ts';
import { Unreadable, type UnusedFile, type UploadedFile } from '../uploaded-files.ts';

/** What is known and spent so far, while one upload is read. */
export class Gathering {
  readonly languages: readonly Language[];
  /** `isNoted` where a person should hear the reason, and not only that it was not used. */
  readonly unused: Array<UnusedFile & { isNoted: boolean }> = [];
  readonly notes: string[] = [];
  readonly left: Record<
    'sourcesAndHeaders' | 'allSourceBytes' | 'dataFiles' | 'dataBytes' | 'archives' | 'archiveBytes',
    number
  > = { ...LIMITS };

  constructor(languages: readonly Language[]) {
    this.languages = languages;
  }

  leave({ path }: { path: string }, reason: string, isNoted = false): void {
    this.unused.push({ path, reason, isNoted });
  }
}

/** Gives a failure the path of the file that it is about. */
export async function about<T>({ path }: { path: string }, reading: Promise<T>): Promise<T> {
  try {
    return await reading;
  } catch (error) {
    throw error instanceof Unreadable ? new Unreadable(`${path} is ${error.message}`) : error;
  }
}

export function readAll(entries: readonly Entry[]): Promise<UploadedFile[]> {
  return Promise.all(entries.map(async (entry) => ({ path: entry.path, content: await about(entry, entry.read()) })));
}
