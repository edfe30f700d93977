import pLimit from 'p-limit';
import { isArchive, isExecutable, isHeader, isSource, whyNeverNeeded } from '../../programs/file-kinds.ts';
import { gatherFiles } from '../../programs/gather/gather-files.ts';
import { LIMITS } from '../../programs/limits.ts';
import { FLAWS, isClutter } from '../../programs/listing/entry.ts';
import { holdsArchive } from '../../programs/listing/list-archive.ts';
import { ownPrograms } from '../../programs/prepare/find-main.ts';
import { isNamedMain } from '../../programs/prepare/side-files.ts';
import { isUnmarkedCpp, readSources } from '../../programs/prepare/sources.ts';
import type { UnusedFile } from '../../programs/uploaded-files.ts';
import { MIB } from '../../support/sizes.ts';
import {
  type Course,
  type Item,
  isProgramName,
  itemsUnder,
  type ListedUpload,
  labelOf,
  teamsCalled,
  uploadOfItem,
} from './site.ts';

const MOST_SOURCES_OF_A_LONE_TEAM = 20;

/** Each folder, archive or program is an upload, named after its sender. */
export async function plainUploads(
  items: readonly Item[],
  course: Course,
): Promise<{ uploads: ListedUpload[]; skipped: UnusedFile[] }> {
  // Several at once, so that they share their calls of 7-Zip.
  const areUploads = await pLimit(8).map(items, (item) => isUpload(item, course));
  const found = new Set(items.filter((_, at) => areUploads[at]));
  const senders = new Set([...found].map(labelOf));
  const skipped: UnusedFile[] = [];
  const unfit = course.isAnswer ? "in no team's folder or archive" : 'not a program in a known language';
  for (const item of items.filter((other) => !found.has(other))) {
    const flaw = item.isFolder ? 'empty' : item.entries[0].flaw;
    const label = labelOf(item);
    // A rostered team that sent only a report or a .java file did upload something, as did any that sent an .exe.
    const isTeam = course.roster.length > 0 ? teamsCalled(label, course).length > 0 : /\.exe$/i.test(item.name);
    if (!flaw && !senders.has(label) && isTeam) {
      found.add(item);
      senders.add(label);
    } else skipped.push({ path: item.path, reason: flaw ? FLAWS[flaw] : unfit });
  }
  return { uploads: [...found].map((item) => uploadOfItem(item)), skipped };
}

export async function isUpload(item: Item, course: Course): Promise<boolean> {
  const [entry] = item.entries;
  if (item.entries.every(isClutter)) return false;
  if (item.isFolder) return true;
  if (isProgramName(item.name, course)) return true;
  if (entry.flaw)
    return entry.flaw === 'denied' || (entry.flaw === 'link' && teamsCalled(labelOf(item), course).length > 0);
  if (whyNeverNeeded(item.name) || entry.size > (item.name.includes('.') ? 8 * MIB : LIMITS.dataBytes)) return false;
  const mayBeRenamed = /^[^.]+$|\.txt$/i.test(item.name);
  const content = await entry.read().catch(() => undefined);
  // If it cannot be read, that is found again and reported as its sender's fault.
  return (
    content === undefined ||
    isExecutable(content) ||
    (mayBeRenamed && holdsArchive(content)) ||
    isUnmarkedCpp({ path: item.name, content })
  );
}

/** Whether a single folder is one team's upload and not a class. The roster or a single main program shows that. */
export async function isOneTeam(folder: Item, course: Course): Promise<boolean> {
  const { languages } = course;
  const inside = itemsUnder(folder);
  const [team] = teamsCalled(labelOf(folder), course);
  if (team !== undefined)
    return inside.every((item) => teamsCalled(labelOf(item), course).every((other) => other === team));
  const { isAnswer } = course;
  if (isAnswer) return inside.some((item) => !item.isFolder && !isArchive(item.name) && isAnswer(item.name));
  const paths = folder.entries.filter(({ flaw }) => !flaw).map(({ path }) => path.replace(/^(src|include)\//, ''));
  const direct = paths.filter((path) => !path.includes('/'));
  const suggestsOneProgram = (path: string): boolean =>
    isHeader(path) || (isSource(path, languages) && isNamedMain(path));
  const sourceCount = paths.filter((path) => isSource(path, languages)).length;
  if (!direct.some(suggestsOneProgram) || direct.some(isArchive) || sourceCount > MOST_SOURCES_OF_A_LONE_TEAM)
    return false;
  const { files } = await gatherFiles(folder.entries, languages);
  return ownPrograms(readSources(files, languages).sources).length === 1;
}
