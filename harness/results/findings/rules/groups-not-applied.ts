import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { GROUPS_FORMULA } from '../../../scoring/groups.ts';
import type { Rule } from '../rule.ts';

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
      message: message('finding.groups-not-applied', { instances: firstNames(outside) }),
      remedy: (to) => message('remedy.groups-not-applied', { step: to.correct('instances', 'PACKAGE/data/secret') }),
    },
  ];
};
