import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../testing/cli.ts';
import { readRoster } from './roster.ts';

const read = (content) => readRoster(join(scratch({ 'roster.csv': content }), 'roster.csv'));

test.each([
  'team,member\nA,007\nA,008\nB,009\n',
  'Student_ID;Group\n"=""007""";A\n008;a\n009;B\n',
  'team,member 1,member 2\nA,007,008\nB,009,\n',
  'team,members\nA,"007, 008"\nB,009\n',
  '組別,學號\nA,007\nA,008\nB,009\n',
])('a roster reads the same as %j', (content) => {
  expect(read(content).map(({ team, id }) => team + id)).toEqual(['A007', 'A008', 'B009']);
});

test.each([
  ['team,member\nA,b01\nB,B01\n', /line 3: "B01" is already on line 2/],
  ['team,member\nA,1\nA,2\nA,3\nA,4\nA,5\n', /line 6: team "A" has more than 4 members/],
  ['team,member\nA,1\n,2\n', /line 3: the team column is empty/],
  ['team,member\nA,1.23E+11\n', /rounded by a spreadsheet/],
  ['team,colour\nA,1\n', /expected the columns team, member/],
])('%j is refused', (content, message) => {
  expect(() => read(content)).toThrow(message);
});
