import { deadlineInstant, instantReader } from '../../../course/lateness.ts';
import { message } from '../../../messages/message.ts';
import type { Rule } from '../rule.ts';

const HALF_A_YEAR_MS = 183 * 24 * 3600 * 1000;

/** A deadline is near the uploads. One far beyond them has a wrong year, or the log's dates were misread. */
export const distantDeadline: Rule = (subject) => {
  const { deadline, timezone = null, served } = subject.state.settings;
  const due = served ? null : deadlineInstant(deadline ?? null, timezone);
  const times = due === null ? [] : subject.entrants.flatMap(({ submission }) => submission.receivedAt ?? []);
  const last = times.sort().at(-1);
  if (due === null || last === undefined || due - instantReader(timezone)(last) < HALF_A_YEAR_MS) return [];
  return [
    {
      code: 'distant-deadline',
      level: 'decide',
      facts: deadline,
      message: message('finding.distant-deadline', { last, deadline: String(deadline) }),
      remedy: (to) => message('remedy.distant-deadline', { step: to.correct('deadline', 'TIME') }),
    },
  ];
};
