import { groupBy } from '../../../support/group-by.ts';
import { someNames } from '../../../support/plural.ts';
import type { Doubt, Rule } from '../rule.ts';
import { ignoring } from '../wording.ts';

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
        message: `${someNames(names)} are the same instance, so it counts ${group.length} times in every total.`,
        remedy: `To count it once, ${ignoring(subject, copies)}`,
      };
    });
};
