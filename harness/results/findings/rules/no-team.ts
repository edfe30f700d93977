import { teamNameOf } from '../../../course/student.ts';
import { message } from '../../../messages/message.ts';
import type { Rule } from '../rule.ts';
import { withAside } from '../wording.ts';

/** Where students form their own teams, one who never joined any could hand in nothing, and may have worked with one. */
export const noTeam: Rule = ({ state: { settings }, takesUploads }) => {
  const students = settings.formTeams && !takesUploads ? settings.roster.filter(({ team }) => team === '') : [];
  if (students.length === 0) return [];
  return [
    {
      code: 'no-team',
      level: 'decide',
      teams: students.map(teamNameOf),
      message: message('finding.no-team', { students: students.map(({ id, name }) => withAside(id, name)) }),
      remedy: (to) => message('remedy.no-team', { page: to.teamlessPage() }),
    },
  ];
};
