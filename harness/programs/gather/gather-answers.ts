import { message } from '../../messages/message.ts';
import { isArchive, whyNeverNeeded } from '../file-kinds.ts';
import { LIMITS, tooLarge } from '../limits.ts';
import { type Entry, flawMessage, isClutter } from '../listing/entry.ts';
import { byPath } from '../paths.ts';
import { Unreadable, type UploadContents } from '../uploaded-files.ts';
import { readOrLeave } from './gather-data.ts';
import { Gathering, openArchive, shortenedList } from './gathering.ts';

const MOST_SKIPS_NOTED = 5;

/** Reads every file of an upload, through its archives. Which of them are answers is decided later, by their names. */
export async function gatherAnswers(entries: readonly Entry[]): Promise<UploadContents> {
  const gathering = new Gathering([]);
  const wanted = withinLimits(await filesAmong(entries, gathering, 0), gathering);
  const files = (await Promise.all(wanted.map((entry) => readOrLeave(entry, gathering)))).flat().sort(byPath);
  const skips = gathering.unused
    .filter(({ isReported }) => isReported)
    .map(({ path, reason }) => message('file.is', { path, state: reason }));
  const fault = files.length === 0 ? (skips.shift() ?? null) : null;
  const notes = [
    ...gathering.notes,
    ...skips.slice(0, MOST_SKIPS_NOTED).map((skip) => message('file.answer-skipped', { fault: skip })),
  ];
  return { files, unused: shortenedList(gathering.unused), fault, notes };
}

async function filesAmong(entries: readonly Entry[], gathering: Gathering, depth: number): Promise<Entry[]> {
  const found: Entry[][] = [];
  for (const entry of entries.toSorted(byPath)) {
    if (entry.flaw) gathering.leaveOut(entry, flawMessage(entry.flaw), !isClutter(entry));
    else found.push(isArchive(entry.path) ? await filesInArchive(entry, gathering, depth) : [entry]);
  }
  return found.flat();
}

async function filesInArchive(archive: Entry, gathering: Gathering, depth: number): Promise<Entry[]> {
  try {
    return await filesAmong(await openArchive(archive, gathering, depth), gathering, depth + 1);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    gathering.leaveOut(archive, error.reason, true);
    return [];
  }
}

/** Reports, pictures and large files come last, so that they cannot crowd an answer out. */
function withinLimits(entries: readonly Entry[], gathering: Gathering): Entry[] {
  const rank = ({ path }: Entry): number => Number(whyNeverNeeded(path) !== undefined);
  let bytes = 0;
  return entries
    .toSorted((a, b) => rank(a) - rank(b) || a.size - b.size)
    .filter((entry, at) => {
      bytes += entry.size;
      if (at >= LIMITS.dataFiles) gathering.leaveOut(entry, message('file.too-many', { most: LIMITS.dataFiles }), true);
      else if (bytes > LIMITS.answerBytes)
        gathering.leaveOut(
          entry,
          message('file.in-large-upload', { fault: tooLarge(LIMITS.answerBytes, 'answers') }),
          true,
        );
      else return true;
      return false;
    });
}
