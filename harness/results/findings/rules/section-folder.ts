import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { isArchive } from '../../../programs/file-kinds.ts';
import { UNUSED_SOURCE } from '../../../programs/prepare/guesses.ts';
import type { Doubt, Rule } from '../rule.ts';

const SECTION_NAME =
  /^(sec|sect|section|class|lab|tutorial|recitation)[ _-]*(\d+[a-z]?|[ _-][a-z]\d*)$|^(mon|tues|wednes|thurs|fri)day|^(morning|afternoon|evening)|班$/i;

/** Each folder of a download is one team's. With a roster, a section's folder is already a team that it lacks. */
export const sectionFolder: Rule = (subject) => {
  if (subject.state.settings.roster.length > 0) return [];
  return subject.entrants.flatMap(({ name, submission }): Doubt[] => {
    if (submission.source !== 'class' || !SECTION_NAME.test(name)) return [];
    const others = (submission.program?.guesses?.leftOut ?? [])
      .filter(({ path, reason }) => reason === UNUSED_SOURCE || isArchive(path))
      .map(({ path }) => path);
    if (others.length === 0) return [];
    return [
      {
        code: 'section-folder',
        level: 'decide',
        teams: [name],
        message: message('finding.section-folder', { team: name, files: firstNames(others) }),
        remedy: (to) => message('remedy.section-folder', { step: to.correct('teams', 'FOLDER') }),
      },
    ];
  });
};
