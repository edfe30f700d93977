import { looseName } from '../loose-name.ts';
import type { Doubt, Rule } from '../rule.ts';
import { regrade } from '../wording.ts';

/** Nobody gets 0 because the roster spells their team in two ways. */
export const splitTeam: Rule = (subject) => {
  const { teams, settings } = subject.state;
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
        message: `"${name}" gets 0 for no upload, but may be the team "${other}", spelt another way on the roster.`,
        remedy: `If so, correct the roster and run ${regrade(subject, '--roster', settings.paths.roster ?? 'FILE')}`,
      },
    ];
  });
};
