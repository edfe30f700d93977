import { compareAllTeams } from '../../../compare/all-teams.ts';
import { describeAllTeams } from '../../../compare/all-teams-text.ts';
import { compareStored } from '../../../compare/compare-stored.ts';
import { comparisonJson } from '../../../compare/comparison-json.ts';
import { describeChanges } from '../../../compare/comparison-text.ts';
import { compareRuns } from '../../../compare/pairing.ts';
import { kebabCase } from '../../../settings/choices.ts';
import { isRunDirectory } from '../../../store/read-facts.ts';
import { readState } from '../../../store/state.ts';
import { InputError } from '../../../support/errors.ts';
import type { Options } from '../../../tournament/options.ts';
import { print, printJson, warn } from '../../output.ts';
import { runFolder } from '../../run-folder.ts';
import { printComparison } from './print-comparison.ts';

/** Beside these, a flag for each of the generator's sizes. */
export interface CompareFlags extends Options {
  readonly seed: number;
  readonly json?: boolean;
  readonly config?: string;
  readonly untilClear?: boolean;
  readonly margin?: number;
  readonly budget?: number;
  readonly family?: readonly string[];
}

export async function compare(
  first: string,
  second: string | undefined,
  third: string | undefined,
  flags: CompareFlags,
): Promise<void> {
  if (second !== undefined && third === undefined && !isRunDirectory(first) && !isRunDirectory(runFolder(second))) {
    const { comparePrograms } = await import('./compare-programs.ts');
    return await comparePrograms([first, second], flags);
  }
  if (second === undefined && !isRunDirectory(first))
    throw new InputError(`${first} is not a run directory; to compare two programs, name the old one too`);
  const forPlaying = Object.keys(flags).find((flag) => flag !== 'seed' && flag !== 'json');
  if (forPlaying) {
    throw new InputError(`--${kebabCase(forPlaying)} is for playing two programs, and ${first} is a run directory`);
  }
  if (second !== undefined && third !== undefined)
    return printComparison(compareStored(first, [second, third], flags.seed), flags);
  const state = readState(first);
  if (second === undefined) {
    const all = compareAllTeams(state, flags.seed);
    return flags.json ? printJson(all) : print(describeAllTeams(all));
  }
  if (!isRunDirectory(runFolder(second)) && state.teams.some(({ name }) => name === second)) {
    throw new InputError(`name a second team to compare "${second}" with, or give two run directories`);
  }
  const later = readState(runFolder(second));
  const changes = compareRuns(state, later, flags.seed);
  if (state.settings.startedAt > later.settings.startedAt) {
    warn(`${first} is taken as the earlier, but was last played after ${later.folder}; swap them if that is wrong`);
  }
  if (flags.json) printJson({ ...changes, teams: changes.teams.map(comparisonJson) });
  else print(describeChanges(changes, later.settings.problem));
}
