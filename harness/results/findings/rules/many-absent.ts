import { deadlineInstant } from '../../../course/lateness.ts';
import { teamsLeftOut } from '../../../store/state.ts';
import { someNames } from '../../../support/plural.ts';
import type { Rule } from '../rule.ts';
import { isMany } from '../subject.ts';
import { regrade } from '../wording.ts';

/** Most of a roster hands something in. When many do not, the roster or the download is the wrong one. */
export const manyAbsent: Rule = (subject) => {
  const { teams, settings } = subject.state;
  const leftOut = teamsLeftOut(subject.state);
  const absent = teams
    .filter(
      ({ name, absence, exception }) => absence === 'no upload' && !exception?.disqualified && !leftOut.includes(name),
    )
    .map(({ name }) => name);
  const due = deadlineInstant(settings.deadline ?? null, settings.timezone ?? null);
  const isStillOpen = settings.served && (due === null || Date.now() < due);
  if (absent.length === 0 || isStillOpen) return [];
  return [
    {
      code: 'no-upload',
      level: absent.length > 1 && isMany(absent.length, teams.length) ? 'decide' : 'note',
      teams: absent,
      message: `${absent.length} of ${teams.length} teams got 0 for handing nothing in: ${someNames(absent)}.`,
      remedy: `If the roster or the download is not this class's latest: ${regrade(subject, '--roster', 'FILE', ...(settings.served ? [] : ['--teams', 'DOWNLOAD']))}`,
    },
  ];
};
