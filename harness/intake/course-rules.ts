import { foldName, type Student } from '../course/roster.ts';
import type { LoggedUpload as LogRow } from '../course/upload-log.ts';
import { rowError } from '../input/table.ts';
import { InputError } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';
import { uploadAt } from './split-class.ts';
import type { TeamFiles, UploadedFile } from './upload.ts';

type LoggedUpload = LogRow & { readonly time: string; readonly instant: number; readonly late: boolean };

export interface Roster {
  readonly path: string;
  readonly students: readonly Student[];
}

export interface UploadLog {
  readonly path: string;
  readonly entries: readonly LoggedUpload[];
}

/** The team of a member's id or of a team's own name. */
function teamFinder({ students }: Roster): (name: string) => string | undefined {
  const teams = new Map([
    ...students.map(({ team }) => [foldName(team), team] as const),
    ...students.map(({ id, team }) => [foldName(id), team] as const),
  ]);
  return (name) => teams.get(foldName(name));
}

function notRostered(name: string, { path, students }: Roster): string {
  return `"${name}" is neither a member nor a team in ${path}${didYouMean(
    name,
    students.flatMap(({ id, team }) => [id, team]),
  )}`;
}

/** Adds the rostered teams that have no upload, as uploads with no files. */
function withAbsentTeams(uploads: readonly TeamFiles[], roster: Roster | undefined): TeamFiles[] {
  const absent = new Set(roster?.students.map(({ team }) => team));
  for (const { name } of uploads) absent.delete(name);
  return [
    ...uploads,
    ...[...absent].map((name) => ({ name, origin: roster?.path ?? '', files: [], notes: ['no upload'] })),
  ];
}

function sameFiles(one: TeamFiles, other: TeamFiles): boolean {
  return (
    one.files.length === other.files.length &&
    one.files.every(({ content }, at) => content.equals(other.files[at].content))
  );
}

/** Gives uploads that are named after members to their teams. With no log, nothing tells which of two came last. */
export function assignToTeams(uploads: readonly TeamFiles[], roster: Roster): TeamFiles[] {
  const teamOf = teamFinder(roster);
  const chosen = new Map<string, TeamFiles>();
  const faults: string[] = [];
  for (const upload of uploads) {
    const team = teamOf(upload.name);
    const earlier = chosen.get(team ?? '');
    if (team === undefined) faults.push(`${upload.origin}: ${notRostered(upload.name, roster)}`);
    else if (!earlier) chosen.set(team, { ...upload, name: team });
    else if (sameFiles(earlier, upload))
      chosen.set(team, { ...earlier, notes: [...earlier.notes, `${upload.origin} is the same program`] });
    else
      faults.push(
        `team "${team}" has two uploads, ${earlier.origin} and ${upload.origin}; remove one, or say which came last with --uploads`,
      );
  }
  if (faults.length > 0) throw new InputError(faults.join('\n'));
  return withAbsentTeams([...chosen.values()], roster);
}

/** Picks each team's last upload before the deadline, even when an earlier one was better. */
export function pickLastUploads(
  source: string,
  files: readonly UploadedFile[],
  log: UploadLog,
  roster: Roster | undefined,
  warn: (message: string) => void,
): TeamFiles[] {
  const byTeam = groupByTeam(log, roster);
  const places = placesIn(files);
  const locate = (entry: LoggedUpload): TeamFiles => {
    const [path, rival] = matches(entry.file, places);
    if (path === undefined) throw rowError(log, entry, `${entry.file} is not in ${source}`);
    if (rival !== undefined)
      throw rowError(log, entry, `${entry.file} could be ${path} or ${rival}; give its whole path`);
    return uploadAt(source, path, files);
  };
  const uploads = [...byTeam].map(([name, entries]): TeamFiles => {
    const late = entries
      .filter((entry) => entry.late)
      .map(({ file, member, time }) => `late, so not counted: ${file} by ${member} at ${time}`);
    const [last, ...earlier] = entries.filter((entry) => !entry.late).sort((a, b) => b.instant - a.instant);
    if (!last) return { name, origin: log.path, files: [], notes: ['no upload before the deadline', ...late] };
    const upload = locate(last);
    const tied = earlier.find((entry) => entry.instant === last.instant && !sameFiles(locate(entry), upload));
    if (tied)
      throw rowError(
        log,
        tied,
        `"${name}" has another upload at the same time on line ${last.line}; remove the one that came first`,
      );
    const overwrite = log.entries.find(
      (entry) => entry.instant > last.instant && matches(entry.file, places)[0] === matches(last.file, places)[0],
    );
    if (overwrite)
      throw rowError(
        log,
        overwrite,
        `${last.file} is uploaded again here, so the one on line ${last.line}, which counts, may be overwritten; give each upload a file of its own`,
      );
    return { ...upload, name, notes: [`counted: ${last.file} by ${last.member} at ${last.time}`, ...late] };
  });
  const logged = log.entries.flatMap(({ file }) => matches(file, places));
  for (const { path } of files) {
    if (!logged.some((place) => path === place || path.startsWith(`${place}/`)))
      warn(`${source}/${path} is not in ${log.path}; skipped`);
  }
  return withAbsentTeams(uploads, roster);
}

/** Without a roster, each member is a team. */
function groupByTeam(log: UploadLog, roster: Roster | undefined): Map<string, LoggedUpload[]> {
  const teamOf = roster && teamFinder(roster);
  const spellings = new Map(log.entries.map(({ member }) => [foldName(member), member] as const).reverse());
  const byTeam = new Map<string, LoggedUpload[]>();
  for (const entry of log.entries) {
    const team = teamOf ? teamOf(entry.member) : spellings.get(foldName(entry.member));
    if (team === undefined) throw rowError(log, entry, roster ? notRostered(entry.member, roster) : 'no member');
    byTeam.set(team, [...(byTeam.get(team) ?? []), entry]);
  }
  return byTeam;
}

/** Every file's and folder's path. */
function placesIn(files: readonly UploadedFile[]): string[] {
  return [
    ...new Set(
      files.flatMap(({ path }) => path.split('/').map((_, depth, parts) => parts.slice(0, depth + 1).join('/'))),
    ),
  ];
}

/** A log may leave out the folders above a file, and may come from Windows. */
function matches(written: string, places: readonly string[]): string[] {
  const wanted = written.replaceAll('\\', '/').replace(/^\.\/|\/$/g, '');
  if (places.includes(wanted)) return [wanted];
  return places.filter((place) => `/${place.toLowerCase()}`.endsWith(`/${wanted.toLowerCase()}`));
}
