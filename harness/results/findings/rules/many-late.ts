import { exceptionLine } from '../../../course/exceptions.ts';
import { deadlineInstant, instantReader } from '../../../course/lateness.ts';
import type { Player } from '../../../store/state.ts';
import { plural } from '../../../support/plural.ts';
import type { Rule } from '../rule.ts';
import { isMany, type PlayedSubject } from '../subject.ts';
import { regrade, withConfigLine } from '../wording.ts';

const MINUTE_MS = 60_000;

/** A deadline shuts out few. When it shuts out many, its date or its time zone is wrong. */
export const manyLate: Rule = (subject) => {
  const { teams: all, settings } = subject.state;
  const uploading = all.filter(({ submissions, exception }) => submissions.length > 0 && !exception?.disqualified);
  const late = uploading.filter(({ submission, submissions, late, exception }) => {
    const last = submissions[submissions.length - 1];
    // On a server, teams go on practising after the deadline.
    return last !== submission && late.includes(last) && !exception?.upload && !(settings.served && submission);
  });
  const shutOut = late.filter(({ submission }) => submission === null);
  if (isMany(late.length, uploading.length)) {
    const zone = settings.timezone === undefined ? '' : ` in ${settings.timezone}`;
    const deadline =
      settings.deadline === undefined ? "the course site's deadline" : `the deadline, ${settings.deadline}${zone}`;
    return [
      {
        code: 'many-late',
        level: 'decide',
        teams: late.map(({ name }) => name),
        facts: [settings.deadline, settings.timezone],
        message:
          `${late.length} of ${uploading.length} teams made their last upload after ${deadline}${lateness(subject, late)}. ` +
          `${plural(shutOut.length, 'team gets', 'teams get')} 0 for it, and any others are graded on older work.`,
        remedy:
          settings.deadline === undefined
            ? `To count a team's late upload, ${allowing(subject, late[0])}`
            : `If the date or the time zone is wrong: ${regrade(subject, '--deadline', 'TIME', '--timezone', 'ZONE')}`,
      },
    ];
  }
  return shutOut.map((team) => ({
    code: 'late-only',
    level: 'note',
    teams: [team.name],
    message: `${team.name} gets 0 because it uploaded only after the deadline${lateness(subject, [team])}.`,
    remedy: `To count it, ${allowing(subject, team)}`,
  }));
};

function allowing(subject: PlayedSubject, { name }: Player): string {
  return withConfigLine(subject, exceptionLine(name, 'late', 'allowed'));
}

/** Such as ", by up to 8 hours", which shows a wrong time zone. */
function lateness({ state: { settings } }: PlayedSubject, teams: readonly Player[]): string {
  const timezone = settings.timezone ?? null;
  const due = deadlineInstant(settings.deadline ?? null, timezone);
  const times = teams.flatMap(({ late }) => late.at(-1)?.receivedAt ?? []).map(instantReader(timezone));
  const minutes = due === null ? 0 : Math.ceil((Math.max(due, ...times) - due) / MINUTE_MS);
  if (minutes === 0) return '';
  const span = minutes < 120 ? plural(minutes, 'minute') : plural(Math.round(minutes / 60), 'hour');
  return `, by ${teams.length > 1 ? 'up to ' : ''}${span}`;
}
