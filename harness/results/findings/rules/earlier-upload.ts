import { exceptionLine } from '../../../course/exceptions.ts';
import { hasSideName } from '../../../programs/prepare/side-files.ts';
import { isCountedByFavour } from '../favours.ts';
import type { Doubt, Rule } from '../rule.ts';
import { withConfigLine } from '../wording.ts';

/**
 * The last upload counts, even if it fails. But it must have been meant as the program, and an extension must not be
 * what replaced a program that came on time.
 */
export const earlierUpload: Rule = (subject) =>
  subject.entrants.flatMap(({ name, player, submission, failsAll }): Doubt[] => {
    const { submissions, counted, late, exception } = player;
    const before = submissions.slice(0, submissions.indexOf(counted[0]));
    const earlier = before.findLast((upload) => upload.files.length > 0 && !late.includes(upload));
    if (!failsAll || earlier === undefined || exception?.upload !== undefined) return [];
    const { main = '', rejection } = submission.program?.recipe ?? {};
    const isNew = !earlier.files.some(({ path }) => path === main);
    const reason = isCountedByFavour(subject, player)
      ? ', counts only through an exception,'
      : rejection || (isNew && hasSideName(main))
        ? ', may not be meant as its program,'
        : '';
    return [
      {
        code: 'earlier-upload',
        level: reason ? 'decide' : 'note',
        teams: [name],
        message: `The last upload of ${name}, ${submission.origin}${reason || ','} ${reason ? 'and ' : ''}fails everywhere, so the team gets 0. It replaced ${earlier.origin}.`,
        remedy: `To count the earlier one, ${withConfigLine(subject, exceptionLine(name, 'upload', earlier.origin))}`,
      },
    ];
  });
