import { expect, test } from 'vitest';
import { isIn, isStaff } from './roles.ts';

const ROLES = ['student', 'assistant', 'instructor'];

test.each([
  ['anyone', ROLES],
  ['signed-in', ROLES],
  ['students', ['student']],
  ['staff', ['assistant', 'instructor']],
  ['instructors', ['instructor']],
])('the audience %s is %j', (audience, roles) => {
  expect(ROLES.filter((role) => isIn(audience, { role }))).toEqual(roles);
});

test('assistants and instructors are staff', () => {
  expect(ROLES.filter((role) => isStaff({ role }))).toEqual(['assistant', 'instructor']);
});
