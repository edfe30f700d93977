import { expect, test } from 'vitest';
import { seededDraw } from '../support/random.ts';
import { compareAllPairs, gapsToBest, holm, shareWithin } from './all-pairs.ts';

const MIN = { objective: 'min', lossScoresZero: false };
const noisy = (draw, instances, lead = 0) => Array.from({ length: instances }, () => String(draw([1000, 1100]) - lead));

test("Holm's method gives the textbook figures", () => {
  expect(holm([0.01, 0.04, 0.03, 0.005]).map((p) => Number(p.toFixed(6)))).toEqual([0.03, 0.06, 0.06, 0.02]);
});

test('among six equal programs, some pair is called different in about 5% of tournaments at most', () => {
  const draw = seededDraw(1);
  const outcomes = Array.from({ length: 200 }, () =>
    compareAllPairs(
      Array.from({ length: 6 }, () => noisy(draw, 12)),
      MIN,
      1,
    ),
  );
  const share = (isCalled) => outcomes.filter((pairs) => pairs.some(isCalled)).length / outcomes.length;
  expect(share(({ p }) => p < 0.05)).toBeGreaterThan(0.2);
  expect(share(({ conclusion }) => conclusion !== 'too-close')).toBeLessThan(0.08);
});

test('a clear lead stays clear among hundreds of pairs, where a sampled p could not show it', () => {
  const draw = seededDraw(2);
  const values = Array.from({ length: 40 }, (_, at) => noisy(draw, 60, at * -2000));
  const pairs = compareAllPairs(values, MIN, 1);
  expect(pairs).toHaveLength(780);
  expect(pairs[0]).toMatchObject({ a: 0, b: 1, wins: 60, conclusion: 'better' });
});

test('the profile counts a failure as beyond every gap', () => {
  const gaps = gapsToBest(
    [
      ['100', '50', null],
      ['125', '50', null],
      [null, '100', '7'],
    ],
    MIN,
  );
  expect(gaps).toEqual([
    [0, 0, null],
    [0.2, 0, null],
    [null, 0.5, 0],
  ]);
  expect([0, 0.2, 1].map((most) => shareWithin(gaps[1], most))).toEqual([1 / 3, 2 / 3, 2 / 3]);
});
