import fc from 'fast-check';
import { expect, test } from 'vitest';
import { areEqual, mergeEqualValues } from './equal-values.ts';
import { scoreValues } from './score-values.ts';

const RULES = { objective: 'min', formula: null, lossScoresZero: false, floor: 'feasible', equalWithin: 1e-9 };

function scoresOf(values, rules = {}, baseline = undefined) {
  const table = { teams: values.map((_, at) => `t${at}`), instances: ['a'], values: values.map((value) => [value]) };
  return scoreValues({ ...table, baseline }, { ...RULES, ...rules }).scores.flat();
}

test('one tour that was summed in different orders has one score, unless the setting is 0', () => {
  const tours = ['43.31851652578137', '43.318516525781376', '43.31851652578136'];
  expect(scoresOf(tours)).toEqual([3, 3, 3]);
  expect(scoresOf([...tours, '50.5', '50.500000000001', null])).toEqual([3, 3, 3, 1.5, 1.5, 0]);
  expect(scoresOf(tours, { equalWithin: 0 })).toEqual([2.0625, 1.5, 3]);
});

test('values that differ by more than the setting are told apart', () => {
  expect(scoresOf(['1.5', '1.500000002'])).toEqual([3, 1.5]);
});

test('a fraction may equal an integer, but two integers never do', () => {
  expect(scoresOf(['100', '99.99999999999999'])).toEqual([3, 3]);
  expect(scoresOf(['10000000000000', '10000000000000.5', '10000000000001'])).toEqual([3, 3, 1.5]);
});

test.each([
  ['7', '7', 0, true],
  ['10000000000000', '10000000000001', 1e-9, false],
  ['0.1', '0.10000000000000000001', 0, false],
  ['0.5', '1', 0.5, true],
  ['0.4', '1', 0.5, false],
])('whether %s equals %s within %d is %s', (a, b, equalWithin, expected) => {
  expect([areEqual(a, b, { equalWithin }), areEqual(b, a, { equalWithin })]).toEqual([expected, expected]);
});

test('equal values all become the best of them, in whatever order they come', () => {
  const merged = (values, objective) => mergeEqualValues(values, null, { ...RULES, objective }).values;
  const [low, high] = ['0.1', '0.10000000000000000001'];
  for (const values of [
    [high, '5', null, low],
    [low, '5', null, high],
  ]) {
    expect(merged(values, 'min')).toEqual([low, '5', null, low]);
    expect(merged(values, 'max')).toEqual([high, '5', null, high]);
  }
});

test('an integer in one run of equal values does not affect the next run', () => {
  expect(scoresOf(['1', '1.9999999999999', '2'])).toEqual([3, 1.5, 1.5]);
});

test('a value that equals the baseline but for rounding does not beat it', () => {
  expect(scoresOf(['0.3'], { formula: 'z < baseline ? 3 : 0' }, ['0.30000000000000004'])).toEqual([0]);
});

test('equal values always have the same score, and a better one never has less', () => {
  const value = fc.integer({ min: 1, max: 60 }).map((step) => (1.5 + step * 4e-10).toFixed(10).replace(/0+$/, ''));
  fc.assert(
    fc.property(fc.array(value, { minLength: 2, maxLength: 8 }), (values) => {
      const [first, second] = scoresOf(values);
      if (areEqual(values[0], values[1], RULES)) expect(first).toBe(second);
      else expect((first - second) * (values[1] - values[0])).toBeGreaterThanOrEqual(0);
    }),
    { seed: 1 },
  );
});
