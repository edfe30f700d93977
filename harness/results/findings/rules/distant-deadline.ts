import { deadlineInstant, instantReader } from '../../../course/lateness.ts';
import type { Rule } from '../rule.ts';
import { regrade } from '../wording.ts';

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
      message: `The last upload is read as ${last}, so long before the deadline, ${deadline}, that every late upload would count.`,
      remedy: `Correct the year with ${regrade(subject, '--deadline', 'TIME')}, or give the download again with --date-order.`,
    },
  ];
};
