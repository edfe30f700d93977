import { LINE_UP } from '../../solvers/line-up.ts';
import type { Language } from '../build/languages.ts';
import type { Entrant } from '../build/program.ts';
import type { Student } from '../course/roster.ts';
import { InputError } from '../support/errors.ts';
import { namedEntrant } from './named-entrant.ts';
import { readTree } from './read-tree.ts';
import { splitClass } from './split-class.ts';
import { type Intake, toEntrant } from './to-entrant.ts';
import { IntakeBudget, type TeamFiles } from './upload.ts';

export interface EntrantSources {
  readonly deadline?: string;
  readonly timezone?: string;
  readonly encoding?: string;
  readonly entrants: readonly string[];
  readonly teams?: string;
  readonly roster?: string;
  readonly uploads?: string;
}

export interface Field {
  readonly entrants: readonly Entrant[];
  readonly roster: readonly Student[];
}

type Warn = (message: string) => void;

/** Everyone who plays: those named and the class, or else the built-in line-up. */
export async function findEntrants(
  sources: EntrantSources,
  languages: readonly Language[],
  warn: Warn,
): Promise<Field> {
  requireCompanions(sources);
  const intake = { languages, budget: new IntakeBudget() };
  const { uploads, roster } =
    sources.teams === undefined ? { uploads: [], roster: [] } : await readClass(sources.teams, sources, intake, warn);
  const names = sources.entrants.length === 0 && sources.teams === undefined ? LINE_UP : sources.entrants;
  const entrants: Entrant[] = [];
  for (const upload of uploads.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    const { files, ...absent } = upload;
    entrants.push(files.length === 0 ? { ...absent, program: null } : await toEntrant(upload, intake));
  }
  for (const name of names) entrants.push(await namedEntrant(name, intake, warn));
  requireDistinctNames(entrants);
  return { entrants, roster };
}

function requireCompanions({ teams, roster, uploads, deadline }: EntrantSources): void {
  if (teams === undefined && (roster ?? uploads) !== undefined)
    throw new InputError('--roster and --uploads need --teams');
  if (deadline !== undefined && uploads === undefined) {
    throw new InputError(
      '--deadline needs --uploads, a log of who uploaded what and when; file times are not evidence',
    );
  }
}

async function readClass(
  teams: string,
  sources: EntrantSources,
  intake: Intake,
  warn: Warn,
): Promise<{ uploads: TeamFiles[]; roster: readonly Student[] }> {
  const source = teams.replace(/(?<=.)[\\/]+$/, '');
  const files = await readTree(source, intake.budget, warn);
  const split = (): TeamFiles[] => {
    const uploads = splitClass(source, files, intake.languages, warn);
    if (uploads.length === 0)
      throw new InputError(`${source}: holds no programs; expected one file or one folder per team`);
    return uploads;
  };
  if (sources.roster === undefined && sources.uploads === undefined) return { uploads: split(), roster: [] };

  const { assignToTeams, pickLastUploads } = await import('./course-rules.ts');
  const { readRoster } = await import('../course/roster.ts');
  const roster =
    sources.roster === undefined
      ? undefined
      : { path: sources.roster, students: await readRoster(sources.roster, { ...sources, teamSize: 4, warn }) };
  if (sources.uploads === undefined)
    return { uploads: roster ? assignToTeams(split(), roster) : [], roster: roster?.students ?? [] };

  const { readUploadLog } = await import('../course/upload-log.ts');
  const { instantReader, latenessTest, timeQuestions } = await import('../course/lateness.ts');
  const { deadline = null, timezone = null } = sources;
  const rules = { roster: [], deadline, timezone, ignore: [], exceptions: {} };
  const rows = await readUploadLog(sources.uploads, { ...sources, warn });
  const [question] = timeQuestions(
    rules,
    rows.map((row) => row.receivedAt),
  );
  if (question) throw new InputError(question);
  const [instantOf, isLate] = [instantReader(timezone), latenessTest(rules, undefined)];
  const entries = rows.map((row) => ({
    ...row,
    time: row.receivedAt,
    instant: instantOf(row.receivedAt),
    late: isLate({ ...row, markedLate: false }),
  }));
  const log = { path: sources.uploads, entries };
  if (sources.deadline === undefined) warn('there is no --deadline, so no upload is late');
  return { uploads: pickLastUploads(source, files, log, roster, warn), roster: roster?.students ?? [] };
}

/** Names that differ only in letter case are one name to most people and some file systems. */
function requireDistinctNames(entrants: readonly Entrant[]): void {
  const seen = new Map<string, Entrant>();
  const clashes = entrants.flatMap((entrant) => {
    const other = seen.get(entrant.name.toLowerCase());
    seen.set(entrant.name.toLowerCase(), entrant);
    return other
      ? `two teams are called "${entrant.name}": ${other.origin} and ${entrant.origin}; rename or remove one`
      : [];
  });
  if (clashes.length > 0) throw new InputError(clashes.join('\n'));
}
