import type { Team } from '../../course/team.ts';
import { english } from '../../messages/english.ts';
import type { InstanceFile } from '../../problems/instance-files.ts';
import { answerNotes } from '../../problems/tasks/answer-files.ts';
import { taskOf } from '../../problems/tasks/tasks.ts';
import type { Submission } from '../../store/facts.ts';
import type { Request } from './request.ts';

/** Warns of a class's answer files that fit no instance, or the same one. */
export function warnOfStrayNames(
  { choices, listener }: Request,
  teams: ReadonlyArray<Team<Submission>>,
  instances: readonly InstanceFile[],
): void {
  if (taskOf(choices).handsIn !== 'answers') return;
  const names = instances.map(({ name }) => name);
  for (const { name, counted } of teams) {
    const files = counted.filter(({ source }) => source === 'class').map((upload) => upload.files);
    for (const note of files.flatMap((some) => answerNotes(some, names))) listener.warn(`${name}: ${english(note)}`);
  }
}
