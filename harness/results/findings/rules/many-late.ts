import { deadlineInstant, instantReader } from '../../../course/lateness.ts';
import { message, type Text } from '../../../messages/message.ts';
import type { Player } from '../../../store/state.ts';
import type { Rule } from '../rule.ts';
import { isMany, type PlayedSubject } from '../subject.ts';
import { sentences } from '../wording.ts';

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
    const deadline =
      settings.deadline === undefined
        ? message('finding.many-late.site-deadline')
        : message('finding.many-late.deadline', { deadline: settings.deadline, zone: settings.timezone ?? '' });
    return [
      {
        code: 'many-late',
        level: 'decide',
        teams: late.map(({ name }) => name),
        facts: [settings.deadline, settings.timezone],
        message: sentences(
          message('finding.many-late', {
            count: late.length,
            all: uploading.length,
            deadline,
            by: lateness(subject, late),
          }),
          message('finding.many-late.effect', { count: shutOut.length }),
        ),
        remedy: (to) =>
          settings.deadline === undefined
            ? message('remedy.many-late.allow', { step: to.allowLate(late[0].name) })
            : message('remedy.many-late', {
                deadline: to.correct('deadline', 'TIME'),
                zone: to.correct('timezone', 'ZONE'),
              }),
      },
    ];
  }
  return shutOut.map((team) => ({
    code: 'late-only',
    level: 'note',
    teams: [team.name],
    causes: ['attempt-not-downloaded'],
    message: message('finding.late-only', { team: team.name, by: lateness(subject, [team]) }),
    remedy: (to) => message('remedy.count-upload', { step: to.allowLate(team.name) }),
  }));
};

/** Such as ", by up to 8 hours", which shows a wrong time zone. */
function lateness({ state: { settings } }: PlayedSubject, teams: readonly Player[]): Text {
  const timezone = settings.timezone ?? null;
  const due = deadlineInstant(settings.deadline ?? null, timezone);
  const times = teams.flatMap(({ late }) => late.at(-1)?.receivedAt ?? []).map(instantReader(timezone));
  const minutes = due === null ? 0 : Math.ceil((Math.max(due, ...times) - due) / MINUTE_MS);
  if (minutes === 0) return '';
  const [count, unit] = minutes < 120 ? ([minutes, 'minute'] as const) : ([Math.round(minutes / 60), 'hour'] as const);
  return message('finding.many-late.by', { count, unit, isMost: teams.length > 1 });
}
