import { studentsInGroup, studentsInTeam } from '../../course/roster-index.ts';
import { teamNameWithId } from '../../course/student.ts';
import { groupBy } from '../../support/group-by.ts';
import { bareReceipt } from '../upload.ts';
import { type Course, type Item, joinFlatFiles, type ListedUpload, type Site, teamsCalled } from './site.ts';

const NAME = /^(.+?)(?:_(\d+))?_assignsubmission_([a-z]+)(?:_(.*))?$/s;
const ANONYMOUS = /^(?:Participante?|Teilnehmer(?:.?in)?|參與者|参与者|参加者)$/;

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
  // With anonymous submissions, everyone is called Participant, in the site's language.
  const isAnonymous = parts.every(({ name }) => ANONYMOUS.test(name));
  const groups = groupBy(parts, ({ name, number }) => `${name}_${number}`);
  return {
    name: 'a Moodle download',
    uploads: [...groups.values()].map((group) => uploadFrom(group, isAnonymous, course)),
    rest: items.filter(({ name }) => !NAME.test(name)),
  };
};

function uploadFrom(parts: readonly Part[], isAnonymous: boolean, course: Course): ListedUpload {
  const [{ name, number }] = parts;
  // As the grading worksheet writes it. With the word, the number cannot be mistaken for a student's id.
  const identifier = `Participant ${number}`;
  const handedIn = parts.filter(({ isFiles }) => isFiles);
  const folder = handedIn.find(({ item }) => item.isFolder)?.item;
  const used = folder ? handedIn.filter(({ item }) => item === folder) : handedIn;
  const files = used.length > 0 ? (folder ?? joinFlatFiles(used, course)) : { path: parts[0].item.path, entries: [] };
  return {
    ...bareReceipt(name),
    uploader: isAnonymous
      ? { label: `${name} ${number}`, ids: [`${name} ${number}`], name: null, team: null }
      : { label: name, ids: [identifier], name: senderName(name, number, course), team: null },
    path: files.path,
    entries: files.entries,
    setAside: parts
      .filter((part) => !used.includes(part))
      .map(({ item }) => ({ path: item.name, reason: 'text typed into Moodle, or comments' })),
  };
}

/** The person or group that sent it, under the name that the roster has for them. */
function senderName(name: string, number: string, course: Course): string {
  const oneOfSeveral = teamNameWithId(name, number);
  if (studentsInTeam(oneOfSeveral, course.roster).length > 0) return oneOfSeveral;
  if (teamsCalled(name, course).length > 0) return name;
  // Older versions give each member of a group a copy, under `<group>-<full name>`.
  const endings = [...name.matchAll(/-/g)].map(({ index }) => name.slice(index + 1));
  const isPerson = (ending: string): boolean =>
    /\p{L}/u.test(ending) &&
    studentsInGroup(ending, course.roster).length === 0 &&
    teamsCalled(ending, course).length > 0;
  return endings.find(isPerson) ?? name;
}
