import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { commonestFailure } from '../causes.ts';
import type { Doubt, Rule } from '../rule.ts';
import type { Column } from '../subject.ts';
import { failureOf, sentences } from '../wording.ts';

/** An instance is in doubt when this share of the programs that work elsewhere fail on it. */
const MOST_FAILING = 0.75;
const LEAST_FAILING = 4;

/** Every instance can be solved and stays in the denominator. One that nearly all fail may be damaged. */
export const unsolvedInstance: Rule = (subject) => {
  const { board, state } = subject;
  const working = subject.entrants.filter(({ player }) => player.results.some((result) => result?.value != null));
  const failuresOn = ({ at }: Column) =>
    working.flatMap(({ player: { results } }) =>
      results[at]?.value === null && !results[at].overruled ? results[at] : [],
    );
  // Where an answer is only right or wrong, a hard test is meant to fail most teams.
  const mostFailing = subject.columns.some(({ cells }) => cells[0]?.value !== cells.at(-1)?.value) ? MOST_FAILING : 1;
  const doubted = subject.columns.filter((column) => {
    if (column.cells.length > (1 - mostFailing) * working.length) return false;
    const failed = failuresOn(column).filter(({ verdict }) => verdict !== 'judge-error').length;
    return failed > 0 && (failed === working.length || failed >= Math.max(LEAST_FAILING, mostFailing * working.length));
  });
  if (doubted.length === 0) return [];
  const [first] = doubted;
  const failure = failureOf(commonestFailure(failuresOn(first)));
  const instances = doubted.map(({ name }) => name);
  const isDropped = board.fullMarks.basis === 'highest' && doubted.some(({ cells }) => cells.length === 0);
  const doubt: Doubt = {
    code: 'unsolved-instance',
    level: 'decide',
    instances,
    facts: [doubted.map(({ at }) => state.instances[at].hash), isDropped],
    message: sentences(
      message('finding.unsolved-instance', { solved: first.cells.length, instances: firstNames(instances), failure }),
      message(isDropped ? 'finding.unsolved-instance.dropped' : 'finding.unsolved-instance.zero'),
    ),
    remedy: (to) =>
      sentences(
        isDropped &&
          message('remedy.unsolved-instance.keep', { step: to.set('fullMarks', board.fullMarks.points || 1) }),
        message('remedy.unsolved-instance', { step: to.ignoreInstances(instances) }),
      ),
  };
  return [doubt];
};
