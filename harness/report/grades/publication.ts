// Students are shown stored grades, so none sees a figure from the middle of a regrade. Each later change is stored too.
import { isDeepStrictEqual } from 'node:util';
import { teamNameOf } from '../../course/student.ts';
import type { Finding } from '../../results/api.ts';
import { needsDecision, openFindings } from '../../results/findings/review.ts';
import type { Scored } from '../../results/score-state.ts';
import type { DecisionLog } from '../../store/decision-log.ts';
import type { Decision, DecisionOf } from '../../store/decisions.ts';
import type { ShownGrade } from '../../store/grade-decisions.ts';
import { publicationOf } from '../../store/marking.ts';
import { foldName } from '../../support/fold-name.ts';
import { provisionalReasons } from '../leaderboard-notes.ts';
import { gradesOf } from '../sheets/grades.ts';

/** What must be settled before grades can be published. */
interface Obstacles {
  readonly findings: readonly Finding[];
  /** Why the scores are provisional. */
  readonly reasons: readonly string[];
}

export type Publishing = { readonly grades: readonly ShownGrade[] } | { readonly obstacles: Obstacles };

function obstaclesTo(scored: Required<Scored>): Obstacles | undefined {
  const [findings, reasons] = [openFindings(scored).filter(needsDecision), provisionalReasons(scored)];
  return findings.length + reasons.length > 0 ? { findings, reasons } : undefined;
}

/** Opens the grades to students, unless something stands in the way. Doing it again only stores what has changed. */
export async function publish(log: DecisionLog, scored: Required<Scored>, by: string): Promise<Publishing> {
  const obstacles = obstaclesTo(scored);
  if (obstacles) return { obstacles };
  const grades = shownGrades(scored);
  if (publicationOf(log.all())) await storeGradeChanges(log, scored);
  else await log.add({ kind: 'publication', by, grades });
  return { grades };
}

/** Resolves to whether they were published. */
export async function withdraw(log: DecisionLog, by: string): Promise<boolean> {
  if (!publicationOf(log.all())) return false;
  await log.add({ kind: 'publication', by, grades: null });
  return true;
}

/** Stores the published grades that are no longer right. It waits while the scores are provisional. */
export async function storeGradeChanges(log: DecisionLog, scored: Required<Scored>): Promise<void> {
  if (!publicationOf(log.all()) || !hasGrades(scored)) return;
  const grades = shownGrades(scored);
  if (changesSince(log.all(), grades).length === 0) return;
  // A server and a command may both have seen the change, and only the first to hold the lock stores it.
  await log.addIfNeeded((earlier) => {
    const unstored = changesSince(earlier, grades);
    return unstored.length > 0 ? { kind: 'grade-change', by: '', grades: unstored } : undefined;
  });
}

function changesSince(
  decisions: readonly Decision[],
  grades: readonly ShownGrade[],
): DecisionOf<'grade-change'>['grades'] {
  const last = new Map(decisions.flatMap(gradesIn).map((grade) => [foldName(grade.student), grade]));
  return grades.flatMap((grade) => {
    const before = last.get(foldName(grade.student));
    return before && isSameGrade(before, grade) ? [] : { ...grade, totalBefore: before?.total ?? null };
  });
}

/** Each grade that one student has been shown, oldest first. */
export function gradeHistory(decisions: readonly Decision[], id: string): Array<ShownGrade & { readonly at: string }> {
  const all = decisions.flatMap((decision) =>
    gradesIn(decision)
      .filter(({ student }) => foldName(student) === foldName(id))
      .map((grade) => ({ ...grade, at: decision.at })),
  );
  return all.filter((grade, at) => at === 0 || !isSameGrade(all[at - 1], grade));
}

/** Whether a gradebook can be made. */
export function hasGrades(scored: Required<Scored>): boolean {
  return scored.state.settings.roster.length > 0 && provisionalReasons(scored).length === 0;
}

export function shownGrades(scored: Required<Scored>): ShownGrade[] {
  return gradesOf(scored, scored.state.settings.roster).map((grade) => {
    const { id: student, program, report, bonus, total, criteria, comment, ownComment } = grade;
    return { student, team: teamNameOf(grade), program, report, bonus, total, criteria, comment, ownComment };
  });
}

function gradesIn(decision: Decision): readonly ShownGrade[] {
  return decision.kind === 'publication' || decision.kind === 'grade-change' ? (decision.grades ?? []) : [];
}

/** A team's new name changes no grade. */
function isSameGrade(one: ShownGrade, other: ShownGrade): boolean {
  const parts = ['program', 'report', 'bonus', 'total', 'criteria', 'comment', 'ownComment'] as const;
  return parts.every((part) => isDeepStrictEqual(one[part], other[part]));
}
