// The checks on `final` and `rubric`, which decide what a grade is made of.

import { message } from '../../messages/message.ts';
import { taskOf } from '../../problems/tasks/tasks.ts';
import type { Choices } from '../../settings/choices.ts';
import type { ResolvedChoices } from '../../settings/precedence.ts';
import type { Settings } from '../../store/facts.ts';
import { hasFinals, instancesOfRound, timeEndsAt, timeOf } from '../../store/finals.ts';
import { finalsCalled } from '../../store/samples.ts';
import { InputError } from '../../support/errors.ts';
import { addPoints } from '../../support/sum.ts';
import type { Listener } from '../listener.ts';

/** A rubric says what the report is worth, unless `report-points` was given too. Then the two must agree. */
export function withRubricPoints(choices: ResolvedChoices, assignment: Partial<Choices> = {}): ResolvedChoices {
  if (choices.rubric.length === 0) return choices;
  const sum = addPoints(choices.rubric.map(({ points }) => points));
  const isGiven = choices.chosen.includes('reportPoints') || assignment.reportPoints !== undefined;
  if (isGiven && sum !== choices.reportPoints)
    throw new InputError(
      `the rubric adds up to ${sum}, but report-points is ${choices.reportPoints}; change one of them`,
    );
  return { ...choices, reportPoints: sum };
}

/** A mistyped pattern would put the instances that it meant on the live board, so for a class it is refused. */
export function checkFinals(settings: Settings, isClass: boolean, { warn }: Listener): void {
  for (const pattern of settings.final) {
    if (finalsCalled(pattern, settings.instances).length > 0) continue;
    const fault = `final: "${pattern}" fits none of the instances`;
    if (isClass) throw new InputError(`${fault}; correct it, or take it back with \`final: []\``);
    warn(`${fault}, so it changes nothing`);
  }
  if (!hasFinals(settings)) return;
  if (taskOf(settings).handsIn === 'answers')
    throw new InputError('final: teams cannot hand in answer files for instances that they do not see');
  if (settings.problem.groups)
    throw new InputError("final: this package's groups give the points, and they need all of its test cases");
  if (instancesOfRound(settings, 'final').length === 0)
    throw new InputError('"ignore" leaves no final instance to give the grade');
  const isOver = !settings.served && timeOf(settings) > timeEndsAt(settings);
  if (!isOver && instancesOfRound(settings, 'live').length === 0)
    throw new InputError('final: every instance is final, so there is none to play on before the deadline');
  if (settings.served && settings.deadline === undefined) warn(message('warning.no-deadline'));
}
