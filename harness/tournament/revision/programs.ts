import type { Team } from '../../course/choose-submissions.ts';
import { exceptionLine } from '../../course/exceptions.ts';
import { english } from '../../messages/english.ts';
import { hasCode } from '../../messages/message.ts';
import { listed } from '../../programs/paths.ts';
import { UNUSED_SOURCE } from '../../programs/prepare/guesses.ts';
import type { StoredProgram, Submission } from '../../store/facts.ts';
import type { Facts } from '../../store/read-facts.ts';
import { inPlay } from '../../store/state.ts';
import { InputError } from '../../support/errors.ts';
import { someNames } from '../../support/plural.ts';
import { SILENT } from '../listener.ts';
import type { Request } from './request.ts';

/** Gives each submission that counts its program, and tells what was found in those that are new. */
export async function prepareAllPrograms(
  teams: ReadonlyArray<Team<Submission>>,
  { staging, choices, facts, listener: { note, warn } }: Request,
): Promise<StoredProgram[]> {
  const knownMains = Object.values(facts.settings?.exceptions ?? {}).map(({ main }) => main);
  const programs = new Map<string, StoredProgram>();
  const mistakes: string[] = [];
  for (const { name, submission, counted, exception, notes } of teams) {
    const prepared: StoredProgram[] = [];
    for (const upload of counted) prepared.push(await staging.prepare(upload, choices, exception?.main));
    for (const text of [...notes, ...[...counted, ...prepared].flatMap((each) => each.notes)])
      note(`${name}: ${english(text)}`);
    const program = prepared.at(-1);
    const rejection = program?.recipe?.rejection;
    // A mistyped exception stops the command, since it would give the team a zero.
    // On a server, a later upload may simply lack that file.
    const isStaffsDoing = submission?.source !== 'server' || !knownMains.includes(exception?.main);
    const wrongMain = program && isStaffsDoing ? whyMainIsWrong(program) : undefined;
    if (wrongMain) mistakes.push(`${name}: ${wrongMain}`);
    else if (hasCode(program?.recipe?.rejectionReason, 'main.tie'))
      warn(`${name}: ${rejection}, or write ${exceptionLine(name, 'main', 'FILE')}`);
    else if (rejection) warn(`${name}: ${rejection}`);
    if (program) programs.set(name, program);
  }
  if (mistakes.length > 0) throw new InputError(mistakes.join('\n'));
  const rebuilt = builtOtherwiseBefore(facts, programs);
  if (rebuilt.length > 0) {
    warn(
      `release 1 built ${someNames(rebuilt)} with a --compiler or languages that it did not store, and this command ` +
        'builds them otherwise; repeat it with the same ones to keep their results',
    );
  }
  return [...programs.values()];
}

/** Says nothing, since the pages tell each team its own. Uploads in the queue are left to it: an archive may be slow. */
export function prepareServedPrograms(
  teams: ReadonlyArray<Team<Submission>>,
  request: Request,
): Promise<StoredProgram[]> {
  const unqueued = teams.filter(({ submission }) => submission?.source !== 'server' || submission.program !== null);
  return prepareAllPrograms(unqueued, { ...request, listener: SILENT });
}

/** An exception that names no file of the upload does no harm where there is only one program to choose. */
function whyMainIsWrong({ recipe, guesses, files }: StoredProgram): string | undefined {
  if (hasCode(recipe?.rejectionReason, 'main.exception-unclear')) return recipe?.rejection ?? undefined;
  if (guesses?.missingMain === undefined) return undefined;
  if (guesses.mains.length === 1 && !guesses.leftOut.some(({ reason }) => reason === UNUSED_SOURCE)) return undefined;
  return `the exception's main file ${guesses.missingMain} is not among the sources: ${english(listed(files.map(({ path }) => path)))}`;
}

function builtOtherwiseBefore(
  { settings, submissions }: Facts,
  programs: ReadonlyMap<string, StoredProgram>,
): string[] {
  const hashes = ({ files }: StoredProgram): string => files.map(({ hash }) => hash).join();
  return (settings ? inPlay(settings, submissions) : []).flatMap(({ uploader: { label }, program: before }) => {
    const now = programs.get(label);
    return now && before?.recipe === null && before.key !== now.key && hashes(before) === hashes(now) ? label : [];
  });
}
