import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededDraw } from '../support/random.ts';
import { differencesOf, type SimulatedPair, simulate } from '../testing/simulated-pairs.ts';
import { sequenceInterval } from './confidence-sequence.ts';
import { cappedIntervals, clearAnswer, failuresThatOverturn } from './sequential.ts';

const MARGIN = 0.001;

function repeat(count: number, value: number): number[] {
  return new Array<number>(count).fill(value);
}

test.each<SimulatedPair>([
  { gain: 0, noise: 0.001 },
  { gain: 0, noise: 0.1 },
  { gain: 0, noise: 0.002, failures: [0.05, 0.05] },
])('equal programs are called different at most 5 times in 100, with a look after every batch: %j', (pair) => {
  const { shares } = simulate(differencesOf(pair, 1), 200);
  expect(shares.better + shares.worse).toBeLessThanOrEqual(0.05);
});

test('programs that always tie are equal after 60 instances', () => {
  expect(clearAnswer(repeat(50, 0), MARGIN)).toBeNull();
  expect(clearAnswer(repeat(60, 0), MARGIN)).toBe('equal');
});

test('a gain of 0.1% is found within a hundred instances, and is not called equal', () => {
  const { shares, meanInstances } = simulate(differencesOf({ gain: 0.001, noise: 0.001 }, 2), 200);
  expect(shares.better).toBeGreaterThan(0.97);
  expect(meanInstances).toBeLessThan(100);
});

test('a small gain is still found where both programs sometimes fail', () => {
  const { shares } = simulate(differencesOf({ gain: 0.001, noise: 0.001, failures: [0.02, 0.02] }, 3), 100);
  expect(shares.better).toBeGreaterThan(0.7);
  expect(shares.worse).toBeLessThanOrEqual(0.05);
});

test('many small wins hide neither failures nor large losses', () => {
  expect(clearAnswer([...repeat(200, 0.002), -1], MARGIN)).toBeNull();
  expect(clearAnswer([...repeat(200, 0), -1], MARGIN)).toBeNull();
  expect(simulate(differencesOf({ gain: 0.001, noise: 0, failures: [0.1, 0] }, 4), 100).shares.worse).toBeGreaterThan(
    0.95,
  );
  const draw = seededDraw(5);
  expect(simulate(() => (draw([1, 10]) <= 7 ? 0.02 : -0.1), 200).shares.better).toBeLessThanOrEqual(0.05);
});

test('the interval holds the mean of a biased coin after every batch', () => {
  const draw = seededDraw(6);
  const missed = Array.from({ length: 200 }, () => {
    const values = Array.from({ length: 60 }, () => (draw([1, 10]) === 1 ? -1 : 0.5));
    return [10, 20, 30, 40, 50, 60].some((count) => {
      const { low, high } = sequenceInterval({ values: values.slice(0, count), cap: 1, risk: 0.025 });
      return low > 0.35 || high < 0.35;
    });
  });
  expect(missed.filter(Boolean).length).toBeLessThanOrEqual(10);
});

test('the answer mirrors when the programs are swapped, and agrees with the intervals', () => {
  const difference = fc.constantFrom(-1, -0.004, 0, 0.0005, 0.003, 0.02, 0.02, 0.3, 0.3, 1);
  fc.assert(
    fc.property(fc.array(difference, { minLength: 20, maxLength: 120, size: 'max' }), (differences) => {
      const swapped = differences.map((value) => -value);
      const answer = clearAnswer(differences, MARGIN);
      const intervals = cappedIntervals(differences, MARGIN);
      expect(clearAnswer(swapped, MARGIN) === 'worse').toBe(answer === 'better');
      expect(intervals.map(({ cap }) => cap)).toEqual([0.01, 0.1, 1]);
      if (answer === 'better') expect(intervals.some(({ low }) => low >= 0)).toBe(true);
    }),
    { numRuns: 50, seed: 7 },
  );
});

test('a small lead comes with the rate of failure that would overturn it, until enough instances rule that out', () => {
  const leads = (count, lead) => Array(count).fill(lead);
  expect(failuresThatOverturn(leads(20, 0.005), 0.001)).toBe(200);
  expect(failuresThatOverturn(leads(20, -0.005), 0.001)).toBe(200);
  // A failure that has occurred is part of the rate, and not of the lead.
  expect(failuresThatOverturn([...leads(400, 0.005), -1], 0.001)).toBe(200);
  expect(failuresThatOverturn(leads(2000, 0.005), 0.001)).toBe(null);
  expect(failuresThatOverturn(leads(20, 0.6), 0.001)).toBe(null);
});
