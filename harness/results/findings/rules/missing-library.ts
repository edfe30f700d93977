import { groupBy } from '../../../support/group-by.ts';
import { someNames } from '../../../support/plural.ts';
import { missingPackage } from '../missing-package.ts';
import type { Rule } from '../rule.ts';
import { regrade } from '../wording.ts';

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
      message: `${library} is neither on this machine nor in the upload, so ${someNames(teams)} could not run and got 0.`,
      remedy: `If the course allows ${library}, install it for all users or add it to the uploads, and run ${regrade(subject, '--fresh')}`,
    };
  });
};
