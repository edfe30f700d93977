import { expect, test } from 'vitest';
import { rankIntervals } from './rank-intervals.ts';

test.each([{ percent: 50 }, { points: 3 }])('a likely rank is after the penalty %j', (penalty) => {
  const scores = [3, 2].map((score) => [score, score]);
  expect(rankIntervals(scores, [penalty]).map(({ low, high }) => `${low}-${high}`)).toEqual(['2-2', '1-1']);
});
