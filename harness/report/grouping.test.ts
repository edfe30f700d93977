import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupByFeature, meetCondition } from './grouping.ts';

const INSTANCES = [
  { family: 'tight', n: 100 },
  { family: 'flat', n: 20 },
  { family: 'tight', n: 3 },
  { family: 'odd' },
];

test('few values each get a group, in their natural order', () => {
  expect(groupByFeature(INSTANCES, 'n')).toEqual({
    labels: ['100', '20', '3', 'unknown'],
    order: ['3', '20', '100', 'unknown'],
  });
  expect(groupByFeature(INSTANCES, 'family').order).toEqual(['flat', 'odd', 'tight']);
});

test('many numbers fall into a few bands, each of which holds its members', () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: -50, max: 500 }), { minLength: 1, maxLength: 200, size: 'max' }),
      (values) => {
        const { labels, order } = groupByFeature(
          values.map((n) => ({ n })),
          'n',
        );
        expect(order.length).toBeLessThanOrEqual(8);
        labels.forEach((label, at) => {
          const [low, high = low] = label.split(' to ').map(Number);
          expect(values[at] >= low && values[at] <= high).toBe(true);
        });
      },
    ),
    { seed: 1 },
  );
});

test.each([
  ['n>=20', [true, true, false, false]],
  [' n < 20 ', [false, false, true, false]],
  ['n=3.0,100', [true, false, true, false]],
  ['family!=tight', [false, true, false, true]],
])('%s', (condition, met) => {
  expect(meetCondition(INSTANCES, condition)).toEqual(met);
});

test.each([
  ['n', /is no condition/],
  ['famly=tight', /did you mean "family"/],
  ['n>big', /expected a number/],
])('%s is refused', (condition, message) => {
  expect(() => meetCondition(INSTANCES, condition)).toThrow(message);
});
