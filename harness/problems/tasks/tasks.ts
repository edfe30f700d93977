import type { Choices } from '../../settings/choices.ts';
import { InputError } from '../../support/errors.ts';
import type { Problem } from '../problem.ts';
import { answers } from './answers.ts';
import { batch } from './batch.ts';
import { interactive } from './interactive.ts';
import type { Task } from './task.ts';

const TASKS: Readonly<Record<Choices['task'], Task>> = { batch, answers, interactive };

export function taskOf({ task }: Pick<Choices, 'task'>): Task {
  return TASKS[task];
}

/** Throws an `InputError` if the problem cannot be played as this kind of task. */
export function requirePlayable(problem: Problem, choices: Pick<Choices, 'task'>): void {
  const refusal = taskOf(choices).refusalOf(problem);
  if (refusal) throw new InputError(`${problem.name} cannot be played with the task "${choices.task}": ${refusal}`);
}
