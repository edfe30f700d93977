// A team's exception, as a form.
import { DEADLINE_KEYS, EXCEPTION, type Exception } from '../../course/exceptions.ts';
import { uploadsNamed } from '../../course/team.ts';
import { message } from '../../messages/message.ts';
import type { Classroom } from '../classroom.ts';
import { Refusal } from '../http/refusal.ts';
import type { Values } from '../shared/staff-api.ts';
import { timeForForm, timeFromForm } from './form-values.ts';

export const EXCEPTION_KEYS = EXCEPTION.keyof().options;

/** The chosen upload goes by its number, and a penalty is such as `5` or `10%`. */
export function exceptionForForm({ live, settings }: Classroom, name: string): Values {
  const { exception = {}, submissions = [] } = live.now().teamNamed(name) ?? {};
  const chosen = exception.upload === undefined ? undefined : uploadsNamed(exception.upload, submissions).at(-1);
  return {
    deadline: timeForForm(exception.deadline, settings),
    'report-deadline': timeForForm(exception['report-deadline'], settings),
    bonus: exception.bonus ?? null,
    late: exception.late === 'allowed',
    penalty: exception.penalty === undefined ? null : String(exception.penalty).replace(/ |points?/g, ''),
    disqualified: exception.disqualified ?? false,
    upload: chosen ? String(chosen.id) : null,
    main: exception.main ?? null,
    reason: exception.reason || null,
  };
}

/** The team's exception with only these fields changed. */
export function exceptionAfter(classroom: Classroom, team: string, changes: Values): Exception {
  const stored = classroom.live.now().teamNamed(team)?.exception;
  const given = Object.entries(changes).map(([key, value]) => {
    if (key === 'late') return [key, value && 'allowed'];
    if (key === 'penalty' && typeof value === 'string') return [key, penaltyFromForm(value)];
    return [key, DEADLINE_KEYS.some((name) => name === key) ? timeFromForm(value, classroom.settings) : value];
  });
  const fields = Object.entries({ ...stored, ...Object.fromEntries(given) }).filter(
    ([, value]) => value !== null && value !== false,
  );
  const exception = EXCEPTION.parse(Object.fromEntries(fields));
  // A reason that is left when the last decision is withdrawn would explain nothing.
  const isWithdrawn = fields.every(([key]) => key === 'reason') && !('reason' in changes);
  return isWithdrawn ? {} : 'upload' in changes ? withUploadNamed(classroom, team, exception) : exception;
}

/** A Chinese keyboard may give full-width digits. */
function penaltyFromForm(typed: string): string {
  const penalty = typed.normalize('NFKC');
  if (EXCEPTION.shape.penalty.safeParse(penalty).success) return penalty;
  throw new Refusal(400, message('staff.bad-penalty'));
}

/** An upload's number becomes the name that an exception stores. */
export function withUploadNamed({ live }: Classroom, team: string, exception: Exception): Exception {
  const numbered = live.now().owned.get(Number(exception.upload));
  if (numbered === undefined) return exception;
  if (numbered.team.name === team) return { ...exception, upload: numbered.submission.origin };
  throw new Refusal(
    422,
    message('staff.upload-of-other', { id: numbered.submission.id, owner: numbered.team.name, team }),
  );
}
