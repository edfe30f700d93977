import { type Command, Option } from 'commander';
import { RESULTS_FOLDER } from '../../../store/new-folder.ts';
import { examples, integerIn, repeated } from '../../options.ts';
import { runFolder } from '../../run-folder.ts';
import type { HistoryFlags } from './action.ts';

export function addHistory(program: Command): void {
  program
    .command('history')
    .description('list every version that has played, against the best ever, and show where one loses')
    .argument('[run]', `run directory (default: the runs without --out, in ${RESULTS_FOLDER}/)`, runFolder)
    .option('--team <name>', "list only this entrant's versions")
    .option('--json', 'print JSON')
    .optionsGroup('Where it loses:')
    .option('--show <version>', 'the version to look into, by number or label (default: the newest)')
    .option('--worst <n>', 'how many of its worst instances to list', integerIn([0, 100_000]), 5)
    .option('--group-by <feature>', 'compare the versions on each group of instances')
    .option(
      '--where <condition>',
      'count only the instances that meet it, such as family=tight or "stores>=100"; may be repeated',
      repeated,
    )
    .optionsGroup('An old version:')
    .addOption(
      new Option('--source <version>', 'print its source').conflicts(['json', 'team', 'show', 'groupBy', 'where']),
    )
    .option('--out <path>', 'write the source to this new file or folder instead')
    .addHelpText(
      'after',
      examples(
        ['history trial', 'every version played with `run … --out trial`'],
        ['history trial --group-by stores --where family=tight', 'see which sizes got better or worse'],
        ['history trial --source 3 --out old.cpp', 'take version 3 out again'],
        ['compare trial 5 3', 'is version 5 really better than version 3?'],
      ),
    )
    .action(async (folder: string | undefined, flags: HistoryFlags) => {
      const { history } = await import('./action.ts');
      history(folder ?? RESULTS_FOLDER, flags);
    });
}
