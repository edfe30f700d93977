import { type Item, type Site, teamsCalled, uploadOfItem } from './site.ts';

/** In team-1 and team-2, the shared word is part of each name and not an assignment's. */
const GENERIC_ENDING = /(^|-)(team|group|student)s?-$/i;

/** A repository each, called `<assignment>-<login or team>`. Commit times are the student's to set, so none is used. */
export const githubClassroom: Site = (items, course) => {
  const folders = items.filter(({ isFolder }) => isFolder);
  const starts = new Set(
    folders.flatMap(({ name }) => [...name.matchAll(/-(?=.)/g)].map(({ index }) => name.slice(0, index + 1))),
  );
  const fits = (label: string): boolean => teamsCalled(label, course).length > 0;
  const readings = [...starts]
    .map((start) => ({ start, repositories: folders.filter(({ name }) => name.startsWith(start) && name !== start) }))
    .filter(({ repositories }) => repositories.length > folders.length / 2)
    .map((reading) => {
      const known = reading.repositories.filter(({ name }) => !fits(name) && fits(name.slice(reading.start.length)));
      return { ...reading, known: known.length };
    })
    .filter(({ start, repositories, known }) => {
      // Without a match on the roster, only a .git or .github folder shows that a folder is a repository.
      const areClones =
        repositories.length > 1 &&
        repositories.filter(isRepository).length > repositories.length / 2 &&
        !repositories.some(({ name }) => fits(name));
      return known > 0 || (areClones && !GENERIC_ENDING.test(start));
    })
    .sort(
      (a, b) => b.known - a.known || b.repositories.length - a.repositories.length || b.start.length - a.start.length,
    );
  if (readings.length === 0) return undefined;
  const [{ start, repositories }] = readings;
  return {
    name: 'a set of GitHub Classroom repositories',
    uploads: repositories.map((item) =>
      uploadOfItem(item, fits(item.name) ? item.name : item.name.slice(start.length)),
    ),
    rest: items.filter((item) => !repositories.includes(item)),
  };
};

function isRepository({ entries }: Item): boolean {
  return entries.some(({ path }) => /^\.git(hub)?$/.test(path));
}
