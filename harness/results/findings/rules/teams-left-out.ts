import { teamsLeftOut } from '../../../store/state.ts';
import { plural, someNames } from '../../../support/plural.ts';
import type { Rule } from '../rule.ts';
import { command } from '../wording.ts';

/** Every team that handed something in plays. */
export const leftOutOfLineUp: Rule = ({ state }) => {
  const teams = teamsLeftOut(state);
  if (teams.length === 0) return [];
  return [
    {
      code: 'teams-left-out',
      level: 'decide',
      teams,
      message: `The line-up leaves out ${plural(teams.length, 'team')} of the class with a stored upload: ${someNames(teams)}. They have no grade.`,
      remedy: `${command('run', '--update', '--out', state.folder)} brings them back.`,
    },
  ];
};
