import type { Entry } from '../listing/entry.ts';
import { blackboard } from './blackboard.ts';
import { canvas } from './canvas.ts';
import { githubClassroom } from './github-classroom.ts';
import { gradescope } from './gradescope.ts';
import { moodle } from './moodle.ts';
import { pdogs } from './pdogs.ts';
import { isOneTeam, isUpload, plainUploads } from './plain.ts';
import { type Course, type Item, itemsIn, itemsUnder, type Layout, type Site } from './site.ts';

/** Those with the most distinctive names come first. */
const SITES: readonly Site[] = [moodle, blackboard, gradescope, canvas, githubClassroom, pdogs];

export type Division = Omit<Layout, 'rest'>;

/** Divides an export into uploads, by the layout of the site that wrote it or else one for each file or folder. */
export async function divide(entries: readonly Entry[], course: Course): Promise<Division> {
  const { rest, ...layout } = await layoutOf(itemsIn(entries, ''), course);
  const plain = await plainUploads(rest, course);
  return {
    ...layout,
    parcels: [...layout.parcels, ...plain.parcels],
    skipped: [...(layout.skipped ?? []), ...plain.skipped],
  };
}

async function layoutOf(items: readonly Item[], course: Course): Promise<Layout> {
  for (const site of SITES) {
    const layout = await site(items, course);
    if (layout) return layout;
  }
  const wrapper = await wrapperAmong(items, course);
  if (!wrapper) return { parcels: [], rest: items };
  const inner = await layoutOf(itemsUnder(wrapper), course);
  return { ...inner, rest: [...inner.rest, ...items.filter((item) => item !== wrapper)] };
}

/** The only folder, if it holds the class and is not one team's. */
async function wrapperAmong(items: readonly Item[], course: Course): Promise<Item | undefined> {
  const kept = items.filter(({ path, isFolder }) => !course.isIgnored(isFolder ? `${path}/` : path));
  const [folder, rival] = kept.filter(({ isFolder }) => isFolder);
  if (!folder || rival) return undefined;
  for (const item of kept) if (item !== folder && (await isUpload(item, course))) return undefined;
  // Ignoring every other team must not turn the last one's folder into a class.
  const hadRivals = items.some((item) => item.isFolder && item !== folder);
  if (hadRivals && itemsUnder(folder).length < 2) return undefined;
  return (await isOneTeam(folder, course)) ? undefined : folder;
}
