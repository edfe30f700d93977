import { groupBy } from '../../support/group-by.ts';
import { bareReceipt } from '../upload.ts';
import { type Course, type Item, joinFlatFiles, type ListedUpload, type Site, teamsCalled } from './site.ts';

const NAME = /^(.+?)(?:_(\d+))?_assignsubmission_([a-z]+)(?:_(.*))?$/s;

interface Part {
  readonly item: Item;
  readonly name: string;
  /** Of this participant or group in this assignment; it is not the student's. */
  readonly number: string;
  readonly isFiles: boolean;
  readonly ownName: string;
}

/** Folders, or flat files, called `<full name or group>_<number>_assignsubmission_<kind>[_<file>]`. */
export const moodle: Site = (items, course) => {
  const parts = items.flatMap((item): Part[] => {
    const [, name, number = '', kind, ownName] = NAME.exec(item.name) ?? [];
    return name === undefined ? [] : [{ item, name, number, isFiles: kind === 'file', ownName: ownName || item.name }];
  });
  if (parts.length === 0) return undefined;
  const groups = groupBy(parts, ({ name, number }) => `${name}_${number}`);
  return {
    name: 'a Moodle download',
    uploads: [...groups.values()].map((group) => uploadFrom(group, course)),
    rest: items.filter(({ name }) => !NAME.test(name)),
  };
};

function uploadFrom(parts: readonly Part[], course: Course): ListedUpload {
  const [{ name, number }] = parts;
  const handedIn = parts.filter(({ isFiles }) => isFiles);
  const folder = handedIn.find(({ item }) => item.isFolder)?.item;
  const used = folder ? handedIn.filter(({ item }) => item === folder) : handedIn;
  const files = used.length > 0 ? (folder ?? joinFlatFiles(used, course)) : { path: parts[0].item.path, entries: [] };
  return {
    ...bareReceipt(name),
    // The grading worksheet's Identifier. In full, it cannot pass for a student's id.
    uploader: { label: name, ids: [`Participant ${number}`], name: personIn(name, course), team: null },
    path: files.path,
    entries: files.entries,
    setAside: parts
      .filter((part) => !used.includes(part))
      .map(({ item }) => ({ path: item.name, reason: 'text typed into Moodle, or comments' })),
  };
}

/** Older versions give each member of a group a copy, under `<group>-<full name>`. */
function personIn(name: string, course: Course): string {
  const endings = [...name.matchAll(/^|(?<=-)/g)].map(({ index }) => name.slice(index));
  return endings.find((ending) => /\p{L}/u.test(ending) && teamsCalled(ending, course).length > 0) ?? name;
}
