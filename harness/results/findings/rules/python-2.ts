import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import type { Rule } from '../rule.ts';
import { storedText } from '../stored-files.ts';

/** What Python 3 says of code that Python 2 would run. */
const WRITTEN_FOR_2 =
  /Missing parentheses in call to '(print|exec)'|name '(raw_input|xrange|basestring|unicode)' is not defined|multiple exception types must be parenthesized/;

/** Python 3 is our default, which the course may never have announced. */
export const python2: Rule = (subject) => {
  const teams = subject.entrants
    .filter(({ submission, failsAll }) => failsAll && submission.program?.language === 'Python')
    .filter(({ failures: [{ result }] }) =>
      WRITTEN_FOR_2.test(`${result.stderr}\n${storedText(subject.state, 'logs', result.buildLog)}`),
    )
    .map(({ name }) => name);
  if (teams.length === 0) return [];
  return [
    {
      code: 'python-2',
      level: 'decide',
      teams,
      message: message('finding.python-2', { teams: firstNames(teams) }),
      remedy: (to) => message('remedy.python-2', { team: teams[0], step: to.replaceProgram(teams[0]) }),
    },
  ];
};
