import { plural, someNames } from '../../../support/plural.ts';
import { commonestFailure } from '../causes.ts';
import type { Doubt, Rule } from '../rule.ts';
import type { Column, PlayedSubject } from '../subject.ts';
import { ignoring, quoted, regrade } from '../wording.ts';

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
  const { verdict, detail } = commonestFailure(failuresOn(first));
  const instances = doubted.map(({ name }) => name);
  const isDropped = board.fullMarks.basis === 'highest' && doubted.some(({ cells }) => cells.length === 0);
  const who = first.cells.length === 0 ? 'Every team fails' : `All but ${plural(first.cells.length, 'team')} fail`;
  const doubt: Doubt = {
    code: 'unsolved-instance',
    level: 'decide',
    instances,
    facts: [doubted.map(({ at }) => state.instances[at].hash), isDropped],
    message:
      `${who} on ${someNames(instances)}, most often with ${verdict}: ${quoted(detail)}. ` +
      (isDropped
        ? 'The formula has no fixed full marks, so such an instance is out of 0, and failing it costs nothing.'
        : 'They get 0 there.'),
    remedy: `${isDropped ? `To keep it in the total: ${fixedMarks(subject)}. ` : ''}If the file is damaged or unfair, ${ignoring(subject, instances)}`,
  };
  return [doubt];
};

function fixedMarks(subject: PlayedSubject): string {
  return regrade(subject, '--full-marks', String(subject.board.fullMarks.points || 1));
}
