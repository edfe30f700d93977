import type { MarkEntry } from '../../course/mark-book.ts';
import { fillSiteGradebook } from '../../course/site-gradebook.ts';
import type { Student } from '../../course/student.ts';
import type { TableOptions } from '../../input/table.ts';
import type { Scored } from '../../results/score-state.ts';
import { gradeWarnings, unmarkedWarnings } from '../sheets/grade-warnings.ts';
import { gradesOf } from '../sheets/grades.ts';

export interface FillRequest extends TableOptions {
  readonly file: Parameters<typeof fillSiteGradebook>[0];
  readonly column: string;
  readonly roster: readonly Student[];
  /** Those of `--marks`, if it is given. */
  readonly marks?: readonly MarkEntry[] | undefined;
}

export interface FilledExport {
  readonly content: Buffer;
  /** How many students got a figure. */
  readonly filled: number;
  /** Totals once there are marks, and until then the program's points. Both include a bonus. */
  readonly isTotal: boolean;
  readonly outOf: number;
}

/** A course site's own gradebook with one column filled, for `report --fill` and the staff's page. */
export async function fillExport(scored: Required<Scored>, request: FillRequest): Promise<FilledExport> {
  const { file, column, roster, marks, warn } = request;
  const { settings, decisions } = scored.state;
  const all = gradesOf(scored, roster, marks);
  const isTotal = marks !== undefined || decisions.some(({ kind }) => kind === 'mark');
  const grades = new Map(
    all.map(({ id, total, program, bonus }) => [id, isTotal ? total : program === null ? null : program + bonus]),
  );
  const outOf = settings.programPoints + (isTotal ? settings.reportPoints : 0);
  for (const warning of [...gradeWarnings(scored, all), ...(isTotal ? unmarkedWarnings(all) : [])]) warn(warning);
  return { ...(await fillSiteGradebook(file, column, { roster, grades, outOf }, request)), isTotal, outOf };
}
