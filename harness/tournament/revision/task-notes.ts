import type { Team } from '../../course/team.ts';
import { english } from '../../messages/english.ts';
import type { InstanceFile } from '../../problems/instance-files.ts';
import { answerNotes } from '../../problems/tasks/answer-files.ts';
import { taskOf } from '../../problems/tasks/tasks.ts';
import { unusedWeights } from '../../scoring/weights.ts';
import type { Submission } from '../../store/facts.ts';
import type { Request } from './request.ts';

/** Warns of names that were meant to fit an instance and fit none: among the weights, and a class's answer files. */
export function warnOfStrayNames(
  { choices, listener }: Request,
  teams: ReadonlyArray<Team<Submission>>,
  instances: readonly InstanceFile[],
): void {
  for (const pattern of unusedWeights(instances, choices.weights))
    listener.warn(`weights: "${pattern}" fits none of these instances, so it changes nothing`);
  if (taskOf(choices).handsIn !== 'answers') return;
  const names = instances.map(({ name }) => name);
  for (const { name, counted } of teams) {
    const files = counted.filter(({ source }) => source === 'class').map((upload) => upload.files);
    for (const note of files.flatMap((some) => answerNotes(some, names))) listener.warn(`${name}: ${english(note)}`);
  }
}
