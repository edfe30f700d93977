import { someNames } from '../../../support/plural.ts';
import type { Rule } from '../rule.ts';
import { isBlank } from '../stored-files.ts';
import { ignoring } from '../wording.ts';

/** An empty file is no instance. */
export const emptyInstance: Rule = (subject) => {
  const names = subject.state.instances.filter(({ hash }) => isBlank(hash)).map(({ name }) => name);
  if (names.length === 0 || names.length === subject.state.instances.length) return [];
  return [
    {
      code: 'empty-instance',
      level: 'decide',
      instances: names,
      message: `There is nothing in ${someNames(names)}, which counts in every total like any other instance.`,
      remedy: `To leave it out, ${ignoring(subject, names)}`,
    },
  ];
};
