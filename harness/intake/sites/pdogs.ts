import { yamlText } from '../../course/exceptions.ts';
import { isClutter } from '../../programs/listing/entry.ts';
import { isNamedMain } from '../../programs/prepare/side-files.ts';
import { type Course, type Item, isProgramName, itemsUnder, type Layout, labelOf, teamsCalled } from './site.ts';

const PROBLEM_LABEL = /^(q|p|pb|prob|problem|question|task|hw|ex)[ _-]?\d{1,2}[a-z]?$/i;
const STUDENT_ID = /^[a-z]{0,3}\d{5,}$/i;

/** `<problem label>/<account>.cpp`, with no times. One tournament grades one label. */
export function pdogs(items: readonly Item[], course: Course): Layout | undefined {
  const labels = items.filter(({ isFolder }) => isFolder);
  if (!areProblemLabels(labels, course) || items.some((item) => !item.isFolder && isOwnUpload(item, course)))
    return undefined;
  const playing = labels.filter(({ path }) => !course.isIgnored(`${path}/`));
  const others = (kept: Item): string =>
    playing
      .filter((label) => label !== kept)
      .map(({ name }) => yamlText(`${name}/`))
      .join(', ');
  const choices = playing.map((label) => `\n    ignore: [${others(label)}]  # grades ${label.name}`);
  const question = `the PDOGS export holds ${playing.length} problems, and a tournament grades one; leave out the others:`;
  return {
    name: 'a PDOGS export',
    uploads: [],
    // Leave the files out until one problem is chosen, or each account would raise a question too.
    rest: [...items.filter(({ isFolder }) => !isFolder), ...(playing.length > 1 ? [] : labels.flatMap(itemsUnder))],
    questions: playing.length > 1 ? [question + choices.join('')] : [],
  };
}

function isOwnUpload(item: Item, course: Course): boolean {
  return isProgramName(item.name, course) && !course.isIgnored(item.path);
}

/** Problems and teams may both be called A and B, or 1 and 2. */
function holdsOtherTeams(folder: Item, course: Course): boolean {
  const accounts = itemsUnder(folder)
    .map(labelOf)
    .filter((label) => STUDENT_ID.test(label));
  return new Set(accounts.flatMap((account) => teamsCalled(account, course))).size > 1;
}

/** Tells problems' folders from teams' folders, which may also hold a file named after each member. */
function areProblemLabels(folders: readonly Item[], course: Course): boolean {
  if (folders.length === 0 || folders.some(({ name }) => STUDENT_ID.test(name))) return false;
  const named = folders.filter(({ name }) => teamsCalled(name, course).length > 0);
  if (!named.every((folder) => holdsOtherTeams(folder, course))) return false;
  const files = folders.map((folder) => itemsUnder(folder).filter(({ entries }) => !entries.every(isClutter)));
  if (files.flat().some(({ isFolder }) => isFolder)) return false;
  const accounts = files.flatMap((some) => [
    ...new Set(some.filter(({ name }) => isProgramName(name, course)).map(labelOf)),
  ]);
  const known = accounts.filter((account) => STUDENT_ID.test(account) || teamsCalled(account, course).length > 0);
  const areMostKnown = known.length > accounts.length / 2;
  if (folders.every(({ name }) => PROBLEM_LABEL.test(name)))
    return areMostKnown || (accounts.length > folders.length && !accounts.some((account) => isNamedMain(account)));
  return areMostKnown && (folders.length === 1 ? known.length > 1 : new Set(known).size <= known.length * 0.75);
}
