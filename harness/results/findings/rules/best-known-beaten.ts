import { message } from '../../../messages/message.ts';
import { casesOf, differ, namesIn } from '../cases.ts';
import type { Rule } from '../rule.ts';
import { onInstances } from '../wording.ts';

/** A class may improve a record a little, but not by this share of it. */
const PLAUSIBLE_GAIN = 0.05;

/** Few beat the best known value. When many do, the direction, the checker or the table is wrong. */
export const bestKnownBeaten: Rule = (subject) => {
  const { instances, settings } = subject.state;
  const sign = settings.problem.objective === 'min' ? -1 : 1;
  const knownAt = (at: number): number => Number(instances[at].bound?.best);
  const published = subject.columns.filter(({ at }) => instances[at].bound?.limit === null);
  const cases = casesOf(published, ({ at, cells }) =>
    cells.filter(({ number }) => sign * number > sign * knownAt(at) && differ(number, knownAt(at))),
  );
  if (cases.length === 0) return [];
  const isFar = cases.some(({ column: { at }, cells: [{ number }] }) => {
    return Math.abs(number - knownAt(at)) > PLAUSIBLE_GAIN * Math.abs(knownAt(at));
  });
  const [{ column, cells }] = cases;
  const [{ team, value }] = cells;
  return [
    {
      code: 'best-known-beaten',
      level: isFar ? 'decide' : 'note',
      ...namesIn(cases),
      message: message('finding.best-known-beaten', {
        on: onInstances(cases),
        team,
        value,
        known: String(instances[column.at].bound?.best),
      }),
      remedy: (to) =>
        message('remedy.best-known-beaten', { look: to.showRun(team, column.name), reload: to.reload('problem') }),
    },
  ];
};
