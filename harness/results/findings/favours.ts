import { latenessTest } from '../../course/lateness.ts';
import type { Player } from '../../store/state.ts';
import type { PlayedSubject } from './subject.ts';

/** Whether the upload that counts came after the class's deadline, and so counts only through an exception. */
export function isCountedByFavour({ state: { settings } }: PlayedSubject, { submission, exception }: Player): boolean {
  if (submission === null || exception === undefined) return false;
  const rules = { ...settings, deadline: settings.deadline ?? null, timezone: settings.timezone ?? null };
  return latenessTest(rules, undefined)(submission);
}
