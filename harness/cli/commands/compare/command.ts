import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_SEED } from '../../../scoring/bootstrap.ts';
import { DEFAULT_BUDGET, DEFAULT_MARGIN } from '../../../scoring/sequential.ts';
import { SEED_RANGE } from '../../../support/random.ts';
import { addGeneratorFlags } from '../../generator-flags.ts';
import { examples, integerIn, numberIn } from '../../options.ts';
import { runFolder } from '../../run-folder.ts';
import { addLimitFlags, configFlag, settingFlag } from '../../setting-flags.ts';
import type { CompareFlags } from './action.ts';

export function addCompare(program: Command): void {
  const command = program
    .command('compare')
    .description('tell whether one program is really better than another, or what changed between two runs')
    .usage('NEW OLD | RUN | RUN TEAM TEAM | EARLIER-RUN LATER-RUN [options]')
    .argument('<new|run>', 'the new program, or a run directory', runFolder)
    .argument('[old|team|run]', 'the old program; or a team or version of that run directory, or a later run directory')
    .argument('[team]', 'the team or version to compare that one with')
    .option('--seed <seed>', 'seed of the resampling, and of fresh instances', integerIn(SEED_RANGE), DEFAULT_SEED)
    .option('--json', 'print JSON')
    .optionsGroup('For two programs:')
    .addOption(settingFlag('problem'))
    .option('--instances <file|dir|name>', "instances to play on (default: the problem's own)")
    .option('--out <dir>', 'run directory to play in (default: results/compare)')
    .option('--fresh', 'run both again, whatever is stored')
    .addOption(configFlag());
  addLimitFlags(command)
    .optionsGroup('On fresh instances:')
    .addOption(
      new Option('--until-clear', 'draw instances until the answer is better, worse or equal').conflicts('instances'),
    )
    .option('--margin <percent>', `a smaller difference is equal (default: ${100 * DEFAULT_MARGIN}%)`, parseMargin)
    .option('--budget <instances>', `give up after this many (default: ${DEFAULT_BUDGET})`, integerIn([1, 100_000]));
  addGeneratorFlags(command)
    .addHelpText(
      'after',
      examples(
        ['compare new.cpp old.cpp', 'play both: is new.cpp better?'],
        ['compare new.cpp old.cpp --until-clear', 'keep playing fresh instances until it is clear'],
        ['compare trial v2 v1', 'is v2 better than v1 in the run directory trial?'],
        ['compare trial 5 3', 'is version 5 better than version 3, as `history trial` numbers them?'],
        ['compare trial', 'every pair of its entrants, and their performance profile'],
        ['compare monday tuesday', 'what changed from the earlier run directory to the later'],
      ),
    )
    .action(async (first: string, second: string | undefined, third: string | undefined, flags: CompareFlags) => {
      const { compare } = await import('./action.ts');
      await compare(first, second, third, flags);
    });
}

/** The sign is required, since 0.01 could mean one percent or a hundredth of one. */
function parseMargin(text: string): number {
  if (!text.endsWith('%')) throw new InvalidArgumentError('Expected a percentage with its sign, such as 0.5%.');
  return numberIn([0.0001, 50])(text.slice(0, -1).trim()) / 100;
}
