import { hasCode, type Message, message } from '../../messages/message.ts';
import type { Language } from '../build/languages.ts';
import { buildFolderOf, isArchive, isExecutable, isSource, isSourceOrHeader, whyNeverNeeded } from '../file-kinds.ts';
import { isNotebook } from '../languages/notebook.ts';
import { LIMITS } from '../limits.ts';
import { type Entry, flawMessage, hidesContent, isClutter } from '../listing/entry.ts';
import { holdsArchive } from '../listing/list-archive.ts';
import { byPath, commonFolder, listed } from '../paths.ts';
import { holdsPlainProgram } from '../prepare/find-main.ts';
import { hasSideName, isNamedMain } from '../prepare/side-files.ts';
import { isUnmarkedCpp } from '../prepare/sources.ts';
import { Unreadable, type UploadContents, type UploadedFile } from '../uploaded-files.ts';
import { gatherData } from './gather-data.ts';
import { gatherSources } from './gather-sources.ts';
import { Gathering, openArchive, shortenedList, withPathInError } from './gathering.ts';

const MOST_SKIPS_NOTED = 5;

interface Found {
  readonly files: readonly UploadedFile[];
  /** The paths that decide which folders merely wrap the program. */
  readonly extent: readonly string[];
}

const NOTHING: Found = { files: [], extent: [] };

/** Reads what a program could be made of from one upload, through its archives, and accounts for all the rest. */
export async function gatherFiles(entries: readonly Entry[], languages: readonly Language[]): Promise<UploadContents> {
  const gathering = new Gathering(languages);
  try {
    const { files, extent } = await gatherLevel(entries.toSorted(byPath), gathering, 0);
    const wrapper = commonFolder(extent);
    const unwrap = (path: string): string => (path.startsWith(wrapper) ? path.slice(wrapper.length) : path);
    requireNoProgramSkipped(files, gathering, unwrap);
    return {
      files: files.map(({ path, content }) => ({ path: unwrap(path), content })).sort(byPath),
      unused: shortenedList(gathering.unused),
      fault: null,
      notes: [...gathering.notes, ...notesOnUnused(gathering, unwrap)],
    };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const unused = shortenedList(entries.map(({ path }) => ({ path, reason: 'part of an unreadable upload' })));
    return { files: [], unused, fault: error.reason, notes: [] };
  }
}

async function gatherLevel(entries: readonly Entry[], gathering: Gathering, depth: number): Promise<Found> {
  const { languages } = gathering;
  const [code, notebooks, archives, data]: Entry[][] = [[], [], [], []];
  const buildFolders = entries.flatMap(({ path }) => buildFolderOf(path) ?? []);
  for (const entry of entries) {
    const { path, flaw } = entry;
    const isCode = isSourceOrHeader(path, languages);
    const needless = whyNeverNeeded(path);
    if (flaw && isCode && hidesContent(entry))
      throw new Unreadable(message('file.is', { path, state: flawMessage(flaw) }));
    if (flaw) gathering.leaveOut(entry, flawMessage(flaw), !isClutter(entry));
    else if (buildFolders.some((folder) => path.startsWith(folder))) gathering.leaveOut(entry, "a compiler's output");
    else if (isCode) (isNotebook(path) ? notebooks : code).push(entry);
    else if (isArchive(path)) archives.push(entry);
    else if (needless) gathering.leaveOut(entry, needless);
    else data.push(entry);
  }
  // Students rename an archive to get past a site's filter.
  const [only] = entries.length === 1 ? [...code, ...notebooks, ...data] : [];
  if (only && (await isRenamedArchive(only))) return await gatherArchives([only], [], gathering, depth);
  const sources = await gatherSources(code, gathering);
  // With its pictures a notebook takes megabytes, so beside a program it is only data.
  if (notebooks.length === 0 || holdsPlainProgram(sources, languages)) data.push(...notebooks);
  else sources.push(...(await gatherSources(notebooks, gathering)));
  const isEnough = archives.length === 0 || holdsPlainProgram(sources, languages);
  if (isEnough) for (const archive of archives) gathering.leaveOut(archive, 'an archive beside the program');
  const inner = isEnough ? NOTHING : await gatherArchives(archives, sources, gathering, depth);
  if (inner.files.length > 0 && sources.length === 0) {
    for (const entry of data) gathering.leaveOut(entry, 'outside the archive that holds the program');
    return inner;
  }

  const files = [...sources, ...(await gatherData(data, sources, gathering)), ...inner.files];
  const isProgram = (file: UploadedFile): boolean => isExecutable(file.content) || isUnmarkedCpp(file);
  if (sources.length === 0 && !files.some(isProgram)) {
    for (const file of files) gathering.leaveOut(file, 'not a program in a known language');
    return NOTHING;
  }
  return { files, extent: entries.filter(({ flaw }) => !flaw).map(({ path }) => path) };
}

async function isRenamedArchive(entry: Entry): Promise<boolean> {
  // A file that cannot be read is met again, and reported then.
  return entry.size <= LIMITS.sourceBytes && (await entry.read().then(holdsArchive, () => false));
}

/** An archive that cannot be read costs the upload nothing if the program is plainly elsewhere. */
async function gatherArchives(
  archives: readonly Entry[],
  beside: readonly UploadedFile[],
  gathering: Gathering,
  depth: number,
): Promise<Found> {
  const found: Found[] = [];
  const faults: Unreadable[] = [];
  for (const archive of archives) {
    try {
      found.push(
        await gatherLevel(await withPathInError(archive, openArchive(archive, gathering, depth)), gathering, depth + 1),
      );
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      faults.push(error);
      gathering.leaveOut(archive, message('file.unreadable', { cause: error.reason }), true);
    }
  }
  const files = found.flatMap((some) => some.files);
  if (faults.length > 0 && !holdsPlainProgram([...beside, ...files], gathering.languages)) throw faults[0];
  return { files, extent: found.flatMap(({ extent }) => extent) };
}

/** A link or a huge file is only skipped, unless it may have been the program: then no other must play in its place. */
function requireNoProgramSkipped(
  files: readonly UploadedFile[],
  { unused, languages }: Gathering,
  unwrap: (path: string) => string,
): void {
  const isOwn = ({ path }: { path: string }): boolean => isSource(path, languages) && !hasSideName(unwrap(path));
  const kept = files.filter(isOwn);
  const lost = unused.find((file) => {
    if (!file.isReported || files.length === 0) return file.isReported && !whyNeverNeeded(file.path);
    return (
      isOwn(file) && (kept.length === 0 || (isNamedMain(file.path) && !kept.some(({ path }) => isNamedMain(path))))
    );
  });
  if (lost) throw new Unreadable(message('file.is', { path: lost.path, state: lost.reason }));
}

function notesOnUnused({ unused }: Gathering, unwrap: (path: string) => string): Message[] {
  const told = unused.filter(({ reason }) => !hasCode(reason, 'file.litter', 'file.empty')).sort(byPath);
  const skips = told.filter(({ isReported }) => isReported).slice(0, MOST_SKIPS_NOTED);
  const others = told.filter((file) => !skips.includes(file)).map(({ path }) => unwrap(path));
  return [
    ...skips.map(({ path, reason }) => message('file.skipped', { path: unwrap(path), state: reason })),
    ...(others.length > 0 ? [message('file.not-used', { files: listed(others) })] : []),
  ];
}
