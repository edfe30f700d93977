import { GROUPS_FORMULA } from '../../../scoring/groups.ts';
import { someNames } from '../../../support/plural.ts';
import type { Rule } from '../rule.ts';
import { regrade } from '../wording.ts';

/** A package's groups give the points unless a person chose another formula. They cannot place a case from elsewhere. */
export const groupsNotApplied: Rule = (subject) => {
  const { settings, instances, lookup } = subject.state;
  if (!settings.problem.groups || settings.formula?.trim() !== GROUPS_FORMULA || lookup.grouping) return [];
  const outside = instances.filter(({ checking }) => checking?.path === undefined).map(({ name }) => name);
  return [
    {
      code: 'groups-not-applied',
      level: 'decide',
      instances: outside,
      facts: [outside],
      message: `The package's groups have no place for ${someNames(outside)}, so they are not applied and the values are simply added up.`,
      remedy: `To play its own test cases, run ${regrade(subject, '--instances', 'PACKAGE/data/secret')}`,
    },
  ];
};
