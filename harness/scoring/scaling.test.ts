import { expect, test } from 'vitest';
import { scaledToCourse } from './scaling.ts';

test('a total is scaled to the points of the course, and may pass them', () => {
  expect([0, 3, 6, 9].map((total) => scaledToCourse(total, 6, 75))).toEqual([0, 37.5, 75, 112.5]);
});

test('a total out of nothing is 0', () => {
  expect(scaledToCourse(0, 0, 75)).toBe(0);
});

test("a total that is already out of the course's points keeps every digit", () => {
  const totals = Array.from({ length: 50 }, (_, at) => at / 7);
  expect(totals.map((total) => scaledToCourse(total, 75, 75))).toEqual(totals);
});
