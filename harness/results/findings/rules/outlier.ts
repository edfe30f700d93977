import { type Message, message } from '../../../messages/message.ts';
import { groupBy } from '../../../support/group-by.ts';
import { casesOf, namesIn } from '../cases.ts';
import type { Doubt, Rule } from '../rule.ts';
import { checkerOf } from '../stored-files.ts';
import { type Cell, type Column, isRelative, type PlayedSubject } from '../subject.ts';
import { onInstances, sentences } from '../wording.ts';

/** A fine heuristic may be several times better than the next, and a naive one tens of times worse. */
const FACTORS = { best: 10, worst: 100 } as const;
const LEAST_OTHERS = 2;
/** Small counts, such as 1 conflict against 12, are far apart as a ratio only. */
const LEAST_GAP_OF_COUNTS = 50;

type End = keyof typeof FACTORS;

/** No one value decides everyone's points. One far from all others may be an overflow, or a hole in the checker. */
export const outlier: Rule = (subject) => {
  const ends: End[] = subject.formula.uses.includes('worst') ? ['best', 'worst'] : ['best'];
  return ends.flatMap((end) => {
    const cases = casesOf(subject.columns, (column) => farCells(column, end));
    const byTeams = groupBy(cases, ({ cells }) => JSON.stringify(cells.map(({ team }) => team)));
    return [...byTeams.values()].map((own): Doubt => {
      const [{ column, cells }] = own;
      const [{ team, value }] = cells;
      const next = ordered(column, end)[cells.length];
      return {
        code: `outlying-${end}`,
        level: end === 'best' && checkerOf(subject.state) === undefined ? 'note' : 'decide',
        ...namesIn(own),
        causes: ['rejection-as-value', 'silence-accepted', 'junk-accepted'],
        message: sentences(
          message('finding.outlier', { on: onInstances(own), team, value, next: next.value }),
          effectOf(subject, end),
        ),
        remedy: (to) =>
          message('remedy.outlier', {
            look: to.showRun(team, column.name),
            rule: to.rule(team, [column.name], 'failed'),
          }),
      };
    });
  });
};

function ordered({ cells }: Column, end: End): readonly Cell[] {
  return end === 'best' ? cells : cells.toReversed();
}

/** The few values at one end that a wide gap parts from the rest. A 0 has a rule of its own. */
function farCells(column: Column, end: End): Cell[] {
  const cells = ordered(column, end);
  const most = Math.min(cells.length - LEAST_OTHERS, Math.max(1, Math.floor(cells.length / 5)));
  const middle = cells[cells.length >> 1];
  for (let count = 1; count <= most; count++) {
    const [{ number: far }, { number: next }] = [cells[count - 1], cells[count]];
    if (far === 0 || next === 0) continue;
    if (Number.isInteger(far) && Number.isInteger(next) && Math.abs(far - next) < LEAST_GAP_OF_COUNTS) continue;
    const size = Math.max(
      Math.abs(next),
      Math.abs(middle.number),
      end === 'worst' ? Math.abs(column.cells[0].number) : 0,
    );
    const isHuge = Math.abs(far) >= FACTORS[end] * size;
    const isTiny =
      end === 'best' && far < next && FACTORS.best * far <= next && next > 0 && middle.number < FACTORS.best * next;
    if (isHuge || isTiny) return cells.slice(0, count);
  }
  return [];
}

function effectOf(subject: PlayedSubject, end: End): Message {
  if (end === 'worst') return message('finding.outlier.worst');
  return message(isRelative(subject) ? 'finding.outlier.best' : 'finding.outlier.own');
}
