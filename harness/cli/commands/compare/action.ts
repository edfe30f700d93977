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
  second: string,
  third: string | undefined,
  flags: CompareFlags,
): Promise<void> {
  if (third === undefined && !isRunDirectory(first) && !isRunDirectory(runFolder(second))) {
    const { comparePrograms } = await import('./compare-programs.ts');
    return await comparePrograms([first, second], flags);
  }
  const state = readState(first);
  const forPlaying = Object.keys(flags).find((flag) => flag !== 'seed' && flag !== 'json');
  if (forPlaying) {
    throw new InputError(`--${kebabCase(forPlaying)} is for playing two programs, and ${first} is a run directory`);
  }
  if (third !== undefined) return printComparison(state, [second, third], flags);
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
