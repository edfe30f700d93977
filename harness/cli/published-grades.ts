import { scoreForReport } from '../results/score-state.ts';
import { DecisionLog } from '../store/decision-log.ts';
import { decisionsOf } from '../store/decisions.ts';
import { publicationOf } from '../store/marking.ts';
import { refuseDamage } from '../store/read-lines.ts';
import { readState } from '../store/state.ts';
import { plural, someNames } from '../support/plural.ts';
import { note } from './output.ts';

/** For the end of a command that may have changed a grade: if students have seen it, the change is stored and named. */
export async function followPublishedGrades(folder: string): Promise<void> {
  const log = new DecisionLog(folder, refuseDamage(folder));
  if (!publicationOf(log.all())) return;
  const { storeGradeChanges } = await import('../report/grades/publication.ts');
  await storeGradeChanges(log, scoreForReport(readState(folder)));
  // A server on the same directory may have stored the change first.
  const changes = decisionsOf(log.all(), 'grade-change').filter(({ at }) => Date.parse(at) >= performance.timeOrigin);
  const students = [...new Set(changes.flatMap(({ grades }) => grades.map(({ student }) => student)))];
  if (students.length > 0)
    note(`This changed ${plural(students.length, 'published grade')}, which students see: ${someNames(students)}`);
}
