import { expect, test } from 'vitest';
import { describeTuning } from './tuning-text.ts';

function rowFor(resolution, losses, runs = losses.map(() => 5)) {
  const values = losses.map((loss, at) => ({ value: at, loss, failureChance: 0, runs: runs[at] }));
  const tuning = {
    best: { K: 1 },
    runs: 40,
    confirmation: { sentence: '' },
    effects: [{ name: 'K', resolution, values }],
  };
  return describeTuning(tuning)
    .split('\n')
    .find((line) => line.includes('│ K'));
}

test('a parameter is said to have no effect only if the runs could have shown one', () => {
  expect(rowFor(0.001, [0, 0, 0])).toMatch(/any +│ +0\.0%/);
  expect(rowFor(0.05, [0, 0, 0])).toMatch(/unclear.*too few runs to tell/);
});

test('a value that was never tried is neither called good nor drawn', () => {
  expect(rowFor(0.001, [0, 0, 0.1], [0, 5, 5])).toMatch(/│ 1 +│ +10\.0% │ 0 \?█▁ 2/);
});
