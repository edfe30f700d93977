import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { teamsLeftOut } from '../../../store/state.ts';
import type { Rule } from '../rule.ts';
import { isMany } from '../subject.ts';

/** Most of a roster hands something in. When many do not, the roster or the download is the wrong one. */
export const manyAbsent: Rule = (subject) => {
  const { teams, settings } = subject.state;
  const leftOut = teamsLeftOut(subject.state);
  const absent = teams
    .filter(
      ({ name, absence, exception }) => absence === 'no upload' && !exception?.disqualified && !leftOut.includes(name),
    )
    .map(({ name }) => name);
  if (absent.length === 0 || subject.takesUploads) return [];
  return [
    {
      code: 'no-upload',
      level: absent.length > 1 && isMany(absent.length, teams.length) ? 'decide' : 'note',
      teams: absent,
      message: message('finding.no-upload', { count: absent.length, all: teams.length, teams: firstNames(absent) }),
      remedy: (to) =>
        settings.served
          ? message('remedy.no-upload.served', { step: to.reload('roster') })
          : message('remedy.no-upload', { step: to.regrade('--roster', 'FILE', '--teams', 'DOWNLOAD') }),
    },
  ];
};
