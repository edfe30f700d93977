import { isClassUpload } from '../../../course/receipt.ts';
import { teamNameOf } from '../../../course/student.ts';
import { type Message, message } from '../../../messages/message.ts';
import { foldName } from '../../../support/fold-name.ts';
import { looseName } from '../loose-name.ts';
import type { Doubt, Rule } from '../rule.ts';
import { type Entrant, isRelative } from '../subject.ts';
import { sentences } from '../wording.ts';

const STAFF_FILE =
  /^(solutions?|model[ _-]?(solution|answer)|starter([ _-]?code)?|template|skeleton|check(er)?|grader|gen(erator)?|baseline)$/;
/** Where staff keep some of the teams' files apart. With one file in it, it passes for a team's folder. */
const STAFF_FOLDER = /^(late|old|backups?|resubmi\w+|regrades?|extensions?)([ _-]?(uploads|submissions))?$/;
/** What a browser, a file manager or a student adds to the name of a second copy. */
const COPY_MARK = /( ?\(\d+\)|[ ._-]+(copy|old|new|final|fixed|late|updated?|resubmi\w+|backup|v?\d))+$/;

/** Each entrant is one team of the class, once. Any other takes a rank, and may set the best or the worst value. */
export const extraEntrant: Rule = (subject) => {
  const { entrants, state } = subject;
  if (!entrants.some(({ submission }) => isClassUpload(submission))) return [];
  const rostered = new Set(state.settings.roster.map((student) => foldName(teamNameOf(student))));
  const names = new Map(entrants.toReversed().map(({ name }) => [looseName(name), name]));
  const doubtAbout = ({ name: team, submission }: Entrant): Message | undefined => {
    const folded = foldName(team);
    if (rostered.size > 0)
      return rostered.has(folded) ? undefined : message('finding.extra-entrant.unrostered', { team });
    if (!isClassUpload(submission)) return message('finding.extra-entrant.named', { team });
    const original = [folded, folded.replace(COPY_MARK, '')]
      .map((each) => names.get(looseName(each)))
      .find((other) => other !== undefined && other !== team);
    if (original !== undefined) return message('finding.extra-entrant.copy', { team, other: original });
    if (STAFF_FOLDER.test(folded)) return message('finding.extra-entrant.folder', { team });
    return STAFF_FILE.test(folded) ? message('finding.extra-entrant.staff', { team }) : undefined;
  };
  return entrants.flatMap((entrant): Doubt[] => {
    const doubt = doubtAbout(entrant);
    if (doubt === undefined) return [];
    const { name, submission } = entrant;
    return [
      {
        code: 'extra-entrant',
        level: 'decide',
        teams: [name],
        facts: name,
        message: sentences(doubt, message('finding.extra-entrant.effect', { movesOthers: isRelative(subject) })),
        remedy: (to) => message('remedy.leave-out', { step: to.ignore([submission.origin]) }),
      },
    ];
  });
};
