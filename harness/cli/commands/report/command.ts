import { type Command, Option } from 'commander';
import { examples, repeated } from '../../options.ts';
import { runFolder } from '../../run-folder.ts';
import { settingFlag } from '../../setting-flags.ts';
import { REPORT_FORMATS, type ReportFlags } from './flags.ts';

const GRADES = ['gradebook', 'roster', 'fill'];

export function addReport(program: Command): void {
  program
    .command('report')
    .description("write the results as a page or a spreadsheet, the teams' feedback pages, or a gradebook")
    .argument('<run>', 'run directory', runFolder)
    // As a variadic flag, --marks would swallow a run directory that comes after it.
    .argument('[tables...]', 'more tables for --marks')
    .addOption(
      new Option('--format <format>', "default: by --out's extension, else html (csv for a gradebook)").choices(
        REPORT_FORMATS,
      ),
    )
    .option('--out <path>', 'where to write, or - (default: html and xlsx in the run directory, csv and md printed)')
    .addOption(settingFlag('formula'))
    .addOption(settingFlag('fullMarks'))
    .addOption(settingFlag('floor'))
    .addOption(settingFlag('tie'))
    .optionsGroup('Feedback, a page that shows no other team:')
    .addOption(new Option('--team <name>', "for one team, by its name or a student's id").conflicts(GRADES))
    .addOption(
      new Option('--feedback', 'for all teams, in the folder --out (default: feedback in the run directory)').conflicts(
        [...GRADES, 'team'],
      ),
    )
    .optionsGroup('Grades:')
    .option('--gradebook', 'a row per student; --roster and --marks imply it')
    .addOption(
      new Option('--roster <table>', 'teams and members (default: the one given to run)').implies({ gradebook: true }),
    )
    .option(
      '--marks <table>',
      'marks and comments, per student or per team, over those that `mark` stored; may be repeated',
      repeated,
    )
    .addOption(
      new Option('--fill <export>', "a course site's own gradebook, to give back with one column filled").conflicts(
        'format',
      ),
    )
    .option('--column <name>', "the column to fill: with the total or, until there are marks, the program's points")
    .addOption(settingFlag('encoding'))
    .addHelpText(
      'after',
      examples(
        ['report midterm --out results.xlsx', 'the standings, scores, profits and runs as a workbook'],
        ['report midterm --feedback', 'a page to send to each team'],
        ['report midterm --marks marks.csv --out grades.xlsx', 'the gradebook'],
        ['report midterm --marks marks.csv --fill canvas.csv --column Midterm --out import.csv', 'for the course site'],
      ),
    )
    .action(async (folder: string, tables: string[], flags: ReportFlags, command: Command) => {
      if (tables.length > 0 && flags.marks === undefined)
        command.error(`error: too many arguments for 'report': ${tables[0]}`);
      const marks = flags.marks && [...flags.marks, ...tables];
      const gradebook = flags.gradebook || (marks !== undefined && flags.team === undefined && !flags.feedback);
      await (await import('./action.ts')).report(folder, { ...flags, marks, gradebook });
    });
}
