import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openClass, pdfOf, selling } from '../testing/class-server.ts';
import { scratch } from '../testing/cli.ts';
import { currentTeam } from './team-identity.ts';

const rosterOf = (teams) =>
  Object.entries(teams).flatMap(([team, ids]) => ids.map((id) => ({ id, team, name: '', otherIds: [] })));

test.each([
  ['is renamed', { X: ['a', 'b'] }, 'X'],
  ['gives its name to other people', { A: ['z'], B: ['a', 'b'] }, 'B'],
  ['gains a member', { B: ['z', 'A', 'B'] }, 'B'],
  ['loses the sender to another team', { A: ['b'], B: ['a', 'z'] }, 'A'],
  ['loses the sender from the class', { X: ['b'] }, 'X'],
  ['splits, and neither half keeps the name', { X: ['b'], Y: ['a'] }, 'Y'],
  ['leaves the class', { A: ['z'] }, undefined],
])('the team that continues one that %s', (_, teams, expected) => {
  expect(currentTeam({ name: 'A', members: ['b', 'a'] }, rosterOf(teams), 'a')).toBe(expected);
});

test('most of the members count for more than the name', () => {
  expect(currentTeam({ name: 'A', members: ['a', 'b', 'c'] }, rosterOf({ A: ['a'], B: ['b', 'c'] }), 'a')).toBe('B');
});

test('uploads, reports and access to source follow the people when teams are renumbered', async () => {
  const first = await openClass({}, { 'roster.csv': 'team,member\n1,s1\n2,s2\n3,s3\n' });
  const { id } = await first.s1.score(selling(3));
  await first.s1.report(pdfOf(1));
  writeFileSync(join(first.cwd, 'roster.csv'), 'team,member\n1,s3\n2,s1\n3,s2\n');
  const { s1, s3 } = await first.again();
  expect((await s1.get('standings')).standings.filter(({ total }) => total > 0)).toMatchObject([{ team: '2' }]);
  const download = async (student) => (await student.ask('GET', `submissions/${id}/file`)).status;
  expect([await download(s1), await download(s3)]).toEqual([200, 404]);
  expect(JSON.stringify(await s1.get('team'))).toContain('report.pdf');
  expect(JSON.stringify(await s3.get('team'))).not.toContain('report.pdf');
});

test("the server asks before it gives a departed team's upload to new people of the same team name", async () => {
  const first = await openClass({}, { 'roster.csv': 'team,member\n1,s1\n' });
  await first.s1.score(selling(3));
  writeFileSync(join(first.cwd, 'roster.csv'), 'team,member\n1,s9\n');
  await expect(first.again()).rejects.toThrow('"1" was the team of s1, who are no longer on the roster');
});

test('an exception from the page follows a team that is renamed, over any number of restarts', async () => {
  const first = await openClass({}, { 'roster.csv': 'team,member\n1,s1\n2,s2\n' });
  await first.s1.score(selling(3));
  await first.staff.post('staff/exceptions', { team: '1', exception: { penalty: '50%' } });
  for (const [roster, team] of [
    ['Red,s1\n2,s2', 'Red'],
    ['2,s1\n1,s2', '2'],
    ['2,s1\n1,s2', '2'],
  ]) {
    writeFileSync(join(first.cwd, 'roster.csv'), `team,member\n${roster}\n`);
    const { staff } = await first.again();
    expect((await staff.get('standings')).standings[0]).toMatchObject({ team, total: 3 });
  }
});

test('the server asks before a downloaded file passes to other people with its name', async () => {
  const teams = scratch({ 1: selling(3) });
  const first = await openClass({ teams }, { 'roster.csv': 'team,member\n1,s1\n2,s2\n' });
  writeFileSync(join(first.cwd, 'roster.csv'), 'team,member\n2,s1\n1,s2\n');
  await expect(first.again()).rejects.toThrow('was the upload of s1, and this roster gives it to s2');
});
