import { hasFinals } from '../../store/finals.ts';
import type { Classroom } from '../classroom.ts';
import type { Me } from '../shared/api.ts';
import type { Session } from '../shared/session.ts';
import { sampleInstances } from '../task/samples.ts';

export function sessionView(classroom: Classroom, me: Me): Session {
  const { problem, formTeams, reportPoints, reportDeadline } = classroom.settings;
  return {
    ...me,
    assignment: problem.name,
    formTeams,
    hasFinals: hasFinals(classroom.settings),
    hasSamples: sampleInstances(classroom).length > 0,
    hasReport: reportPoints > 0 || reportDeadline !== undefined,
  };
}
