import { message } from '../../messages/message.ts';
import { openFindings } from '../../results/findings/review.ts';
import type { Classroom } from '../classroom.ts';
import { Refusal } from '../http/refusal.ts';
import type { Me } from '../shared/api.ts';
import type { TeamDetails } from '../shared/staff-api.ts';
import { codesOf } from '../teams/plan-change.ts';
import { usageOf } from '../teams/quota.ts';
import { courseView, paperView } from '../views/course-view.ts';
import { findingTexts } from '../views/finding-texts.ts';
import { staffTeams } from '../views/overviews.ts';
import { summaryOf } from '../views/submission-view.ts';
import { exceptionForForm } from './exception-form.ts';

/** All that staff may want to know of one team. */
export function teamDetails(classroom: Classroom, me: Me, name: string): TeamDetails {
  const { settings } = classroom;
  const now = classroom.graded.now();
  const team = now.teamNamed(name);
  const row = staffTeams(classroom).find((each) => each.team === name);
  if (team === undefined || row === undefined) throw new Refusal(404, message('staff.no-such-team', { team: name }));
  const findings = openFindings(now).filter(({ teams }) => teams.includes(name));
  return {
    ...row,
    course: courseView(now, team.exception),
    code: codesOf(classroom).get(name) ?? null,
    submissions: team.submissions.map((submission) => summaryOf(classroom, me, { submission, team })).reverse(),
    reports: (classroom.papersByTeam().get(name) ?? [])
      .map((paper) => paperView(paper, settings, team.exception))
      .reverse(),
    findings,
    findingTexts: findingTexts(now, findings),
    instances: now.state.instances.map((instance) => instance.name),
    form: exceptionForForm(classroom, name),
    programPoints: settings.programPoints,
    usage: usageOf(classroom, name),
  };
}
