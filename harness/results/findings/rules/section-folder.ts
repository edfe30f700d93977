import { isArchive } from '../../../programs/file-kinds.ts';
import { UNUSED_SOURCE } from '../../../programs/prepare/guesses.ts';
import { someNames } from '../../../support/plural.ts';
import type { Doubt, Rule } from '../rule.ts';
import { regrade } from '../wording.ts';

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
        message: `${name} is graded as one team, but may be a section: ${someNames(others)} in it did not play. Whoever sent those has no grade.`,
        remedy: `If so, put every team's upload directly in one folder and run ${regrade(subject, '--teams', 'FOLDER')}`,
      },
    ];
  });
};
