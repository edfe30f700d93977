import type { Instance } from '../problems/problem.ts';
import type { Settings } from '../store/facts.ts';
import { type State, stateOf } from '../store/state.ts';
import { OUTDATED_FOLDER, removeAnnouncement, setViewsAside } from '../store/views.ts';
import type { DirectoryWriter } from '../store/writer.ts';
import { someNames } from '../support/plural.ts';
import type { Draft } from './draft.ts';
import type { Listener } from './listener.ts';

interface Command {
  readonly settings: Settings;
  readonly draft: Draft;
  readonly instances: readonly Instance[];
}

/** Stores a command's files, then its submissions, and last the settings that put them in play. */
export function storeCommand(
  directory: DirectoryWriter,
  { settings, draft, instances }: Command,
  listener: Listener,
): void {
  for (const instance of instances) {
    if (!directory.blobs.has('instances', instance.hash)) directory.blobs.put('instances', instance.text());
    if (instance.answer !== null) directory.blobs.put('instances', instance.answerText());
  }
  removeAnnouncement(directory.folder);
  if (directory.settings !== undefined) {
    const next = stateOf(
      { folder: directory.folder, results: directory.results, settings, submissions: draft.submissions },
      'drop',
    );
    if (!looksTheSame(stateOf(directory, 'drop'), next)) outdateViews(directory.folder, listener);
  }
  draft.storeIn(directory);
  directory.addSettings(settings);
}

export function outdateViews(folder: string, { note }: Listener): void {
  const moved = setViewsAside(folder);
  if (moved.length > 0) note(`no longer current, so moved to ${folder}/${OUTDATED_FOLDER}: ${someNames(moved)}`);
}

/** Whether a page or a gradebook of the one is still true of the other. */
function looksTheSame(before: State, after: State): boolean {
  const shown = ({ settings, teams }: State): string => {
    const { problem, instances, roster, exceptions, floor, tie, formula, programPoints, reportPoints } = settings;
    const { name, objective, valueName } = problem;
    const scoring = [name, objective, valueName, floor, tie, formula, settings.fullMarks, programPoints, reportPoints];
    const players = teams.map(({ name, absence, notes }) => [name, absence, notes]);
    return JSON.stringify([scoring, instances.map(({ name }) => name), roster, exceptions, players]);
  };
  const results = ({ teams, baseline }: State): unknown[] =>
    [...teams, baseline].flatMap((player) => player?.results ?? []);
  const [old, now] = [results(before), results(after)];
  return shown(before) === shown(after) && old.length === now.length && old.every((result, at) => result === now[at]);
}
