import { type Command, Option } from 'commander';
import { OBJECTIVES } from '../../../scoring/formula.ts';
import { examples } from '../../options.ts';
import { runFolder } from '../../run-folder.ts';
import { settingFlag } from '../../setting-flags.ts';
import type { ScoreFlags } from './action.ts';

export function addScore(program: Command): void {
  program
    .command('score')
    .description('score a run directory again, or a table of values, without running anything')
    .argument('<source>', 'run directory, or a table with team,instance,value or a row per team', runFolder)
    .option('--explain <team>', "print one team's arithmetic, instance by instance")
    .addOption(
      new Option('--intervals', 'add a 95% interval for each rank, by resampling the instances').conflicts('explain'),
    )
    .option('--json', 'print JSON')
    .optionsGroup('Other rules to try; nothing is stored:')
    .addOption(settingFlag('formula'))
    .addOption(settingFlag('fullMarks'))
    .addOption(settingFlag('floor'))
    .addOption(settingFlag('tie'))
    .addOption(settingFlag('equalWithin'))
    .option('--baseline <team>', 'take this team or row as the baseline, and do not rank it')
    .optionsGroup('For a table, which by default holds whole profits:')
    .addOption(
      new Option('--objective <direction>', 'it holds any real values, and these are better').choices(OBJECTIVES),
    )
    .addOption(new Option('--problem <name|dir>', "take this problem's direction and formula").conflicts('objective'))
    .addOption(settingFlag('encoding'))
    .addHelpText(
      'after',
      examples(
        ['score midterm --floor nonnegative', 'see the standings under another ruling'],
        ['score midterm --formula "3 * z / best"', 'or under another formula'],
        ['score midterm --explain team07', 'answer an appeal'],
        ['score profits.csv', 'score profits from elsewhere'],
        ['score risks.csv --objective min --formula "100 * best / z"', 'or any other values'],
      ),
    )
    .action(async (source: string, flags: ScoreFlags) => {
      const { score } = await import('./action.ts');
      await score(source, flags);
    });
}
