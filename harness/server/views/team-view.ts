import { english } from '../../messages/english.ts';
import { taskOf } from '../../problems/tasks/tasks.ts';
import type { Classroom, Member } from '../classroom.ts';
import type { Snapshot } from '../judging/snapshot.ts';
import type { TeamView } from '../shared/api.ts';
import { sampleInstances } from '../task/samples.ts';
import { usageOf } from '../teams/quota.ts';
import { courseView, exceptionText, momentOf, nameOf, paperView } from './course-view.ts';
import { finalsFor } from './final-view.ts';
import { snapshotFor, submissionView, summaryOf } from './submission-view.ts';

export function teamView(classroom: Classroom, me: Member): TeamView {
  const { settings } = classroom;
  const team = classroom.live.now().teamNamed(me.team);
  const { late, upload, disqualified } = team?.exception ?? {};
  const snapshot = snapshotFor(classroom, me);
  const course = courseView(snapshot, team?.exception);
  const decision = exceptionText(team?.exception, course.outOf);
  const next = classroom.nextUploadAt(me.team);
  const uploads = team?.submissions.map((submission) => ({ submission, team })).reverse() ?? [];
  return {
    course,
    team: me.team,
    seesFinals: finalsFor(classroom, me) !== undefined,
    members: classroom.membersOf(me.team).map((id) => nameOf(id, settings)),
    standing: course.leaderboard === 'hidden' ? null : standingOf(snapshot, me.team),
    submissions: uploads.map((owned) => summaryOf(classroom, me, owned)),
    newest: uploads.length > 0 ? submissionView(classroom, me, uploads[0]) : null,
    reports: (classroom.papersByTeam().get(me.team) ?? [])
      .map((paper) => paperView(paper, settings, team?.exception))
      .reverse(),
    exception: english(decision),
    decision,
    uploading: {
      counts: taskOf(settings).handsIn === 'program' ? 'last' : `${settings.keep}-answer`,
      isLateAllowed: late === 'allowed',
      isPinned: upload !== undefined && taskOf(settings).handsIn === 'program',
      isDisqualified: disqualified === true,
      next: next === null ? null : momentOf(next, settings),
      usage: usageOf(classroom, me.team),
      hasSamples: sampleInstances(classroom).length > 0,
    },
  };
}

function standingOf({ standings }: Snapshot, team: string): TeamView['standing'] {
  const own = standings.find((standing) => standing.team === team);
  return own ? { rank: own.rank, total: own.total, teams: standings.length } : null;
}
