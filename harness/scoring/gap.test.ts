import { expect, test } from 'vitest';
import { gapOf } from './gap.ts';

const MINIMISING = { objective: 'min', lossScoresZero: false, equalWithin: 1e-9 };

test('a failed run is never nearer the target than a valid one', () => {
  expect([gapOf('100', '240', MINIMISING, '240'), gapOf('100', null, MINIMISING, '240')]).toEqual([1.4, 2.4]);
  expect([gapOf('100', null, MINIMISING, '150'), gapOf('100', null, MINIMISING)]).toEqual([1, 1]);
  expect(gapOf('100', null, { objective: 'max', lossScoresZero: false }, '-50')).toBe(2.5);
  expect(gapOf('100', '-50', { objective: 'max', lossScoresZero: true }, '-50')).toBe(1);
});

test('a value that equals the target but for rounding has no gap', () => {
  expect(gapOf('0.30000000000000004', '0.3', MINIMISING)).toBe(0);
});
