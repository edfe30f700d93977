import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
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
        message: message('finding.upload-ignored', { team: name, uploads: firstNames(ignored) }),
        remedy: (to) => message('remedy.upload-ignored', { patterns: settings.ignore.join(', '), step: to.regrade() }),
      },
    ];
  });
