import type { Program } from '../../programs/build/program.ts';
import { holdsAnswers } from '../../programs/prepare/answers-program.ts';
import type { Settings } from '../../store/facts.ts';
import { unlessAborted } from '../../support/in-window.ts';
import type { Tournament } from '../tournament.ts';
import type { Request } from './request.ts';

/** What stored results must have been made with, to count from this revision on. */
export async function currentMachine(
  { facts, runner, signal }: Tournament,
  programs: () => Program[],
  { revision }: Request,
): Promise<Settings['machine']> {
  if (facts.results.isEmpty || runner === undefined) return null;
  const runnable = programs().filter(({ recipe }) => !holdsAnswers(recipe));
  return { ...(await unlessAborted(runner.describe(runnable), signal)), since: revision };
}

/** A server must take uploads while its workers are away, so it does not wait to ask them. */
export async function serverMachine(
  tournament: Tournament,
  programs: () => Program[],
  request: Request,
): Promise<Settings['machine']> {
  if (request.options.queue === undefined) return await currentMachine(tournament, programs, request);
  return request.facts.settings?.machine ?? null;
}
