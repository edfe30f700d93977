import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { matchAnswers } from '../../../problems/tasks/answer-files.ts';
import { languageTable } from '../../../programs/build/languages.ts';
import { isSource, whyNeverNeeded } from '../../../programs/file-kinds.ts';
import { wasClutter } from '../../../programs/listing/entry.ts';
import { holdsAnswers } from '../../../programs/prepare/answers-program.ts';
import type { Submission } from '../../../store/facts.ts';
import type { Doubt, Rule } from '../rule.ts';

const PROSE = /(^|\/)(readme|notes?|report)[^/]*$|\.md$/i;

/** A team that lacks an answer did not hand it in under a name that we failed to understand, or in a file left unread. */
export const answerLeftOut: Rule = (subject) => {
  const names = subject.state.settings.instances.map(({ name }) => name);
  return subject.entrants.flatMap(({ name, player, failures }): Doubt[] => {
    const instances = failures.filter(({ result }) => result.verdict === 'no-answer').map(({ instance }) => instance);
    const paths = instances.length > 0 ? player.counted.flatMap((upload) => possibleAnswers(upload, names)) : [];
    if (paths.length === 0) return [];
    return [
      {
        code: 'answer-left-out',
        // On a server the team was told at once, and could send the file again.
        level: player.counted.every(({ source }) => source === 'server') ? 'note' : 'decide',
        teams: [name],
        instances,
        facts: [name, instances, paths],
        message: message('finding.answer-left-out', {
          team: name,
          instances: firstNames(instances),
          files: firstNames(paths),
        }),
        remedy: (to) =>
          subject.state.settings.served
            ? message('remedy.answer-left-out.served')
            : message('remedy.answer-left-out', { step: to.correct('teams', 'FOLDER') }),
      },
    ];
  });
};

function possibleAnswers({ program, unused }: Submission, instanceNames: readonly string[]): string[] {
  if (!program || !holdsAnswers(program)) return [];
  const languages = languageTable();
  const unread = unused.filter((file) => !wasClutter(file));
  return [...matchAnswers(program.files, instanceNames).unmatched, ...unread]
    .map(({ path }) => path)
    .filter((path) => !whyNeverNeeded(path) && !isSource(path, languages) && !PROSE.test(path));
}
