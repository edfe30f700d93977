import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { DEFAULT_SEED } from '../scoring/bootstrap.ts';
import { MARKER_FILE } from '../store/files.ts';
import { InputError } from '../support/errors.ts';
import { SEED_RANGE } from '../support/random.ts';
import { examples, integerIn } from './options.ts';
import { print, printJson } from './output.ts';
import { runFolder } from './run-folder.ts';

interface CompareFlags {
  readonly seed: number;
  readonly json?: boolean;
}

export function addCompare(program: Command): void {
  program
    .command('compare')
    .description('tell whether one team is really better than another, or what changed between two runs')
    .argument('<run>', 'run directory', runFolder)
    .argument('<team-or-run>', 'a team in it, or a later run directory')
    .argument('[team]', 'the team to compare the first with')
    .option('--seed <seed>', 'seed of the resampling', integerIn(SEED_RANGE), DEFAULT_SEED)
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples(
        ['compare trial v2 v1', 'is v2 better than v1?'],
        ['compare monday tuesday', 'what changed, on the instances that both runs have'],
      ),
    )
    .action(compare);
}

async function compare(folder: string, second: string, third: string | undefined, flags: CompareFlags): Promise<void> {
  const { readState } = await import('../store/state.ts');
  const { compareRuns, compareTeams } = await import('../report/compare/pairing.ts');
  const { conclusionOf, describeChanges, describeComparison } = await import('../report/compare/comparison-text.ts');
  const run = readState(folder);
  if (third !== undefined) {
    const comparison = compareTeams(run, [second, third], flags.seed);
    if (flags.json) printJson({ ...comparison, sentence: conclusionOf(comparison) });
    else print(describeComparison(comparison));
    return;
  }
  if (!existsSync(join(runFolder(second), MARKER_FILE)) && run.teams.some(({ name }) => name === second)) {
    throw new InputError(`name a second team to compare "${second}" with, or give two run directories`);
  }
  const changes = compareRuns(run, readState(runFolder(second)), flags.seed);
  if (flags.json) printJson(changes);
  else print(describeChanges(changes));
}
