import { expect, test } from 'vitest';
import { calculationOf } from './calculation.ts';
import { bestValue } from './known-value.ts';
import { scoreValues } from './score-values.ts';
import { whatIfOn } from './what-if.ts';

const RULES = {
  objective: 'min',
  lossScoresZero: false,
  floor: 'feasible',
  formula: '100 * known / z',
  equalWithin: 1e-9,
};
const board = scoreValues(
  {
    teams: ['a', 'b'],
    instances: ['known is better', 'known is beaten', 'nothing known', 'equal but for rounding'],
    values: [
      ['20', '5', '8', '0.30000000001'],
      ['40', '10', null, '0.60000000002'],
    ],
    known: ['10', '10', null, '0.3'],
  },
  RULES,
);

test("known is the better of the outside value and the best team's", () => {
  expect(board.scores).toEqual([
    [50, 100, 100, 100],
    [25, 50, 0, 50],
  ]);
  expect(board.fullMarks).toEqual({ points: 100, basis: 'known' });
});

test('the best value follows the objective', () => {
  const best = (objective) => bestValue(['2', null, '3', undefined, '1'], { objective });
  expect([best('max'), best('min')]).toEqual(['3', '1']);
});

test('the explanation and a what-if use the same known value', () => {
  expect(calculationOf(board, 1, 0)).toEqual({
    by: 'formula',
    conditions: [],
    filled: expect.stringMatching(/^100 . 10 . 40$/),
  });
  expect(whatIfOn(board)('b', ['25', '4', '16', null]).scores).toEqual([40, 100, 50, 0]);
});
