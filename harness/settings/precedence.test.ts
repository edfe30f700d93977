import { expect, test } from 'vitest';
import { english } from '../messages/english.ts';
import { resolveChoices } from './precedence.ts';

/** The choices after each step in turn. */
const after = (...steps) =>
  steps.reduce(
    ({ choices: stored }, [givenBy, given, assignment]) => resolveChoices({ given, givenBy, stored, assignment }),
    {},
  );

test('a given value wins over the stored one, that over the assignment, and that over the default', () => {
  const { choices, kept } = after(
    ['run', { timeLimit: 2, memoryLimit: 64 }, { teamSize: 2 }],
    ['run', { timeLimit: 3 }, { timeLimit: 9, memoryLimit: 9, teamSize: 3 }],
  );
  expect(choices).toMatchObject({ timeLimit: 3, memoryLimit: 64, teamSize: 3, outputLimit: 8 });
  expect(kept).toEqual(['memoryLimit']);
});

test('none takes a stored text back, and the assignment applies again', () => {
  const { choices } = after(
    ['run', { formula: 'z', deadline: '2017-05-08' }],
    ['run', { formula: 'none', deadline: 'none' }, { formula: 'best' }],
  );
  expect([choices.formula, choices.deadline, choices.chosen]).toEqual(['best', undefined, []]);
});

const changedOnPage = [
  ['serve', { interval: 30 }],
  ['page', { interval: 45 }],
  ['page', { interval: 60 }],
];

test.each([
  ['serve', {}, 60, undefined],
  ['serve', { interval: 30 }, 60, 'stands over the older 30'],
  ['serve', { interval: 10 }, 10, 'overrides'],
  ['run', { interval: 30 }, 60, 'stands over the older 30'],
  ['run', { interval: 10 }, 10, 'overrides'],
])('after a change on the page, %s with %j gives %i', (givenBy, given, interval, warning) => {
  const { choices, warnings } = after(...changedOnPage, [givenBy, given]);
  expect(choices.interval).toBe(interval);
  expect(warnings.map(english)).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

test('once the file has the value of the page, going back to its old value counts as a change', () => {
  const { choices } = after(...changedOnPage, ['serve', { interval: 60 }], ['serve', { interval: 30 }]);
  expect(choices.interval).toBe(30);
});

test.each(['run', 'serve'])(
  "exceptions added or removed on the page survive %s with the file's older ones",
  (givenBy) => {
    const inFile = { a: { penalty: 5 }, b: { penalty: 1 } };
    const { choices } = after(
      ['serve', { exceptions: inFile }],
      ['page', { exceptions: { b: { penalty: 1 }, c: { late: 'allowed' } } }],
      [givenBy, { exceptions: { ...inFile, b: { penalty: 2 } } }],
    );
    expect(choices.exceptions).toEqual({ b: { penalty: 2 }, c: { late: 'allowed' } });
  },
);
