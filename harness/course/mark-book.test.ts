import { expect, test } from 'vitest';
import { MarkBook } from './mark-book.ts';

const RUBRIC = [
  { name: 'algorithm', points: 15 },
  { name: 'design', points: 10 },
];

function bookOf(teams, entries) {
  const roster = Object.entries(teams).map(([id, team]) => ({ id, team, name: '', otherIds: [] }));
  return new MarkBook(entries, roster, { rubric: RUBRIC, reportPoints: 25 });
}

const marked = (team, members, algorithm, design) => ({ team, members, marks: { algorithm, design } });

test('marks follow their people when teams swap names', () => {
  const book = bookOf({ a: '2', b: '1' }, [marked('1', ['a'], 15, 10), marked('2', ['b'], 1, 1)]);
  expect([book.marksOf('2', 'a').report, book.marksOf('1', 'b').report]).toEqual([25, 2]);
});

test('other people who take the name of a marked team do not get its marks', () => {
  expect(bookOf({ c: '1' }, [marked('1', ['a'], 15, 10)]).marksOf('1', 'c').report).toBeNull();
});

test('a student who joins a marked team does not bring newer marks over its own', () => {
  const book = bookOf({ a: '1', b: '1', c: '1' }, [marked('1', ['a', 'b'], 15, 10), marked('2', ['c'], 1, 1)]);
  expect(book.marksOf('1').report).toBe(25);
});

test("a member's criterion goes over the team's until it is taken back, and the others follow the team", () => {
  const own = (design) => ({ team: '1', members: ['a', 'b'], student: 'b', marks: { design } });
  const entries = [
    marked('1', ['a', 'b'], 10, 10),
    own(0),
    { team: '1', members: ['a', 'b'], marks: { algorithm: 12 } },
  ];
  const reports = (book) => ['a', 'b'].map((id) => book.marksOf('1', id).report);
  expect(reports(bookOf({ a: '1', b: '1' }, entries))).toEqual([22, 12]);
  expect(reports(bookOf({ a: '1', b: '1' }, [...entries, own(null)]))).toEqual([22, 22]);
});

test('tenths add up exactly', () => {
  expect(bookOf({ a: '1' }, [marked('1', ['a'], 0.1, 0.2)]).marksOf('1').report).toBe(0.3);
});
