import { isExtensionOvertaken } from '../../../course/lateness.ts';
import { message } from '../../../messages/message.ts';
import type { Doubt, Rule } from '../rule.ts';

/** An extension that ends before the class's deadline gives nothing. If the team then came late, its date is mistyped. */
export const unusedExtension: Rule = ({ state: { teams, settings } }) =>
  teams.flatMap(({ name, exception, late, counted }): Doubt[] => {
    const upload = late.at(-1);
    if (upload === undefined || counted.includes(upload) || exception?.deadline === undefined) return [];
    const rules = { deadline: settings.deadline ?? null, timezone: settings.timezone ?? null };
    if (exception.disqualified || exception.upload !== undefined || !isExtensionOvertaken(rules, exception)) return [];
    return [
      {
        code: 'unused-extension',
        level: 'decide',
        teams: [name],
        facts: [name, exception.deadline],
        message: message('finding.unused-extension', {
          team: name,
          deadline: exception.deadline,
          upload: upload.origin,
        }),
        remedy: (to) => message('remedy.unused-extension', { step: to.changeException(name, 'deadline') }),
      },
    ];
  });
