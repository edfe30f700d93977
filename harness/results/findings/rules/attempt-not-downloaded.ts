import { isBlackboardAttempt } from '../../../intake/sites/blackboard.ts';
import { message } from '../../../messages/message.ts';
import type { Submission } from '../../../store/facts.ts';
import type { Rule } from '../rule.ts';
import { sentences } from '../wording.ts';

/**
 * Some downloads hold only the current attempt and list no others, so a late one may hide one that was on time. One
 * visit to the course site settles them all, so they are one finding, which names every team.
 */
export const attemptNotDownloaded: Rule = (subject) => {
  const { teams } = subject.state;
  if (teams.every(({ late }) => late.length === 0)) return [];
  const senders = teams.flatMap(({ submissions }) =>
    submissions.filter(({ origin }) => isBlackboardAttempt(origin)).map(({ uploader }) => uploader.label),
  );
  // Blackboard offers both kinds of download, and only a repeated sender shows that this one has every attempt.
  const hasEveryAttempt = new Set(senders).size < senders.length;
  const mayHideOne = ({ markedLate, origin }: Submission): boolean =>
    markedLate || (!hasEveryAttempt && isBlackboardAttempt(origin));

  const doubted = teams.flatMap(({ name, submission, late, exception }) => {
    const isDecided = exception?.disqualified || exception?.late || exception?.upload !== undefined;
    const upload = late.find(mayHideOne);
    return upload === undefined || isDecided ? [] : { name, upload, getsZero: submission === null };
  });
  if (doubted.length === 0) return [];
  const zeros = doubted.filter(({ getsZero }) => getsZero).map(({ name }) => name);
  const others = doubted.filter(({ getsZero }) => !getsZero).map(({ name }) => name);
  const [team] = [...zeros, ...others];
  return [
    {
      code: 'attempt-not-downloaded',
      level: 'decide',
      teams: doubted.map(({ name }) => name),
      facts: doubted.flatMap(({ name, upload }) => [name, upload.uploader, upload.files]),
      message: sentences(
        message('finding.attempt-not-downloaded', { count: doubted.length }),
        zeros.length > 0 && message('finding.attempt-not-downloaded.zero', { teams: zeros }),
        others.length > 0 && message('finding.attempt-not-downloaded.other', { teams: others }),
      ),
      remedy: (to) =>
        sentences(
          message('remedy.attempt-not-downloaded', {
            team,
            replace: to.replaceProgram(team),
            allow: to.allowLate(team),
          }),
          doubted.length > 1 && message('remedy.attempt-not-downloaded.others'),
        ),
    },
  ];
};
