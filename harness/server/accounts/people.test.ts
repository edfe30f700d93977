import { expect, test } from 'vitest';
import { holderOf, peopleOf, personHolding } from './people.ts';

const roster = [
  { id: 'a1', name: 'Example One', team: 'alpha' },
  { id: 'staff', name: '', team: '' },
];
const staff = [{ id: 'a1', name: '', role: 'assistant' }];

test('a student with no team plays alone, unless students form their own teams', () => {
  const teams = (list) => peopleOf(list).map(({ team }) => team);
  expect(teams({ roster })).toEqual(['alpha', 'staff (no team)', null]);
  expect(teams({ roster, formTeams: true })).toEqual(['alpha', null, null]);
});

test('each token opens its own account, even where a student and staff share an id', () => {
  const list = { roster, staff };
  const people = peopleOf(list);
  expect(people.map((person) => [person.role, holderOf(person)])).toEqual([
    ['student', { id: 'a1' }],
    ['student', { id: 'staff' }],
    ['assistant', { id: 'a1', staff: true }],
    ['instructor', { id: null }],
  ]);
  expect(people.map((person) => personHolding(holderOf(person), list))).toEqual(people);
});

test('a token opens nothing once its holder has left the class', () => {
  expect(personHolding({ id: 'a1' }, { roster }).name).toBe('Example One');
  expect(personHolding({ id: 'a1' }, { roster: [], staff })).toBeUndefined();
  expect(personHolding({ id: 'a1', staff: true }, { roster })).toBeUndefined();
});
