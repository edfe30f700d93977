import { mkdirSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import type { MarkBook, MarkEntry } from '../../../course/mark-book.ts';
import { studentsById } from '../../../course/roster-index.ts';
import type { Student } from '../../../course/student.ts';
import type { TableOptions } from '../../../input/table.ts';
import { feedbackFile, feedbackFiles } from '../../../report/feedback.ts';
import { findTeamOrMember } from '../../../report/find-team.ts';
import { renderPage } from '../../../report/html/write-report.ts';
import { gradebookOf } from '../../../report/sheets/gradebook.ts';
import { renderBook } from '../../../report/sheets/render-book.ts';
import { resultsBook } from '../../../report/sheets/results-book.ts';
import type { Book } from '../../../report/sheets/sheet.ts';
import { resultsOf } from '../../../results/results.ts';
import { type Scored, scoreForReport } from '../../../results/score-state.ts';
import { isTrial } from '../../../results/trial-rules.ts';
import { OWN_FILES, REPORT_FILE } from '../../../store/files.ts';
import { marksWith } from '../../../store/marking.ts';
import { type Player, readState, type State } from '../../../store/state.ts';
import { rememberView } from '../../../store/views.ts';
import { atPath, InputError } from '../../../support/errors.ts';
import { foldName } from '../../../support/fold-name.ts';
import { plural } from '../../../support/plural.ts';
import { writeAtomically } from '../../../support/write-file.ts';
import { note, warn } from '../../output.ts';
import { writeOutputFile } from '../../output-file.ts';
import { chooseFormat, type ReportFlags } from './flags.ts';

export async function report(folder: string, flags: ReportFlags): Promise<void> {
  const { fill, column } = flags;
  if ((fill === undefined) !== (column === undefined)) throw new InputError('--fill and --column need each other');
  const scored = scoreForReport(readState(folder), flags);
  if (fill !== undefined && column !== undefined) await writeFilled(scored, fill, column, flags);
  else if (flags.feedback) await writeFeedback(scored, flags);
  else await writeOne(scored, flags);
  const { unfinished } = resultsOf(scored);
  if (unfinished > 0) warn(`the results are provisional: ${unfinished} of the runs are unfinished`);
}

async function writeOne(scored: Required<Scored>, flags: ReportFlags): Promise<void> {
  const { state } = scored;
  const format = chooseFormat(flags);
  if (flags.team !== undefined) {
    const index = findTeamOrMember(state, flags.team);
    const team = state.teams[index];
    const [member] =
      foldName(flags.team) === foldName(team.name) ? [] : studentsById(flags.team, state.settings.roster);
    const book = await marksFor(state, flags);
    const { name, content } = await feedbackFile(await withCrashCauses(scored, [team]), index, book, member);
    return send(content, flags.out ?? defaultPath(scored, name), state, flags);
  }
  if (format === 'html') {
    return send(await renderPage(scored), flags.out ?? defaultPath(scored, REPORT_FILE), state, flags);
  }
  const book = flags.gradebook ? await gradebook(scored, flags) : resultsBook(scored);
  const byDefault = format === 'xlsx' ? defaultPath(scored, `${flags.gradebook ? 'gradebook' : 'report'}.xlsx`) : '-';
  send(await renderBook(book, format), flags.out ?? byDefault, state, flags);
}

async function gradebook(scored: Required<Scored>, flags: ReportFlags): Promise<Book> {
  const { roster, marks } = await readTables(scored.state, flags);
  const book = gradebookOf(scored, roster, marks);
  book.warnings.forEach(warn);
  return book;
}

async function writeFilled(scored: Required<Scored>, path: string, column: string, flags: ReportFlags): Promise<void> {
  const { state } = scored;
  const out = flags.out ?? defaultPath(scored, `filled-${basename(path)}`);
  const [from, to] = [path, out].map((name) => extname(name).toLowerCase() === '.xlsx');
  if (from !== to && out !== '-')
    throw new InputError(`--fill keeps the format of ${path}, so ${out} would be misnamed`);
  const { roster, marks } = await readTables(state, flags);
  const { fillExport } = await import('../../../report/grades/fill-export.ts');
  const request = { file: path, column, roster, marks, ...tableOptions(state, flags) };
  const { content, filled, isTotal, outOf } = await fillExport(scored, request);
  send(content, out, state, flags);
  const figure = isTotal ? 'total' : "program's points";
  const hint = isTotal || state.settings.reportPoints === 0 ? '' : '; --marks gives the total instead';
  note(`"${column}" holds the ${figure} out of ${outOf} for ${plural(filled, 'student')}${hint}`);
}

async function writeFeedback(scored: Required<Scored>, flags: ReportFlags): Promise<void> {
  const { state } = scored;
  const { out, format = 'html' } = flags;
  if (format !== 'html' || out === '-' || /\.(html?|csv|xlsx|md|zip)$/i.test(out ?? '')) {
    throw new InputError('--feedback writes a folder of html pages; give --out a folder, or use --team for one page');
  }
  const book = await marksFor(state, flags);
  const folder = out ?? defaultPath(scored, 'feedback');
  atPath(folder, () => mkdirSync(folder, { recursive: true }));
  rememberView(state.folder, folder);
  const files = feedbackFiles(await withCrashCauses(scored, state.teams), book);
  let pages = 0;
  for await (const { name, content } of files) {
    writeAtomically(join(folder, name), content);
    if (name.endsWith('.html')) pages++;
  }
  note(`Wrote ${plural(pages, 'page')} in ${folder}`);
}

async function withCrashCauses(
  { board, state }: Required<Scored>,
  teams: readonly Player[],
): Promise<Required<Scored>> {
  const { withCrashSentences } = await import('../../../replay/crash-sentences.ts');
  return { board, state: await withCrashSentences(state, teams, note) };
}

async function marksFor(state: State, flags: ReportFlags): Promise<MarkBook> {
  const { roster, marks = [] } = await readTables(state, flags);
  return marksWith(state, roster, marks);
}

async function readTables(
  state: State,
  flags: ReportFlags,
): Promise<{ roster: readonly Student[]; marks?: readonly MarkEntry[] }> {
  const { teamSize, roster: stored } = state.settings;
  const { marks, encoding, gradebook } = flags;
  const { readRoster } = await import('../../../course/roster.ts');
  const roster =
    flags.roster === undefined ? stored : await readRoster(flags.roster, { ...tableOptions(state, flags), teamSize });
  // Where a gradebook has no roster, that is the fault to name, and not each student.
  if (marks === undefined || (gradebook && roster.length === 0)) return { roster };
  const { readGivenMarks } = await import('../../mark-files.ts');
  return { roster, marks: await readGivenMarks(state, roster, { marks, encoding }) };
}

/** A trial of other rules must not replace the file that holds the real grades. */
function defaultPath(scored: Required<Scored>, name: string): string {
  return join(scored.state.folder, isTrial(scored) ? `trial-${name}` : name);
}

function tableOptions({ settings }: State, flags: ReportFlags): TableOptions {
  return { encoding: flags.encoding ?? settings.encoding, warn };
}

function send(content: string | Buffer, path: string, { folder }: State, { roster, marks, fill }: ReportFlags): void {
  if (path === '-') {
    process.stdout.write(content);
    return;
  }
  writeOutputFile(path, content, [...OWN_FILES.map((name) => join(folder, name)), roster, ...(marks ?? []), fill]);
  rememberView(folder, path);
}
