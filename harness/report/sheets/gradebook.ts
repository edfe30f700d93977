import type { MarkEntry } from '../../course/mark-book.ts';
import type { Student } from '../../course/student.ts';
import type { Scored } from '../../results/score-state.ts';
import { gradeWarnings, unmarkedWarnings } from './grade-warnings.ts';
import { type Grade, gradesOf } from './grades.ts';
import { resultsBook } from './results-book.ts';
import { type Book, type Sheet, sheetOf } from './sheet.ts';

export interface Gradebook extends Book {
  /** What to look at before handing it in. They are among the notes too. */
  readonly warnings: readonly string[];
}

/** A row for each student, and then the results. `marks` go over the stored ones. Provisional scores are refused. */
export function gradebookOf(
  scored: Required<Scored>,
  roster: readonly Student[],
  marks: readonly MarkEntry[] = [],
): Gradebook {
  const grades = gradesOf(scored, roster, marks);
  const warnings = [...gradeWarnings(scored, grades), ...unmarkedWarnings(grades)];
  const { sheets, notes } = resultsBook(scored);
  return { sheets: [gradeSheet(scored, grades), ...sheets], notes: [...new Set([...warnings, ...notes])], warnings };
}

function gradeSheet({ board: { outOf }, state }: Required<Scored>, grades: readonly Grade[]): Sheet {
  const { programPoints, reportPoints, rubric } = state.settings;
  const decimals = 2;
  return sheetOf('Gradebook', grades, [
    { title: 'student id', value: ({ id }) => id },
    { title: 'name', value: ({ name }) => name },
    { title: 'team', value: ({ team }) => team },
    outOf !== programPoints && { title: `raw / ${Number(outOf.toFixed(decimals))}`, decimals, value: ({ raw }) => raw },
    { title: `program / ${programPoints}`, decimals, value: ({ program }) => program },
    ...rubric.map(({ name, points }, at) => ({
      title: `${name} / ${points}`,
      decimals,
      value: ({ criteria }: Grade) => criteria[at]?.points ?? null,
    })),
    reportPoints > 0 && { title: `report / ${reportPoints}`, decimals, value: ({ report }) => report },
    grades.some(({ bonus }) => bonus > 0) && { title: 'bonus', decimals, value: ({ bonus }) => bonus },
    { title: `total / ${programPoints + reportPoints}`, decimals, value: ({ total }) => total },
    { title: 'flags', value: ({ flags }) => flags.join('; ') },
    grades.some(commentOf) && { title: 'comment', value: commentOf },
  ]);
}

/** On one line, as every other cell is. */
function commentOf({ comment, ownComment }: Grade): string {
  return [comment, ownComment].join(' ').replace(/\s+/g, ' ').trim();
}
