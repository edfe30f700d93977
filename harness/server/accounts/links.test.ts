import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { caller, openClass } from '../../testing/class-server.ts';

const ASSISTANT = { id: 'ta', name: 'Example Assistant', role: 'assistant' };
const INSTRUCTOR = { id: 'prof', name: 'Example Instructor', role: 'instructor' };

test("a sheet of links holds each new student once, and never a new instructor's", async () => {
  const first = await openClass({ staff: [ASSISTANT] });
  const { ta, staff, a1, address } = await first.again({ staff: [ASSISTANT, INSTRUCTOR] });
  for (const id of ['n1', 'n2']) await ta.post('staff/roster', { action: 'add', id, name: '=1+1' });
  expect((await ta.post('staff/accounts.csv', { address: 'javascript:0' })).status).toBe(400);

  const site = { address: 'https://judge.example.edu/class/' };
  const answers = await Promise.all([ta, staff].map((person) => person.post('staff/accounts.csv', site)));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  const rows = parse(answers.find(({ status }) => status === 200).text, { bom: true, columns: true });
  expect(rows.map(({ id }) => id)).toEqual(['n1', 'n2']);
  expect(rows[0]).toMatchObject({ name: "'=1+1", link: `${site.address}#token=${rows[0].token}` });
  expect([await caller(address, rows[1].token).get('session'), await a1.get('session')]).toMatchObject([
    { id: 'n2' },
    { id: 'a1' },
  ]);
  expect((await ta.get('log')).log.at(-1)).toMatchObject({ kind: 'new-token', people: ['n1', 'n2'] });
});
