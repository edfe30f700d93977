import type { Student } from '../../course/student.ts';
import type { Scored } from '../../results/results.ts';
import { gradeWarnings, unmarkedWarnings } from './grade-warnings.ts';
import { type Grade, gradesOf } from './grades.ts';
import { resultsBook } from './results-book.ts';
import { type Book, type Sheet, sheetOf } from './sheet.ts';

export interface Gradebook extends Book {
  /** What to look at before handing it in. They are among the notes too. */
  readonly warnings: readonly string[];
}

/** A row for each student, and then the results. `marks` are by student id. Provisional scores are refused. */
export function gradebookOf(
  scored: Required<Scored>,
  roster: readonly Student[],
  marks: ReadonlyMap<string, number>,
): Gradebook {
  const grades = gradesOf(scored, roster, marks);
  const warnings = [...gradeWarnings(scored, grades), ...unmarkedWarnings(grades)];
  const { sheets, notes } = resultsBook(scored);
  return { sheets: [gradeSheet(scored, grades), ...sheets], notes: [...new Set([...warnings, ...notes])], warnings };
}

function gradeSheet({ board: { outOf }, state }: Required<Scored>, grades: readonly Grade[]): Sheet {
  const { programPoints, reportPoints } = state.settings;
  const decimals = 2;
  return sheetOf('Gradebook', grades, [
    { title: 'student id', value: ({ id }) => id },
    { title: 'name', value: ({ name }) => name },
    { title: 'team', value: ({ team }) => team },
    outOf !== programPoints && { title: `raw / ${Number(outOf.toFixed(decimals))}`, decimals, value: ({ raw }) => raw },
    { title: `program / ${programPoints}`, decimals, value: ({ program }) => program },
    reportPoints > 0 && { title: `report / ${reportPoints}`, decimals, value: ({ report }) => report },
    { title: `total / ${programPoints + reportPoints}`, decimals, value: ({ total }) => total },
    { title: 'flags', value: ({ flags }) => flags.join('; ') },
  ]);
}
