import { isBlank, type MarkBook } from '../course/mark-book.ts';
import { emailOf, type Student, teamNameOf } from '../course/student.ts';
import { type Scored, scoreForReport } from '../results/score-state.ts';
import { maySeeFinals } from '../store/marking.ts';
import { awaitsFinals } from '../store/state.ts';
import { foldName } from '../support/fold-name.ts';
import { safeFileName } from '../support/safe-file-name.ts';
import { renderPage } from './html/write-report.ts';
import { toCsv } from './sheets/csv.ts';
import { sheetOf } from './sheets/sheet.ts';

export interface FeedbackFile {
  readonly name: string;
  readonly content: string;
}

/**
 * Every team's page, one at a time, and then `recipients.csv`, which says whose each is. A member with marks of their own
 * gets a page of their own, so that team-mates do not read them.
 */
export async function* feedbackFiles(scored: Required<Scored>, book: MarkBook): AsyncGenerator<FeedbackFile> {
  const { teams, settings } = scored.state;
  const pages = new Map<Student, string>();
  for (const [index, { name }] of teams.entries()) {
    const shared = await feedbackFile(scored, index, book);
    yield shared;
    for (const student of settings.roster.filter((each) => foldName(teamNameOf(each)) === foldName(name))) {
      const own = book.hasOwnSheet(student) && (await feedbackFile(scored, index, book, student));
      if (own) yield own;
      pages.set(student, (own || shared).name);
    }
  }
  if (settings.roster.length === 0) return;
  const recipients = sheetOf('Recipients', settings.roster, [
    { title: 'student id', value: ({ id }) => id },
    { title: 'name', value: ({ name }) => name },
    { title: 'email', value: emailOf },
    { title: 'team', value: ({ team }) => team },
    { title: 'page', value: (student) => pages.get(student) ?? null },
  ]);
  yield { name: 'recipients.csv', content: toCsv({ sheets: [recipients], notes: [] }) };
}

/** The page of the team at this index, or of one of its members. It is of the live round until the team may see more. */
export async function feedbackFile(
  scored: Required<Scored>,
  index: number,
  book: MarkBook,
  member?: Student,
): Promise<FeedbackFile> {
  const { state } = scored;
  const team = state.teams[index];
  // A page draws the instances, and could be passed to a team that still has time.
  const live = maySeeFinals(state, team) && !awaitsFinals(state) ? undefined : state.liveRound?.();
  const student = member && book.hasOwnSheet(member) ? member.id : undefined;
  const isMarked = student !== undefined || !isBlank(book.sheetOf(team.name));
  const marks = isMarked ? { ...book.marksOf(team.name, student), outOf: state.settings.reportPoints } : undefined;
  return {
    name: `feedback-${safeFileName(student === undefined ? team.name : `${team.name} for ${student}`)}.html`,
    content: await renderPage(live ? scoreForReport(live) : scored, index, marks),
  };
}
