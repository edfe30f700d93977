import type { Team } from '../course/choose-submissions.ts';
import { exceptionLine } from '../course/exceptions.ts';
import type { Program } from '../programs/build/program.ts';
import { TIE, WRONG_MAIN } from '../programs/prepare/prepare-program.ts';
import type { Choices } from '../settings/choices.ts';
import type { Settings, StoredProgram, Submission } from '../store/facts.ts';
import type { Facts } from '../store/read-facts.ts';
import { inPlay } from '../store/state.ts';
import { InputError } from '../support/errors.ts';
import { unlessAborted } from '../support/in-window.ts';
import { someNames } from '../support/plural.ts';
import type { Draft } from './draft.ts';
import { type Listener, SILENT } from './listener.ts';
import type { Options } from './options.ts';
import type { Tournament } from './tournament.ts';

/** Gives each submission that counts its program, and tells what was found in those that are new. */
export async function preparePrograms(
  teams: ReadonlyArray<Team<Submission>>,
  draft: Draft,
  choices: Choices,
  facts: Facts,
  { serving }: Options,
  listener: Listener,
): Promise<StoredProgram[]> {
  // A server's pages tell each team its own.
  const { note, warn } = serving ? SILENT : listener;
  const knownMains = Object.values(facts.settings?.exceptions ?? {}).map(({ main }) => main);
  const programs = new Map<string, StoredProgram>();
  const mistakes: string[] = [];
  for (const { name, submission, exception, notes } of teams) {
    // It is in the server's queue, where a slow archive holds up neither the start nor new uploads.
    if (serving && submission?.source === 'server' && submission.program === null) continue;
    const program = submission && (await draft.prepare(submission, choices, exception?.main));
    for (const text of [...notes, ...(submission?.notes ?? []), ...(program?.notes ?? [])]) note(`${name}: ${text}`);
    const rejection = program?.recipe?.rejection;
    // A mistyped exception is no reason for a zero. On a server, a later upload may simply lack that file.
    const isStaffsDoing = submission?.source !== 'server' || !knownMains.includes(exception?.main);
    if (rejection?.startsWith(WRONG_MAIN) && isStaffsDoing) mistakes.push(`${name}: ${rejection}`);
    else if (rejection?.startsWith(TIE)) warn(`${name}: ${rejection}, or write ${exceptionLine(name, 'main', 'FILE')}`);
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

/** What stored results must have been made with, to count from this command on. */
export async function describeMachine(
  { facts, runner, signal }: Tournament,
  { serving, queue }: Options,
  programs: () => Program[],
  command: number,
): Promise<Settings['machine']> {
  if (facts.results.isEmpty || runner === undefined) return null;
  // A server must take uploads while its workers are away.
  if (serving && queue !== undefined) return facts.settings?.machine ?? null;
  return { ...(await unlessAborted(runner.describe(programs()), signal)), since: command };
}
