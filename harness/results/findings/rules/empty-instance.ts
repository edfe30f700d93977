import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import type { Rule } from '../rule.ts';
import { isBlank } from '../stored-files.ts';

/** An empty file is no instance. */
export const emptyInstance: Rule = (subject) => {
  const names = subject.state.instances.filter(({ hash }) => isBlank(hash)).map(({ name }) => name);
  if (names.length === 0 || names.length === subject.state.instances.length) return [];
  return [
    {
      code: 'empty-instance',
      level: 'decide',
      instances: names,
      message: message('finding.empty-instance', { instances: firstNames(names) }),
      remedy: (to) => message('remedy.leave-out', { step: to.ignoreInstances(names) }),
    },
  ];
};
