import { emailOf, teamNameOf } from '../course/student.ts';
import type { Scored } from '../results/results.ts';
import { foldName } from '../support/fold-name.ts';
import { safeFileName } from '../support/safe-file-name.ts';
import { renderPage } from './html/write-report.ts';
import { toCsv } from './sheets/csv.ts';
import { sheetOf } from './sheets/sheet.ts';

export interface FeedbackFile {
  readonly name: string;
  readonly content: string;
}

/** Every team's page, one at a time, and then `recipients.csv`, which says whose each is. */
export async function* feedbackFiles(scored: Required<Scored>): AsyncGenerator<FeedbackFile> {
  const { teams, settings } = scored.state;
  const pages = new Map(teams.map(({ name }) => [foldName(name), feedbackName(name)]));
  for (const [index, { name }] of teams.entries())
    yield { name: feedbackName(name), content: await renderPage(scored, index) };
  if (settings.roster.length === 0) return;
  const recipients = sheetOf('Recipients', settings.roster, [
    { title: 'student id', value: ({ id }) => id },
    { title: 'name', value: ({ name }) => name },
    { title: 'email', value: emailOf },
    { title: 'team', value: ({ team }) => team },
    { title: 'page', value: (student) => pages.get(foldName(teamNameOf(student))) ?? null },
  ]);
  yield { name: 'recipients.csv', content: toCsv({ sheets: [recipients], notes: [] }) };
}

export function feedbackName(team: string): string {
  return `feedback-${safeFileName(team)}.html`;
}
