import type { Entry } from '../../programs/listing/entry.ts';
import { blackboard } from './blackboard.ts';
import { canvas } from './canvas.ts';
import { githubClassroom } from './github-classroom.ts';
import { gradescope } from './gradescope.ts';
import { moodle } from './moodle.ts';
import { pdogs } from './pdogs.ts';
import { isOneTeam, isUpload, plainUploads } from './plain.ts';
import { type Course, type Item, isProgramName, itemsIn, itemsUnder, type Layout, type Site } from './site.ts';

/** Those with the most distinctive names come first. PDOGS's are the least so, and it is tried after these. */
const SITES: readonly Site[] = [moodle, blackboard, gradescope, canvas, githubClassroom];

export type DownloadContents = Omit<Layout, 'rest'>;

/** Divides an export into uploads, by the layout of the site that wrote it or else one for each file or folder. */
export async function splitIntoUploads(entries: readonly Entry[], course: Course): Promise<DownloadContents> {
  const { rest, ...layout } = await layoutOf(itemsIn(entries, ''), course);
  const plain = await plainUploads(rest, course);
  return {
    ...layout,
    uploads: [...layout.uploads, ...plain.uploads],
    skipped: [...(layout.skipped ?? []), ...plain.skipped],
  };
}

async function layoutOf(items: readonly Item[], course: Course): Promise<Layout> {
  // The site that recognises the most files wins, since a student may give a file any other site's kind of name.
  const layouts: Layout[] = [];
  for (const site of SITES) layouts.push((await site(items, course)) ?? { uploads: [], rest: items });
  const [best] = layouts.sort((a, b) => a.rest.length - b.rest.length);
  const strays = best.rest.filter((item) => item.isFolder || isProgramName(item.name, course));
  if (best.name !== undefined && strays.length <= items.length - best.rest.length) return best;
  const problems = pdogs(items, course);
  if (problems) return problems;
  const wrapper = await wrapperAmong(items, course);
  if (!wrapper) return { uploads: [], rest: items };
  const inner = await layoutOf(itemsUnder(wrapper), course);
  return { ...inner, rest: [...inner.rest, ...items.filter((item) => item !== wrapper)] };
}

/** The only folder, if it holds the class and is not one team's. */
async function wrapperAmong(items: readonly Item[], course: Course): Promise<Item | undefined> {
  const uploads: Item[] = [];
  for (const item of items) {
    const isIgnored = course.isIgnored(item.isFolder ? `${item.path}/` : item.path);
    if (!isIgnored && (await isUpload(item, course)) && uploads.push(item) > 1) return undefined;
  }
  const [folder] = uploads;
  if (!folder?.isFolder) return undefined;
  // Ignoring every other team must not turn the last one's folder into a class.
  const hasIgnoredTeams = items.some((item) => item.isFolder && item !== folder && course.isIgnored(`${item.path}/`));
  if (hasIgnoredTeams && itemsUnder(folder).length < 2) return undefined;
  return (await isOneTeam(folder, course)) ? undefined : folder;
}
