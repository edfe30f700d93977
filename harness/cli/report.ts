import { extname, join } from 'node:path';
import { type Command, Option } from 'commander';
import type { Book } from '../report/sheets/sheet.ts';
import { OWN_FILES } from '../store/files.ts';
import { InputError } from '../support/errors.ts';
import type { Scored, TrialRules } from '../tournament/results.ts';
import { examples } from './options.ts';
import { warn } from './output.ts';
import { runFolder } from './run-folder.ts';
import { encodingOption, floorOption, formulaOption, fullMarksOption, tieOption } from './shared-options.ts';

const FORMATS = ['html', 'csv', 'xlsx', 'md'] as const;
type Format = (typeof FORMATS)[number];

const EXTENSIONS: Readonly<Record<string, Format>> = {
  '.html': 'html',
  '.htm': 'html',
  '.csv': 'csv',
  '.xlsx': 'xlsx',
  '.md': 'md',
  '.markdown': 'md',
};

interface ReportFlags extends TrialRules {
  readonly format?: Format;
  readonly out?: string;
  readonly team?: string;
  readonly gradebook?: boolean;
  readonly roster?: string;
  readonly marks?: string;
  readonly encoding?: string;
}

export function addReport(program: Command): void {
  program
    .command('report')
    .description("write the results as a page or a spreadsheet, a team's feedback page, or a gradebook")
    .argument('<run>', 'run directory', runFolder)
    .addOption(
      new Option('--format <format>', "default: by --out's extension, else html (csv for a gradebook)").choices(
        FORMATS,
      ),
    )
    .option('--out <file>', 'where to write, or - (default: html and xlsx in the run directory, csv and md printed)')
    .addOption(
      new Option('--team <name>', 'a feedback page that shows no other team').conflicts([
        'gradebook',
        'roster',
        'marks',
      ]),
    )
    .option('--gradebook', 'a row per student; --roster and --marks imply it')
    .addOption(
      new Option('--roster <file>', 'CSV of teams and members (default: the one given to run)').implies({
        gradebook: true,
      }),
    )
    .addOption(
      new Option('--marks <file>', 'CSV of report marks out of 25, per student or per team').implies({
        gradebook: true,
      }),
    )
    .addOption(formulaOption())
    .addOption(fullMarksOption())
    .addOption(floorOption())
    .addOption(tieOption())
    .addOption(encodingOption())
    .addHelpText(
      'after',
      examples(
        ['report midterm --out results.xlsx', 'the standings, scores, profits and runs as a workbook'],
        ['report midterm --team team07', 'a page to send to one team'],
        ['report midterm --roster roster.csv --marks marks.csv --out grades.xlsx', 'the gradebook'],
      ),
    )
    .action(report);
}

async function report(folder: string, flags: ReportFlags): Promise<void> {
  const format = chooseFormat(flags);
  const { readState } = await import('../store/state.ts');
  const { resultsOf, scoreForReport } = await import('../tournament/results.ts');
  const { rememberView } = await import('../store/views.ts');
  const scored = scoreForReport(readState(folder), flags);
  const content = format === 'html' ? await page(scored, flags) : await render(await book(scored, flags), format);
  const { unfinished } = resultsOf(scored);
  if (unfinished > 0) warn(`the results are provisional: ${unfinished} of the runs are unfinished`);

  const { defaultName, deliver } = await import('./destination.ts');
  const isPrinted = flags.out === undefined ? format === 'csv' || format === 'md' : flags.out === '-';
  const inputs = OWN_FILES.map((name) => join(folder, name));
  if (isPrinted) {
    process.stdout.write(content);
    return;
  }
  const path = flags.out ?? join(folder, `${defaultName(flags)}.${format}`);
  deliver(path, content, [...inputs, flags.roster, flags.marks]);
  rememberView(folder, path);
}

function chooseFormat({ format: named, out = '-', team, gradebook }: ReportFlags): Format {
  const extension = extname(out).toLowerCase();
  const implied: Format | undefined = EXTENSIONS[extension];
  if (named && implied && named !== implied) throw new InputError(`--format ${named} does not match the name ${out}`);
  if (!named && !implied && extension !== '') {
    throw new InputError(`${out}: "${extension}" is not one of ${FORMATS.join(', ')}; rename it, or give --format`);
  }
  const format = named ?? implied ?? (gradebook ? 'csv' : 'html');
  if (team !== undefined && format !== 'html') throw new InputError(`--team makes an html page, not ${format}`);
  if (gradebook && format === 'html') throw new InputError('a gradebook can be csv, xlsx or md, not html');
  return format;
}

async function page(scored: Required<Scored>, { team }: ReportFlags): Promise<string> {
  const { renderPage } = await import('../report/html/write-report.ts');
  const { findTeam } = await import('../report/find-team.ts');
  return renderPage(scored, team === undefined ? undefined : findTeam(scored.board.teams, team, scored.state.folder));
}

async function book(scored: Required<Scored>, flags: ReportFlags): Promise<Book> {
  const { resultsBook } = await import('../report/sheets/results-book.ts');
  const results = resultsBook(scored);
  if (!flags.gradebook) return results;
  const { readRoster } = await import('../course/roster.ts');
  const { readMarks } = await import('../course/marks.ts');
  const { gradebookOf } = await import('../report/sheets/gradebook.ts');
  const roster =
    flags.roster === undefined
      ? scored.state.settings.roster
      : await readRoster(flags.roster, { encoding: flags.encoding, teamSize: 4, warn });
  if (roster.length === 0)
    throw new InputError(`${scored.state.folder}: it was run without a roster; give --roster FILE`);
  const marks =
    flags.marks === undefined
      ? new Map<string, number>()
      : await readMarks(flags.marks, roster, { encoding: flags.encoding, outOf: 25, warn });
  const { sheet, warnings } = gradebookOf(scored, roster, marks);
  warnings.forEach(warn);
  return { sheets: [sheet, ...results.sheets], notes: [...warnings, ...results.notes] };
}

async function render(content: Book, format: Exclude<Format, 'html'>): Promise<string | Buffer> {
  if (format === 'csv') return (await import('../report/sheets/csv.ts')).toCsv(content);
  if (format === 'md') return (await import('../report/sheets/markdown.ts')).toMarkdown(content);
  return (await import('../report/sheets/xlsx.ts')).toXlsx(content);
}
