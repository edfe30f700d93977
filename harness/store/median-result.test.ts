import { expect, test } from 'vitest';
import { medianResult } from './median-result.ts';

const repeatsOf = (values) => values.map((value) => ({ verdict: value === null ? 'crashed' : 'ok', value }));

test.for([
  ['max', ['9', '100', '10'], '10'],
  ['max', ['7', '5'], '5'],
  ['min', ['5', '7'], '7'],
  ['max', ['1', '4', '3', '2'], '2'],
  ['min', ['1', '4', '3', '2'], '3'],
  ['max', [null, '-5', '7'], '-5'],
  ['min', ['5', null, '7'], '7'],
  ['min', ['5', null], null],
  ['max', [null, '7', null], null],
])('under %s, of the repeats %j the one that counts is %j', ([objective, values, median]) => {
  expect(medianResult(repeatsOf(values), objective).value).toBe(median);
});

test('a judge-error among the repeats leaves the median unknown', () => {
  const repeats = [...repeatsOf(['1', '2']), { verdict: 'judge-error', value: null }];
  expect(medianResult(repeats, 'max').verdict).toBe('judge-error');
});
