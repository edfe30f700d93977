import { sourceAsUtf8 } from '../../input/source-text.ts';
import { baseName } from '../../programs/paths.ts';
import { groupBy } from '../../support/group-by.ts';
import {
  type Course,
  type FlatFile,
  joinFlatFiles,
  type ListedUpload,
  SITE_RECORD,
  type Site,
  teamsCalled,
} from './site.ts';

const NAME = /^(.+?_.+?)_attempt_(\d{4}-\d\d-\d\d)-(\d\d-\d\d-\d\d)(?:_(.+)|\.txt)$/s;
const MOST_RECEIPT_BYTES = 65_536;

interface AttemptFile extends FlatFile {
  /** `<assignment>_<username>`, where either may hold underscores. */
  readonly sender: string;
  readonly time: string;
}

/** Flat files called `<assignment>_<username>_attempt_<time>_<file>`, and a receipt `….txt` for each attempt. */
export const blackboard: Site = async (items, course) => {
  const files = items.flatMap((item): AttemptFile[] => {
    const [, sender, day, clock, ownName = ''] = (item.isFolder ? null : NAME.exec(item.name)) ?? [];
    return sender === undefined ? [] : [{ item, sender, time: `${day}T${clock.replaceAll('-', ':')}`, ownName }];
  });
  if (files.length === 0) return undefined;
  const senders = [...new Set(files.map(({ sender }) => sender))];
  const assignment = [...senders[0].matchAll(/_/g)]
    .map(({ index }) => senders[0].slice(0, index + 1))
    .findLast((start) => senders.every((sender) => sender.startsWith(start)));
  const attempts = [...groupBy(files, ({ sender, time }) => `${sender} ${time}`).values()];
  const uploads = await Promise.all(attempts.map((attempt) => uploadFrom(attempt, assignment ?? '', course)));
  return {
    name: 'a Blackboard download',
    uploads,
    rest: items.filter(({ name, isFolder }) => isFolder || !NAME.test(name)),
  };
};

async function uploadFrom(attempt: readonly AttemptFile[], assignment: string, course: Course): Promise<ListedUpload> {
  const [{ sender, time, item }] = attempt;
  const receipt = attempt.find(({ ownName }) => ownName === '')?.item;
  const [entry] = receipt?.entries ?? [];
  const text = entry && entry.size <= MOST_RECEIPT_BYTES ? sourceAsUtf8(await entry.read()).content.toString() : '';
  const [, name = null, stated] = /^Name: ([^(\r\n]+)(?:\((.+)\))?/.exec(text) ?? [];
  const endings = [...sender.matchAll(/_/g)].map(({ index }) => sender.slice(index + 1));
  const username =
    endings.find((ending) => ending === stated) ??
    endings.find((ending) => teamsCalled(ending, course).length > 0) ??
    sender.slice(assignment.length);
  // A group's attempt has the group's name in the username's place, and group 12 is not student 12.
  const mayBeGroup = username !== stated && teamsCalled(username, course).length > 1;
  const handedIn = attempt.filter(({ ownName }) => ownName !== '');
  return {
    uploader: { label: username, ids: mayBeGroup ? [] : [username], name: name?.trim() ?? null, team: null },
    receivedAt: time,
    sequence: null,
    markedLate: false,
    ...(handedIn.length > 0 ? joinFlatFiles(handedIn, course) : { path: item.path, entries: [] }),
    setAside: receipt ? [{ path: receipt.name, reason: SITE_RECORD }] : [],
  };
}

/** Whether a stored upload's origin is a file of a Blackboard download. */
export function isBlackboardAttempt(origin: string): boolean {
  return NAME.test(baseName(origin));
}
