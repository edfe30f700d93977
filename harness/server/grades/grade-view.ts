import { message } from '../../messages/message.ts';
import { shownVerdict } from '../../messages/shown-verdict.ts';
import { arithmeticOf } from '../../report/arithmetic.ts';
import { gradeHistory, hasGrades, shownGrades } from '../../report/grades/publication.ts';
import { needsDecision, openFindings } from '../../results/findings/review.ts';
import { calculationOf } from '../../scoring/calculation.ts';
import type { Settings } from '../../store/facts.ts';
import { publicationOf } from '../../store/marking.ts';
import type { Classroom } from '../classroom.ts';
import { Refusal } from '../http/refusal.ts';
import type { Snapshot } from '../judging/snapshot.ts';
import type { Me } from '../shared/api.ts';
import type { GradeScale, GradesView, GradeView, Working } from '../shared/grades-api.ts';
import { exceptionText, momentOf, nameOf } from '../views/course-view.ts';
import { staffName } from './marking-view.ts';
import { whyNoGrades } from './publisher.ts';

/** One student's own grade. Nothing in it names another student or team. */
export async function gradeView(classroom: Classroom, me: Me): Promise<GradeView> {
  const snapshot = await classroom.inTurn(() => classroom.publisher.followChanges());
  const { settings, decisions } = classroom;
  const history = gradeHistory(decisions.all(), me.id).map(({ at, ...grade }) => ({
    ...grade,
    when: momentOf(Date.parse(at), settings),
  }));
  const grade = history.at(-1);
  if (snapshot === undefined || grade === undefined) throw new Refusal(403, message('refusal.not-published'));
  const isRegrading = !hasGrades(snapshot);
  return {
    ...grade,
    team: me.team ?? grade.team,
    marks: Object.fromEntries(grade.criteria.map(({ name, points }) => [name, points])),
    outOf: scaleOf(settings),
    working: isRegrading || grade.program === null ? null : workingOf(snapshot, me.team ?? grade.team),
    isRegrading,
    history,
  };
}

/** Every student's, for staff. */
export function gradesView({ graded, settings }: Classroom): GradesView {
  const snapshot = graded.now();
  const publication = publicationOf(snapshot.state.decisions);
  const reason = whyNoGrades(snapshot);
  return {
    published: publication
      ? { by: staffName(publication.by, settings), when: momentOf(Date.parse(publication.at), settings) }
      : null,
    findings: openFindings(snapshot).filter(needsDecision).length,
    reason,
    outOf: scaleOf(settings),
    grades: reason ? [] : shownGrades(snapshot).map((grade) => ({ ...grade, name: nameOf(grade.student, settings) })),
  };
}

function scaleOf({ programPoints: program, reportPoints: report }: Settings): GradeScale {
  return { program, report, total: program + report };
}

function workingOf({ board, state }: Snapshot, team: string): Working | null {
  const row = board.teams.indexOf(team);
  if (row < 0) return null;
  const { results, submission, notes, exception } = state.teams[row];
  const runs = board.instances.map((instance, at) => {
    const result = results[at];
    const [verdict, value, score] = [result?.verdict ?? null, board.values[row][at], board.scores[row][at]];
    const arithmetic = arithmeticOf(
      { verdict, value, score, weight: board.weights?.[at] },
      calculationOf(board, row, at),
      board.rules,
    );
    return { instance, verdict, shownAs: result ? shownVerdict(result) : null, score, arithmetic };
  });
  return {
    valueName: state.settings.problem.valueName,
    runs,
    raw: board.standings.find((standing) => standing.team === team)?.total ?? 0,
    deducted: board.deducted[row],
    outOf: board.outOf,
    upload: submission?.id ?? null,
    notes: [...(submission ? [] : notes), exceptionText(exception, board.outOf)].filter(Boolean),
  };
}
