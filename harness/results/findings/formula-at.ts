import { knownValue } from '../../scoring/known-value.ts';
import { ratioOf } from '../../support/decimal.ts';
import { toNumber, whole } from '../../support/ratio.ts';
import type { Column, Subject } from './subject.ts';

/** What the formula gives a value on an instance as it stands, before any weight. Null is a division by zero. */
export function formulaAt({ board, formula }: Subject, { at, cells }: Column, value: string): number | null {
  const { best = value, worst = value } = board.ranges[at] ?? {};
  const sign = board.rules.objective === 'min' ? -1 : 1;
  const ahead = cells.filter(({ number }) => sign * number > sign * Number(value)).length;
  const score = formula.evaluate({
    z: ratioOf(value),
    best: ratioOf(best),
    worst: ratioOf(worst),
    baseline: ratioOf(board.baseline?.[at] ?? '0'),
    known: ratioOf(knownValue(best, board.known?.[at], board.rules)),
    rank: whole(ahead + 1),
    count: whole(cells.length),
  });
  return score && toNumber(score);
}
