import { ignoredInstances } from '../../../store/state.ts';
import { someNames } from '../../../support/plural.ts';
import type { Rule } from '../rule.ts';

export const instancesIgnored: Rule = ({ state }) => {
  const names = ignoredInstances(state);
  if (names.length === 0) return [];
  return [
    {
      code: 'instances-ignored',
      level: 'note',
      instances: names,
      message: `Nobody is graded on the instances ignored: ${someNames(names)}.`,
      remedy: 'To count them, take them out of "ignore" in tournament.yaml.',
    },
  ];
};
