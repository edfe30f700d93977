import { withoutRepeatMark } from '../../programs/paths.ts';
import { isNamedMain } from '../../programs/prepare/side-files.ts';
import { foldName } from '../../support/fold-name.ts';
import { groupBy } from '../../support/group-by.ts';
import { type Course, type FlatFile, joinFlatFiles, type ListedUpload, type Site, teamsCalled } from './site.ts';

type CanvasFile = Sender & FlatFile;

interface Sender {
  readonly ownName: string;
  /** Null under anonymous grading. */
  readonly name: string | null;
  readonly isLate: boolean;
  readonly user: string;
  /** Canvas numbers files as they arrive. Text and links have no number. */
  readonly attachment: number;
}

const ANONYMOUS = /^(LATE_|late_)?(anon_[A-Za-z\d]+)_(?:(\d+)_(.+)|((?:text|link)\.html))$/s;

/**
 * Flat files called `<name>[_LATE]_<user id>_<attachment id>_<file>`, where the name is a student's or a group's.
 * Under anonymous grading they are called `[LATE_]anon_<code>_<attachment id>_<file>`.
 */
export const canvas: Site = (items, course) => {
  // A code may be all digits, and a group may be called Anon, so one such name does not decide it.
  const isAnonymous = items.some(({ name }) => /^(late_)?anon_\d*[a-z]/i.test(name) && ANONYMOUS.test(name));
  const files = items.flatMap((item): CanvasFile[] => {
    const sender = (isAnonymous && anonymousSender(item.name)) || canvasSender(item.name, course);
    return sender && !item.isFolder ? [{ ...sender, item }] : [];
  });
  const taken = new Set(files.map(({ item }) => item));
  const rest = items.filter((item) => !taken.has(item));
  if (files.length === 0) return undefined;
  const groups = groupBy(files, ({ user, isLate }) => `${user} ${isLate}`);
  return {
    name: isAnonymous ? 'an anonymous Canvas download' : 'a Canvas download',
    uploads: [...groups.values()].map((group) => uploadFrom(group, labelOf(group[0], files), course)),
    rest,
  };
};

/** The sender of a file from an anonymous download, whose `user` is the code. */
export function anonymousSender(fileName: string): Sender | undefined {
  const [, late, user, attachment = '0', file, page] = ANONYMOUS.exec(fileName) ?? [];
  if (user === undefined) return undefined;
  return { name: null, isLate: late !== undefined, user, attachment: Number(attachment), ownName: file ?? page };
}

/** Codes that differ only in letter case are different students, but would be one team name. */
function labelOf({ name, user }: Sender, all: readonly Sender[]): string {
  if (name !== null) return name;
  const alike = [...new Set(all.map((other) => other.user))].filter((other) => foldName(other) === foldName(user));
  return alike.length > 1 ? `${user}-${alike.indexOf(user) + 1}` : user;
}

/** What Canvas wrote into a file's name, if it did. */
export function canvasSender(fileName: string, course: Pick<Course, 'roster'>): Sender | undefined {
  // Both the name and the file's own may hold numbers, as in group_1_1001_50001_2017_main.cpp.
  const readings = [...fileName.matchAll(/_(?=(\d+)_(?:(\d{3,})_(.+)|((?:text|link)\.html))$)/gs)].map((match) => {
    const [, user, attachment = '0', file, page] = match;
    const sender = fileName.slice(0, match.index);
    const name = sender.replace(/_late$/i, '');
    return { name, isLate: name !== sender, user, attachment: Number(attachment), ownName: file ?? page };
  });
  // Canvas leaves only letters, digits and underscores of a name, and a date is no pair of ids.
  const plausible = readings.filter(({ name, user, attachment }) => {
    if (user.length >= 4 && teamsCalled(user, course).length > 0) return true;
    const isDate = /^20\d\d$/.test(user) && attachment > 0 && attachment <= 1231;
    return /^[\p{L}\p{M}\p{N}_-]+$/u.test(name) && (!isDate || fileName.startsWith(`${name}_LATE_`));
  });
  const [first = plausible[0], second] = plausible.filter(({ user }) => user.length >= 3);
  // Prefer the first reading if it is on the roster. Otherwise a student could name a file to impersonate another.
  const isRostered = ({ name, user }: Sender): boolean =>
    [name ?? '', user].some((clue) => teamsCalled(clue, course).length > 0);
  return second && !isRostered(first) && isRostered(second) ? second : first;
}

function uploadFrom(group: readonly CanvasFile[], label: string, course: Course): ListedUpload {
  const files = group.toSorted((a, b) => a.attachment - b.attachment);
  const current = files.filter((file, at) => !files.slice(at + 1).some((later) => replaces(later, file, files)));
  const [{ name, user, isLate }] = files;
  return {
    uploader: { label, ids: [name === null ? label : user], name, team: null },
    receivedAt: null,
    sequence: files[files.length - 1].attachment,
    markedLate: isLate,
    ...joinFlatFiles(current, course),
    setAside: files
      .filter((file) => !current.includes(file))
      .map(({ item }) => ({ path: item.name, reason: 'replaced by a later upload of the same file' })),
  };
}

/** A repeat of main.cpp is main-1.cpp, but part-1.cpp and part-2.cpp are two files. */
function replaces(
  { ownName: later }: CanvasFile,
  { ownName: earlier }: CanvasFile,
  all: readonly CanvasFile[],
): boolean {
  const plain = withoutRepeatMark(later);
  const isRepeated = isNamedMain(plain) || all.some(({ ownName }) => ownName === plain);
  return later === earlier || (isRepeated && plain === withoutRepeatMark(earlier));
}
