import { readNamedUpload } from '../../intake/named-upload.ts';
import { givenFilesOf, isBuiltIn, type Upload } from '../../intake/upload.ts';
import { taskOf } from '../../problems/tasks/tasks.ts';
import type { ParameterValues } from '../../settings/entrants.ts';
import { languagesOf } from '../../settings/languages.ts';
import type { Parameters, Settings, Submission } from '../../store/facts.ts';
import { InputError } from '../../support/errors.ts';
import { foldName } from '../../support/fold-name.ts';
import { someNames } from '../../support/plural.ts';
import type { Listener } from '../listener.ts';
import { GitCommits } from './git-commits.ts';
import type { Request } from './request.ts';

const MOST_COMBINATIONS = 1000;

export interface Entrants {
  readonly submissions: readonly Submission[];
  readonly commits: Settings['commits'];
}

interface Entrant {
  readonly program: string;
  readonly name?: string;
  readonly values: ParameterValues;
  readonly upload: Upload;
  readonly commit: string | undefined;
}

/** A submission for each entrant that is named, and each combination of its parameters. */
export async function readEntrants(request: Request): Promise<Entrants> {
  const { options, choices, staging, listener } = request;
  if (options.param !== undefined && options.entrants === undefined)
    throw new InputError('--param needs a program to apply to; name one, as in `run mine.cpp --param K=2,3`');
  const git = new GitCommits();
  const entrants: Entrant[] = [];
  for (const written of options.entrants ?? []) {
    const { param, ...entrant } = typeof written === 'string' ? { program: written, param: {} } : written;
    const upload = await readEntrant(entrant.program, request);
    if (choices.sandbox === 'required') warnOfImports(upload, listener);
    const commit = isBuiltIn(upload)
      ? undefined
      : await git.of(
          entrant.program,
          givenFilesOf(upload).map(({ content }) => content),
        );
    entrants.push({ ...entrant, values: { ...options.param, ...param }, upload, commit });
  }
  const entered = entrants.flatMap((entrant) => {
    const { upload, values, commit } = entrant;
    // With `--update` a file's name says whose it is, so two of one name are a mistake.
    const stem = entrant.name ?? (options.update ? upload.uploader.label : distinctName(entrant, entrants));
    return combinationsOf(values).map((parameters) => {
      const shown = Object.entries(parameters).filter(([key]) => entrant.name === undefined || values[key].length > 1);
      const label = shown.length === 0 ? stem : `${stem}:${shown.map((pair) => pair.join('=')).join(',')}`;
      return {
        submission: staging.addUpload({ ...upload, uploader: { ...upload.uploader, label } }, parameters),
        commit,
      };
    });
  });
  const commits = entered.flatMap(({ submission, commit }) => (commit ? [[submission.id, commit]] : []));
  return {
    submissions: entered.map(({ submission }) => submission),
    commits: commits.length > 0 ? Object.fromEntries(commits) : undefined,
  };
}

/** Reads what the user has named to play: a path, or a built-in strategy. */
export function readEntrant(given: string, { choices, problem, listener: { warn } }: Request): Promise<Upload> {
  const strategies = problem.strategies?.all ?? [];
  return readNamedUpload(given, {
    handsIn: taskOf(choices).handsIn,
    languages: languagesOf(choices),
    strategies,
    warn,
  });
}

/** The file's name or, where another program has the same one, its path as given. */
function distinctName({ program, upload }: Entrant, all: readonly Entrant[]): string {
  const { label } = upload.uploader;
  const isNamesake = (other: Entrant): boolean =>
    other.name === undefined && other.program !== program && foldName(other.upload.uploader.label) === foldName(label);
  return all.some(isNamesake) ? program : label;
}

/** Every choice of one value for each parameter. The last parameter changes fastest. */
function combinationsOf(values: ParameterValues): Parameters[] {
  const lists = Object.entries(values).map(([name, list]) => [name, [...new Set(list.map(String))]] as const);
  const count = lists.reduce((product, [, list]) => product * list.length, 1);
  if (count > MOST_COMBINATIONS)
    throw new InputError(`--param: ${count} combinations are too many; at most ${MOST_COMBINATIONS} play at once`);
  let combinations: Parameters[] = [{}];
  for (const [name, list] of lists)
    combinations = combinations.flatMap((chosen) => list.map((value) => ({ ...chosen, [name]: value })));
  return combinations;
}

/** A script that is named is bundled from the disk, which whoever asks for the sandbox may not expect. */
function warnOfImports({ origin, program }: Upload, { warn }: Listener): void {
  const imported = program?.importedFiles ?? [];
  if (imported.length === 0) return;
  warn(
    `${origin} was bundled outside the sandbox, and took in ${someNames(imported)}; ` +
      "give a file that is not your own through --teams, where it can import only its team's files",
  );
}
