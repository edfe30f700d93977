import { exceptionLine } from '../../../course/exceptions.ts';
import { isBlackboardAttempt } from '../../../intake/sites/blackboard.ts';
import type { Submission } from '../../../store/facts.ts';
import type { Doubt, Rule } from '../rule.ts';
import { updating, withConfigLine } from '../wording.ts';

/** Some downloads hold only the current attempt and list no others, so a late one may hide one that was on time. */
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

  return teams.flatMap(({ name, submission, late, exception }): Doubt[] => {
    const isDecided = exception?.disqualified || exception?.late || exception?.upload !== undefined;
    const upload = late.find(mayHideOne);
    if (upload === undefined || isDecided) return [];
    const effect = submission ? `is graded on ${submission.origin}` : 'gets 0';
    return [
      {
        code: 'attempt-not-downloaded',
        level: 'decide',
        teams: [name],
        facts: [name, upload.uploader, upload.files],
        message: `${name} ${effect}, because ${upload.origin} is late. The download holds only a student's current attempt, so one that came on time may be missing.`,
        remedy: `Look at its attempts on the site. If one was on time, ${updating(subject, name)}. To count the late one, ${withConfigLine(subject, exceptionLine(name, 'late', 'allowed'))}`,
      },
    ];
  });
};
