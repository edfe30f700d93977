import { isDeepStrictEqual } from 'node:util';
import type { Instance } from '../../problems/problem.ts';
import { CHOICE_NAMES } from '../../settings/choices.ts';
import type { Settings } from '../../store/facts.ts';
import { isUnjudged, playersOf, type State, stateOf } from '../../store/state.ts';
import { unknownRecipe } from '../../store/stored-program.ts';
import { removeStandingsAndReport, setViewsAside } from '../../store/views.ts';
import type { DirectoryWriter } from '../../store/writer.ts';
import type { Listener } from '../listener.ts';
import type { Staging } from '../staging.ts';

interface Revision {
  readonly settings: Settings;
  readonly staging: Staging;
  readonly instances: readonly Instance[];
}

/** Stores a revision's files, then its submissions, and last the settings that put them in play. */
export function storeRevision(
  directory: DirectoryWriter,
  { settings, staging, instances }: Revision,
  listener: Listener,
): void {
  const { folder } = directory;
  const next = directory.settings && stateOf({ ...directory, settings, submissions: staging.submissions }, 'drop');
  if (next) requireRecipes(next);
  for (const instance of instances) {
    if (!directory.blobs.has('instances', instance.hash)) directory.blobs.put('instances', instance.text());
    if (instance.answer !== null) directory.blobs.put('instances', instance.answerText());
  }
  removeStandingsAndReport(folder);
  if (next && !looksTheSame(stateOf(directory, 'drop'), next)) setViewsAside(folder, listener.note);
  staging.storeIn(directory);
  directory.addSettings(settings);
}

/** A revision that would need runs that can never be made must not take effect. */
function requireRecipes(next: State): void {
  for (const { name, submission, results } of playersOf(next)) {
    if (submission?.program?.recipe === null && results.some(isUnjudged)) throw unknownRecipe(next.folder, name);
  }
}

/** Whether a page or a gradebook of the one is still true of the other. */
function looksTheSame(before: State, after: State): boolean {
  const shown = ({ settings, instances, teams }: State): string => {
    const choices = CHOICE_NAMES.map((name) => settings[name]);
    const players = teams.map(({ name, absence, notes }) => [name, absence, notes]);
    return JSON.stringify([choices, settings.problem, instances.map(({ name }) => name), settings.roster, players]);
  };
  const results = ({ teams, baseline }: State): unknown[] =>
    [...teams, baseline].flatMap((player) => player?.results ?? []);
  return shown(before) === shown(after) && isDeepStrictEqual(results(before), results(after));
}
