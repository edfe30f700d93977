import { expect, test } from 'vitest';
import { describeFullMarks, fullMarksOf } from './full-marks.ts';
import { parseFormula } from './parse-formula.ts';

test.each([
  ['z < baseline ? 5 : 1', 'min', { points: 5, basis: 'best' }],
  ['z > baseline ? 5 : 1', 'max', { points: 5, basis: 'best' }],
  ['4 * min(known, baseline) / z * baseline / z', 'min', { points: 4, basis: 'baseline' }],
  ['z - best', 'min', null],
  ['0 - rank', 'min', null],
  ['1 / (z - best)', 'min', null],
])('full marks under %s, for %s, are %j', (formula, objective, expected) => {
  expect(fullMarksOf(parseFormula(formula), objective)).toEqual(expected);
});

test('full marks are stated only where they are the same on each instance', () => {
  const bases = ['given', 'best', 'known', 'baseline', 'highest', 'groups'];
  const stated = bases.filter((basis) => describeFullMarks({ points: 17, basis }).includes('17'));
  expect(stated).toEqual(['given', 'best', 'known', 'baseline']);
});
