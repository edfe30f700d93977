import { message } from '../../../messages/message.ts';
import { looseName } from '../loose-name.ts';
import type { Doubt, Rule } from '../rule.ts';

/** Nobody gets 0 because the roster spells their team in two ways. */
export const splitTeam: Rule = (subject) => {
  const { teams } = subject.state;
  const absent = teams.filter(({ absence }) => absence === 'no upload');
  if (absent.length === 0) return [];
  const playing = new Map(subject.entrants.map(({ name }) => [looseName(name), name]));
  return absent.flatMap(({ name }): Doubt[] => {
    const other = playing.get(looseName(name));
    if (other === undefined) return [];
    return [
      {
        code: 'split-team',
        level: 'decide',
        teams: [name],
        message: message('finding.split-team', { team: name, other }),
        remedy: (to) => message('remedy.split-team', { step: to.reload('roster') }),
      },
    ];
  });
};
