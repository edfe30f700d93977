import { message, type Text } from '../../messages/message.ts';
import { publish, storeGradeChanges, withdraw } from '../../report/grades/publication.ts';
import { provisionalTexts } from '../../report/leaderboard-notes.ts';
import { type Scored, scoreForReport } from '../../results/score-state.ts';
import type { ShownGrade } from '../../store/grade-decisions.ts';
import { publicationOf } from '../../store/marking.ts';
import { awaitsFinals, unfinishedRuns } from '../../store/state.ts';
import type { Classroom } from '../classroom.ts';
import { Refusal } from '../http/refusal.ts';
import type { Snapshot } from '../judging/snapshot.ts';

/** Publishes a server's grades, and keeps the published ones up to date. */
export class Publisher {
  private readonly classroom: Classroom;
  private followed: Snapshot | undefined;

  constructor(classroom: Classroom) {
    this.classroom = classroom;
  }

  publish(by: string): Promise<readonly ShownGrade[]> {
    const { inTurn, decisions, tournament } = this.classroom;
    return inTurn(async () => {
      const scored = scoreForReport(tournament.state());
      const reason = whyNoGrades(scored);
      if (reason) throw new Refusal(409, reason);
      const outcome = await publish(decisions, scored, by);
      if ('grades' in outcome) return outcome.grades;
      throw new Refusal(409, message('refusal.open-findings', { count: outcome.obstacles.findings.length }));
    });
  }

  withdraw(by: string): Promise<boolean> {
    return this.classroom.inTurn(() => withdraw(this.classroom.decisions, by));
  }

  /** Call it in the classroom's turn. Gives the results that the stored grades now agree with, unless they are provisional. */
  async followChanges(): Promise<Snapshot | undefined> {
    const { graded, decisions } = this.classroom;
    if (!publicationOf(decisions.all())) return undefined;
    const snapshot = graded.now();
    if (snapshot !== this.followed) await storeGradeChanges(decisions, snapshot);
    this.followed = snapshot;
    return snapshot;
  }
}

/** Empty if there are grades. For staff. */
export function whyNoGrades(scored: Required<Scored>): Text {
  const { state } = scored;
  if (state.settings.roster.length === 0) return message('publish.no-roster');
  if (awaitsFinals(state)) return message('refusal.finals-waiting');
  return unfinishedRuns(state) > 0 ? message('staff.provisional') : (provisionalTexts(scored)[0] ?? '');
}
