// Between a form's values and stored ones.
import { deadlineInstant, wallClock } from '../../course/lateness.ts';
import { message } from '../../messages/message.ts';
import type { Settings } from '../../store/facts.ts';
import { Refusal } from '../http/refusal.ts';
import type { Value, Values } from '../shared/staff-api.ts';
import { timezoneOf } from '../views/course-view.ts';

const FORM_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/;

/** A written deadline as a browser's date control takes it, in the course's time zone. */
export function timeForForm(written: string | undefined, settings: Settings): string | null {
  const instant = deadlineInstant(written ?? null, settings.timezone ?? null);
  if (instant === null) return null;
  const [, date, time] = wallClock(instant, timezoneOf(settings)).split(' ');
  return `${date}T${time.replace(/:00$/, '')}`;
}

/** A class that names no time zone is shown this machine's, so its times are stored with their offset. */
export function timeFromForm(value: Value, settings: Settings): Value {
  if (typeof value !== 'string' || !FORM_TIME.test(value)) return value;
  const instant = settings.timezone === undefined ? deadlineInstant(value, timezoneOf(settings)) : null;
  return instant === null ? value.replace('T', ' ') : new Date(instant).toISOString();
}

/** Refuses a save if someone else has changed one of its fields, to something else, since its form was filled in. */
export function requireUnchanged(expected: Values, changes: Readonly<Record<string, unknown>>, current: Values): void {
  const isOvertaken = ([name, value]: [string, Value]): boolean =>
    (current[name] ?? null) !== value && (current[name] ?? null) !== changes[name];
  if (Object.entries(expected).some(isOvertaken)) throw new Refusal(409, message('staff.conflict'));
}
