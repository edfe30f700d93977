import { type Command, Option } from 'commander';
import { examples, repeated } from '../../options.ts';
import { runFolder } from '../../run-folder.ts';
import type { ReviewFlags } from './action.ts';

export function addReview(program: Command): void {
  program
    .command('review')
    .description('list the grades that may be wrong, and store what you decide about them')
    .argument('<run>', 'run directory', runFolder)
    .option('--json', 'print JSON')
    .optionsGroup('Deciding, which is stored with who and when:')
    .addOption(
      new Option('--accept <id>', 'this finding needs no change; may be repeated')
        .argParser(repeated)
        .conflicts(['reopen', 'rule']),
    )
    .addOption(new Option('--reopen <id>', 'take back an acceptance').argParser(repeated).conflicts('rule'))
    .option('--rule <team>', "say what this team's runs count as, whatever the judge made of them")
    .option('--instance <name>', 'the instance to rule on; may be repeated (default: all)', repeated)
    .option('--as <outcome>', '"failed", a value, or "judged" to take a ruling back')
    .option('--reason <text>', 'why; a team can read the reason for a ruling on its run')
    .option('--by <name>', 'who decides (default: your login name)')
    .addHelpText(
      'after',
      examples(
        ['review midterm', 'exit status 1 means that a finding is left to decide'],
        ['review midterm --accept 3fa9c21e --reason "numpy is not allowed"', 'the grades are right as they are'],
        ['review midterm --rule team07 --instance big-2 --as failed --reason "printed nan"', 'rule on one run'],
      ),
    )
    .action(async (folder: string, flags: ReviewFlags) => {
      const { review } = await import('./action.ts');
      await review(folder, flags);
    });
}
