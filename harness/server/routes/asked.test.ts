import { expect, test } from 'vitest';
import { askedSubmission, INSTRUCTORS, memberOf, SIGNED_IN, STUDENTS } from './asked.ts';

const OWNED = { team: { name: 'alpha' } };
const classroom = { live: { now: () => ({ owned: new Map([[1, OWNED]]) }) } };
const student = (team) => ({ id: 'a1', role: 'student', team });
const ASSISTANT = { id: 'ta', role: 'assistant', team: null };
const ask = (me, id) => askedSubmission(classroom, { params: { id }, me });
const refusal = (status, code) => expect.objectContaining({ status, reason: { code } });

test('an upload opens for its team and for staff', () => {
  for (const me of [student('alpha'), ASSISTANT]) expect(ask(me, '1')).toBe(OWNED);
});

test.each([
  [student('beta'), '1'],
  [student(null), '1'],
  [student('alpha'), '2'],
  [ASSISTANT, 'x'],
])('%j is told that upload %s does not exist', (me, id) => {
  expect(() => ask(me, id)).toThrow(refusal(404, me === ASSISTANT ? 'staff.no-such-upload' : 'refusal.no-upload'));
});

test('a route that needs a team refuses a student who has none', () => {
  expect(memberOf({ me: student('alpha') })).toEqual(student('alpha'));
  expect(() => memberOf({ me: student(null) })).toThrow(refusal(409, 'refusal.no-team'));
});

test('the options of routes name their audiences', () => {
  const audiences = [SIGNED_IN, INSTRUCTORS, STUDENTS].map(({ config }) => config.audience);
  expect(audiences).toEqual(['signed-in', 'instructors', 'students']);
});
