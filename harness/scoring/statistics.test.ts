import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { meanInterval } from './bootstrap.ts';
import { type Comparison, compareValues } from './comparison.ts';
import type { Direction } from './gap.ts';
import { rankIntervals } from './rank-intervals.ts';
import { signFlipTest } from './sign-flip-test.ts';

/** Darwin's maize: crossed less self-fertilised heights, in eighths of an inch. The figures below are SciPy's. */
const DARWIN = [49, -67, 8, 16, 6, 23, 28, 41, 14, 29, 56, 24, 75, 60, -48];

function repeat<T>(count: number, value: T): T[] {
  return new Array<T>(count).fill(value);
}

const PROFITS = { objective: 'max', lossScoresZero: true } as const;
const COSTS = { objective: 'min', lossScoresZero: false } as const;

type Value = number | string | null;

function compare(pairs: ReadonlyArray<readonly [Value, Value]>, direction: Direction = PROFITS): Comparison {
  return compareValues(
    pairs.map(([a, b], at) => ({ instance: `i${at}`, a: a === null ? a : String(a), b: b === null ? b : String(b) })),
    direction,
    1,
  );
}

describe('the paired permutation test', () => {
  test("gives the known p for Darwin's maize", () => {
    expect(signFlipTest(DARWIN, 1)).toEqual({ p: 1726 / 2 ** 15, exact: true });
  });

  test('is the binomial test when all differences are of one size, also where it must sample', () => {
    expect(signFlipTest([...repeat(24, 0.1), ...repeat(12, -0.1), 0, 0], 1).p).toBeCloseTo(0.0652453, 6);
    const sampled = signFlipTest([...repeat(60, 0.1), ...repeat(40, -0.1)], 1);
    expect(sampled.exact).toBe(false);
    expect(sampled.p).toBeCloseTo(0.0568879, 2);
  });

  test('agrees with counting every pattern of signs in integers', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 10 }), (values) => {
        const sumUnder = (signs: number): number => {
          return Math.abs(values.reduce((sum, value, at) => sum + ((signs >> at) & 1 ? -value : value), 0));
        };
        const sums = Array.from({ length: 2 ** values.length }, (_, signs) => sumUnder(signs));
        const tenths = values.map((value) => value / 10);
        expect(signFlipTest(tenths, 1).p).toBe(sums.filter((sum) => sum >= sums[0]).length / sums.length);
      }),
    );
  });
});

describe('the bootstrap interval', () => {
  test("is the known one for Darwin's maize", () => {
    const { low, high } = meanInterval(DARWIN, 1);
    expect(Math.abs(low - 1.4)).toBeLessThan(1);
    expect(Math.abs(high - 38.13)).toBeLessThan(1);
  });

  test('has the binomial quantiles for a fair coin', () => {
    expect(meanInterval([...repeat(50, 0), ...repeat(50, 1)], 1)).toEqual({ low: 0.4, high: 0.6 });
  });

  test('depends on its seed alone', () => {
    expect(meanInterval(DARWIN, 7)).toEqual(meanInterval(DARWIN, 7));
    expect(meanInterval(DARWIN, 7)).not.toEqual(meanInterval(DARWIN, 8));
  });
});

describe('comparing profits', () => {
  test('rates a failure or a loss 100% worse than an empty plan, and equal to another failure', () => {
    const result = compare([
      [100, 75],
      [0, null],
      [-5, null],
      [-1, 40],
      [0, 0],
    ]);
    expect(result).toMatchObject({ wins: 2, ties: 2, losses: 1, failures: { a: 2, b: 2 } });
    expect(result.relativeDifference.mean).toBeCloseTo((0.25 + 1 - 1) / 5, 12);
    expect(result.valueDifference?.mean).toBe((25 - 40) / 5);
    expect(result.largest.map(({ instance }) => instance)).toEqual(['i1', 'i3', 'i0']);
  });

  test('needs six straight wins for a conclusion, since five happen by chance once in sixteen', () => {
    expect(compare(repeat(5, [2, 1]))).toMatchObject({ conclusion: 'too-close', test: { p: 1 / 16 } });
    expect(compare(repeat(6, [2, 1]))).toMatchObject({ conclusion: 'better', test: { p: 1 / 32 } });
    expect(compare(repeat(6, [1, 2])).conclusion).toBe('worse');
  });

  test('draws no conclusion while the interval includes 0, even if the test is significant', () => {
    const result = compare([...repeat(28, [1000, 990] as const), [905, 1000]]);
    expect(result.test.p).toBeLessThan(0.05);
    expect(result.relativeDifference.low).toBeLessThan(0);
    expect(result.conclusion).toBe('too-close');
  });

  test('does not let one large instance outweigh twenty small ones', () => {
    const result = compare([...repeat(20, [110, 100] as const), [99_000_000, 100_000_000]]);
    expect(result.conclusion).toBe('better');
    expect(result.valueDifference?.mean).toBeLessThan(0);
  });

  test('follows the direction, and takes negative and real values as they are', () => {
    const result = compare(
      [
        ['0.75', 1],
        [-100, -50],
        [-1, 3],
        [5, null],
        [0, 0],
        ['9007199254740993', '9007199254740992'],
      ],
      COSTS,
    );
    expect(result).toMatchObject({ wins: 4, ties: 1, losses: 1, failures: { a: 0, b: 1 } });
    expect(result.largest.map(({ relativeDifference }) => relativeDifference).slice(0, 4)).toEqual([1, 1, 0.5, 0.25]);
    expect(result.valueDifference?.mean).toBe((-0.25 - 50 - 4 + 0 + 1) / 5);
    expect(compare(repeat(6, [1, 2]), COSTS).conclusion).toBe('better');
    expect(compare([[null, 2]], COSTS).valueDifference).toBeNull();
  });

  test('mirrors when the teams are swapped', () => {
    const profit = fc.option(fc.integer({ min: -3, max: 50 }));
    fc.assert(
      fc.property(fc.array(fc.tuple(profit, profit), { minLength: 1, maxLength: 12 }), (pairs) => {
        const [one, other] = [compare(pairs), compare(pairs.map(([a, b]) => [b, a]))];
        expect([one.wins, one.losses, one.test.p]).toEqual([other.losses, other.wins, other.test.p]);
        expect(one.relativeDifference.low + other.relativeDifference.high).toBe(0);
      }),
      { numRuns: 20 },
    );
  });
});

describe('rank intervals', () => {
  test('are single ranks for a team that always wins or loses, and overlap for rivals', () => {
    const rival = (phase: number): number[] => Array.from({ length: 10 }, (_, at) => (at % 2 === phase ? 2.5 : 2));
    expect(rankIntervals([rival(0), repeat(10, 3), repeat(10, 0), rival(1)])).toEqual([
      { low: 2, high: 3 },
      { low: 1, high: 1 },
      { low: 4, high: 4 },
      { low: 2, high: 3 },
    ]);
  });

  test('let equal teams share a rank', () => {
    const row = [1.6, 2.7, 2.9];
    expect(rankIntervals([row, row, [0, 0, 0]]).map(({ low, high }) => `${low}-${high}`)).toEqual([
      '1-1',
      '1-1',
      '3-3',
    ]);
  });

  test('show that a lead on one instance in 25 may vanish, but not a lead on five', () => {
    // A resample misses one given instance 36% of the time, and all of five 0.4% of the time.
    const runnerUp = (leads: number): unknown => {
      return rankIntervals([repeat(25, 3), [...repeat(leads, 2), ...repeat(25 - leads, 3)]])[1];
    };
    expect(runnerUp(1)).toEqual({ low: 1, high: 2 });
    expect(runnerUp(5)).toEqual({ low: 2, high: 2 });
  });
});
