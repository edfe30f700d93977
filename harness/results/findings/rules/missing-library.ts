import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { groupBy } from '../../../support/group-by.ts';
import { missingPackage } from '../missing-package.ts';
import type { Rule } from '../rule.ts';

/** No zero comes from what this machine lacks, unless the course forbids that library. */
export const missingLibrary: Rule = (subject) => {
  const wanted = subject.entrants.flatMap(({ name, failures }) => {
    const library = failures.length > 0 ? missingPackage(subject.state, failures[0].result) : undefined;
    return library === undefined ? [] : { name, library, failures };
  });
  return [...groupBy(wanted, ({ library }) => library)].map(([library, group]) => {
    const teams = group.map(({ name }) => name);
    return {
      code: 'missing-library',
      level: 'decide',
      teams,
      instances: [...new Set(group.flatMap(({ failures }) => failures.map(({ instance }) => instance)))],
      facts: library,
      message: message('finding.missing-library', { library, teams: firstNames(teams) }),
      remedy: (to) => message('remedy.missing-library', { library, step: to.regrade('--fresh') }),
    };
  });
};
