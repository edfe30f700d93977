import { deadlineInstant, instantReader } from '../../../course/lateness.ts';
import { message } from '../../../messages/message.ts';
import type { Doubt, Rule } from '../rule.ts';

const MINUTE_MS = 60_000;

/** Most people read a deadline of 23:59 as the end of that minute, and we read it as its start. */
export const barelyLate: Rule = (subject) => {
  const { deadline, timezone = null } = subject.state.settings;
  return subject.state.teams.flatMap(({ name, late, submission, exception }): Doubt[] => {
    const written = exception?.deadline ?? deadline;
    if (late.length === 0 || written === undefined || /\d:\d\d:\d\d/.test(written)) return [];
    if (exception?.disqualified || exception?.late || exception?.upload) return [];
    const due = deadlineInstant(written, timezone) ?? Number.NaN;
    const upload = late.findLast(({ receivedAt }) => {
      const lateMs = receivedAt === null ? 0 : instantReader(timezone)(receivedAt) - due;
      return lateMs > 0 && lateMs < MINUTE_MS;
    });
    if (upload === undefined) return [];
    return [
      {
        code: 'barely-late',
        level: 'decide',
        teams: [name],
        facts: [name, upload.receivedAt, written],
        message: message('finding.barely-late', { team: name, deadline: written, hasOlder: submission !== null }),
        remedy: (to) => message('remedy.count-upload', { step: to.countUpload(name, upload) }),
      },
    ];
  });
};
