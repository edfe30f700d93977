import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { FLOORS } from './formula.ts';
import { scoreValues } from './score-values.ts';
import { rankChanges } from './sensitivity.ts';
import { scoreTable } from './standings.ts';

const tableOf = (profits) => ({
  teams: profits.map((_, k) => `t${k}`),
  instances: profits[0].map((_, k) => `i${k}`),
  profits,
});

test('equal totals share a rank, whatever order their parts are added in', () => {
  const { standings } = scoreTable(
    tableOf([
      [1, 2, 7],
      [7, 2, 1],
      [2, 7, 1],
      [0, 0, 0],
      [30, 30, 30],
    ]),
  );
  expect(standings.map(({ rank }) => rank)).toEqual([1, 2, 2, 2, 5]);
});

test('totals too close for a double still get different ranks', () => {
  const [a, b] = [499_999_998, 499_999_999];
  const { standings } = scoreTable(
    tableOf([
      [1, 0],
      [0, 1],
      [a, b],
    ]),
  );
  expect(standings.map(({ team, rank }) => [team, rank])).toEqual([
    ['t2', 1],
    ['t0', 2],
    ['t1', 3],
  ]);
});

test('totals and ranks match the formula worked in reduced fractions', () => {
  const profit = fc.option(fc.integer({ min: -3, max: 9 }));
  const tables = fc.array(fc.array(profit, { minLength: 4, maxLength: 4 }), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(tables, fc.constantFrom(...FLOORS), fc.constantFrom(0, 0.1, 1.5, 3), (profits, floor, tie) => {
      const score = (z, at) => {
        if (z === null || z < 0) return 0;
        const counted = profits
          .map((row) => row[at])
          .filter((other) => other !== null && (other >= 0 || floor === 'feasible'));
        const [z0, z1] = [Math.min(...counted), Math.max(...counted)];
        return z0 === z1 ? String(tie) : new Fraction(z - z0, z1 - z0).mul('1.5').add('1.5');
      };
      const totals = profits.map((row) => row.reduce((sum, z, at) => sum.add(score(z, at)), new Fraction(0)));
      for (const { team, rank, total } of scoreTable(tableOf(profits), { floor, tie }).standings) {
        const own = totals[Number(team.slice(1))];
        expect([total, rank]).toEqual([own.valueOf(), 1 + totals.filter((other) => other.gt(own)).length]);
      }
    }),
    { numRuns: 500 },
  );
});

test('5,000 instances with different spreads still sum to a number', () => {
  const spreads = Array.from({ length: 5000 }, (_, k) => 2 * (50_000_000 + k));
  const { standings } = scoreTable(tableOf([spreads, spreads.map((spread) => spread / 2), spreads.map(() => 0)]));
  expect(standings.map(({ total }) => total)).toEqual([15_000, 11_250, 7500]);
});

test('another floor or tie is reported only if it would change a rank', () => {
  const changesOf = (...profits: Array<Array<number | null>>) => {
    const values = profits.map((row) => row.map((profit) => (profit === null ? null : String(profit))));
    const rules = { objective: 'max', formula: null, lossScoresZero: true, floor: 'feasible' } as const;
    return rankChanges(scoreValues({ ...tableOf(profits), values }, rules));
  };
  expect(changesOf([100, 0], [0, 9], [-1000, 10])[0].rules).toEqual({ floor: 'nonnegative' });
  expect(changesOf([5, 1], [null, 2])).toEqual([{ rules: { tie: 0 }, teams: ['t1', 't0'] }]);
  expect(changesOf([5, 1], [5, 2])).toEqual([]);
});

test('a table that is not integers by team and instance is refused', () => {
  expect(() => scoreTable(tableOf([[1.5]]))).toThrow(RangeError);
  expect(() => scoreTable(tableOf([[1, 2], [1]]))).toThrow(RangeError);
});
