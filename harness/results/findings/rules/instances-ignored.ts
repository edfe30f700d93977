import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { ignoredInstances } from '../../../store/state.ts';
import type { Rule } from '../rule.ts';

export const instancesIgnored: Rule = ({ state }) => {
  const names = ignoredInstances(state);
  if (names.length === 0) return [];
  return [
    {
      code: 'instances-ignored',
      level: 'note',
      instances: names,
      message: message('finding.instances-ignored', { instances: firstNames(names) }),
      remedy: (to) => message('remedy.instances-ignored', { step: to.regrade() }),
    },
  ];
};
