import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { groupBy } from '../../../support/group-by.ts';
import type { Doubt, Rule } from '../rule.ts';

/** Each instance counts once. */
export const repeatedInstance: Rule = (subject) => {
  const { instances } = subject.state;
  const groups = [
    ...groupBy(instances, ({ hash, answer, checking }) => JSON.stringify([hash, answer, checking])).values(),
  ];
  // Copies of the only instance change no weight.
  if (groups.length === 1) return [];
  return groups
    .filter(({ length }) => length > 1)
    .map((group): Doubt => {
      const [, ...copies] = group.map(({ name }) => name).sort((a, b) => a.length - b.length);
      const names = group.map(({ name }) => name);
      return {
        code: 'repeated-instance',
        level: 'decide',
        instances: names,
        message: message('finding.repeated-instance', { instances: firstNames(names), count: group.length }),
        remedy: (to) => message('remedy.repeated-instance', { step: to.ignoreInstances(copies) }),
      };
    });
};
