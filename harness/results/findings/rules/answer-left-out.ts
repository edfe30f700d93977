import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { matchAnswers, mayBeAnswer, meantAnswersTo } from '../../../problems/tasks/answer-files.ts';
import { wasClutter } from '../../../programs/listing/entry.ts';
import { holdsAnswers } from '../../../programs/prepare/answers-program.ts';
import type { Submission } from '../../../store/facts.ts';
import type { Doubt, Rule } from '../rule.ts';

const PROSE = /(^|\/)(readme|notes?|report)[^/]*$|\.md$/i;

/**
 * An upload that lacks an answer does not hold it under a name that we failed to understand, or in a file left unread.
 * That matters even if an earlier upload has one, since this one may be better.
 */
export const answerLeftOut: Rule = ({ state, entrants }) => {
  const names = state.settings.instances.map(({ name }) => name);
  const answersIn = meantAnswersTo(state.settings.instances);
  return entrants.flatMap(({ name, player, failures }): Doubt[] => {
    const failed = failures.map(({ instance }) => instance);
    const notRuled = state.instances.filter((_, at) => !player.results[at]?.overruled).map(({ name }) => name);
    const doubted = player.counted.flatMap((upload) => {
      // On a server the team was told at once, and could send the file again.
      const isTold = upload.source === 'server';
      const wanted = isTold ? failed : notRuled;
      const paths = wanted.length > 0 ? possibleAnswers(upload, names) : [];
      if (paths.length === 0) return [];
      const answered = answersIn(upload.program?.files ?? []);
      const missing = wanted.filter((instance) => !answered.has(instance));
      return missing.length > 0 ? { paths, missing, isTold } : [];
    });
    if (doubted.length === 0) return [];
    const instances = [...new Set(doubted.flatMap(({ missing }) => missing))];
    const paths = doubted.flatMap((upload) => upload.paths);
    return [
      {
        code: 'answer-left-out',
        level: doubted.every(({ isTold }) => isTold) ? 'note' : 'decide',
        teams: [name],
        instances,
        facts: [name, instances, paths],
        message: message('finding.answer-left-out', {
          team: name,
          instances: firstNames(instances),
          files: firstNames(paths),
        }),
        remedy: (to) =>
          state.settings.served
            ? message('remedy.answer-left-out.served')
            : message('remedy.answer-left-out', { step: to.correct('teams', 'FOLDER') }),
      },
    ];
  });
};

function possibleAnswers({ origin, fault, program, unused }: Submission, instanceNames: readonly string[]): string[] {
  if (!program || !holdsAnswers(program)) return [];
  if (fault ?? program.fault) return [origin];
  const unread = unused.filter((file) => !wasClutter(file));
  return [...matchAnswers(program.files, instanceNames).unmatched, ...unread]
    .map(({ path }) => path)
    .filter((path) => mayBeAnswer(path) && !PROSE.test(path));
}
