import { someNames } from '../../../support/plural.ts';
import type { Doubt, Rule } from '../rule.ts';

/** A pattern under `ignore` takes no team's only upload by chance. */
export const uploadIgnored: Rule = ({ state: { teams, settings } }) =>
  teams.flatMap(({ name, submission, ignored, exception }): Doubt[] => {
    if (submission !== null || ignored.length === 0 || exception?.disqualified) return [];
    return [
      {
        code: 'upload-ignored',
        level: 'decide',
        teams: [name],
        facts: [name, ignored],
        message: `${name} gets 0 because "ignore" leaves out its upload, ${someNames(ignored)}.`,
        remedy: `If that is not meant, narrow \`ignore: [${settings.ignore.join(', ')}]\` in tournament.yaml and run again.`,
      },
    ];
  });
