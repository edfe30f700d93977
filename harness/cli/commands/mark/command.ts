import { type Command, Option } from 'commander';
import { examples, repeated } from '../../options.ts';
import { runFolder } from '../../run-folder.ts';
import { settingFlag } from '../../setting-flags.ts';
import type { MarkFlags } from './action.ts';

export function addMark(program: Command): void {
  program
    .command('mark')
    .description("store the reports' marks and comments, or list them")
    .argument('<run>', 'run directory', runFolder)
    .argument('[team]', "a team, by its name or a member's id")
    .option('--give <criterion=points>', 'a mark; may be repeated. With no points, it is taken back', repeated)
    .option('--comment <text>', 'what the students read beside the marks')
    .option('--student <id>', "for this member alone, over the team's marks")
    .addOption(
      new Option(
        '--marks <table...>',
        'marks per team or per student: a column for each criterion, and a comment',
      ).conflicts(['give', 'comment', 'student']),
    )
    .addOption(settingFlag('encoding'))
    .option('--by <name>', 'who marks (default: your login name)')
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples(
        ['mark midterm', 'what each team has, and who is left'],
        ['mark midterm team07 --give algorithm=12 --give design=8 --comment "Clear."', 'mark one report'],
        ['mark midterm --marks first.csv second.xlsx', "store each marker's table"],
      ),
    )
    .action(async (folder: string, team: string | undefined, flags: MarkFlags) =>
      (await import('./action.ts')).mark(folder, team, flags),
    );
}
