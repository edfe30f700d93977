import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { teamsLeftOut } from '../../../store/state.ts';
import type { Rule } from '../rule.ts';

/** Every team that handed something in plays. */
export const leftOutOfLineUp: Rule = ({ state }) => {
  const teams = teamsLeftOut(state);
  if (teams.length === 0) return [];
  return [
    {
      code: 'teams-left-out',
      level: 'decide',
      teams,
      message: message('finding.teams-left-out', { count: teams.length, teams: firstNames(teams) }),
      remedy: (to) => message('remedy.teams-left-out', { step: to.run('run', '--update', '--out', state.folder) }),
    },
  ];
};
