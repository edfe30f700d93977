import { message } from '../../../messages/message.ts';
import { hasSideName } from '../../../programs/prepare/side-files.ts';
import { isCountedByFavour } from '../favours.ts';
import type { Doubt, Rule } from '../rule.ts';
import { isBlank, outputOf } from '../stored-files.ts';

/**
 * The last upload counts, even if it fails. But it must have been meant as the program, and an extension must not be
 * what replaced a program that came on time.
 */
export const earlierUpload: Rule = (subject) =>
  subject.entrants.flatMap(({ name, player, submission, failures, failsAll }): Doubt[] => {
    const { submissions, counted, late, exception } = player;
    const before = submissions.slice(0, submissions.indexOf(counted[0]));
    const earlier = before.findLast((upload) => upload.files.length > 0 && !late.includes(upload));
    if (!failsAll || earlier === undefined || exception?.upload !== undefined) return [];
    const { main = '', rejection } = submission.program?.recipe ?? {};
    const isNew = !earlier.files.some(({ path }) => path === main);
    // A module that a partner handed in by itself ends well, and prints nothing.
    const isSilent = failures.every(({ result }) => result.checker !== null && isBlank(outputOf(result)));
    const reason = isCountedByFavour(subject, player)
      ? 'finding.earlier-upload.favour'
      : rejection || (isNew && (hasSideName(main) || isSilent))
        ? 'finding.earlier-upload.unmeant'
        : undefined;
    return [
      {
        code: 'earlier-upload',
        level: reason ? 'decide' : 'note',
        teams: [name],
        message: message(reason ?? 'finding.earlier-upload', {
          team: name,
          last: submission.origin,
          earlier: earlier.origin,
        }),
        remedy: (to) => message('remedy.earlier-upload', { step: to.countUpload(name, earlier) }),
      },
    ];
  });
