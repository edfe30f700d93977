import type { ReportMarks } from '../../course/mark-book.ts';
import type { RubricSettings } from '../../course/rubric.ts';
import { teamNameOf } from '../../course/student.ts';
import { storedMarks } from '../../store/marking.ts';
import type { State } from '../../store/state.ts';
import { groupBy } from '../../support/group-by.ts';
import { inert } from '../../support/inert-text.ts';
import { someNames } from '../../support/plural.ts';
import { textTable } from '../text-table.ts';

/** What `mark --json` lists: each team, and after it each member who has a sheet of their own. */
export interface MarkRow extends ReportMarks {
  readonly team: string;
  readonly student: string | null;
  /** Who last changed the sheet. */
  readonly by: string | null;
}

const LONGEST_EXCERPT = 40;

export function markRows(state: State): MarkRow[] {
  const book = storedMarks(state);
  const apart = groupBy(
    state.settings.roster.filter((student) => book.hasOwnSheet(student)),
    teamNameOf,
  );
  return state.teams.flatMap(({ name: team }) =>
    [undefined, ...(apart.get(team) ?? []).map(({ id }) => id)].map((student) => ({
      team,
      student: student ?? null,
      ...book.marksOf(team, student),
      by: book.entriesOf(team, student).at(-1)?.by ?? null,
    })),
  );
}

export function describeMarks(rows: readonly MarkRow[], { rubric, reportPoints }: RubricSettings): string {
  const figures = [...rubric, { name: 'Report', points: reportPoints }].map(
    ({ name, points }) => [`${name} / ${points}`, 'right'] as const,
  );
  const cells = rows.map(({ team, student, criteria, report, by, comment, ownComment }) => [
    student === null ? team : `  ${student}`,
    ...rubric.map((_, at) => String(criteria[at]?.points ?? '')),
    String(report ?? ''),
    by ?? '',
    excerptOf(student === null ? comment : ownComment),
  ]);
  const left = rows.filter(({ student, report }) => student === null && report === null).map(({ team }) => team);
  const summary = left.length > 0 ? [inert(`Without a team's mark: ${someNames(left)}`)] : [];
  return [textTable([['Team', 'left'], ...figures, ['By', 'left'], ['Comment', 'left']], cells), ...summary].join('\n');
}

function excerptOf(comment: string): string {
  const letters = [...comment.replace(/\s+/g, ' ')];
  return letters.length > LONGEST_EXCERPT ? `${letters.slice(0, LONGEST_EXCERPT).join('')}…` : letters.join('');
}
