import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../testing/cli.ts';
import { readMarks } from './marks.ts';
import { readRoster } from './roster.ts';
import { fillSiteGradebook } from './site-gradebook.ts';

const SPLIT_NAMES = `LastName,FirstName,ID,SIS User ID,SIS Login ID,Section,Midterm (9),Report (5123)
,,,,,,Manual Posting,
    Points Possible,,,,,,100,25
One,Example,11,s1,one,Mon,,20
Two,Example,12,s2,two,Tue,EX,EX
Student,Test,99,,ab12,Mon,,
`;

function table(content) {
  const warnings = [];
  const options = { teamSize: 4, reportPoints: 25, rubric: [], warn: (message) => warnings.push(message) };
  return { path: join(scratch({ 'table.csv': content }), 'table.csv'), options, warnings };
}

async function teamsIn(content) {
  const { path, options } = table(content);
  return (await readRoster(path, options)).map(({ team }) => team);
}

test("Canvas's gradebook with LastName and FirstName is a roster and a marks file", async () => {
  const { path, options, warnings } = table(SPLIT_NAMES);
  const roster = await readRoster(path, options);
  expect(roster.map(({ id, name }) => `${id} ${name}`)).toEqual(['s1 Example One', 's2 Example Two']);
  expect(await readMarks(path, roster, options)).toMatchObject([
    { student: 's1', marks: { report: 20 } },
    { student: 's2', excused: true },
  ]);
  expect(warnings).toContainEqual(expect.stringContaining('"s2" is excused'));
});

test.each(['EX', 'ex', 'Excused', 'Exempt'])('filling leaves %s as it is, and says so', async (excused) => {
  const exported = SPLIT_NAMES.replace('EX', excused);
  const { path, options, warnings } = table(exported);
  const roster = await readRoster(path, options);
  const grades = new Map(Object.entries({ s1: 70, s2: 0 }));
  const { content, filled } = await fillSiteGradebook(path, 'Midterm', { roster, grades, outOf: 75 }, options);
  expect([`${content}`, filled]).toEqual([exported.replace('Mon,,20', 'Mon,70,20'), 1]);
  expect(warnings.slice(-2)).toEqual([
    expect.stringContaining('out of 100 there'),
    expect.stringContaining('1 student excused on the site, left as exported: Example Two'),
  ]);
});

test.each(['user_id,group_name,canvas_group_id', 'ID number,Group,Group ID', 'Username,Group Name,Group Code'])(
  'under %s, groups of one name and different ids are different teams',
  async (header) => {
    const teams = await teamsIn(`${header}\ns1,Group 1,501\ns2,Group 1,501\ns3,group 1,502\ns4,Group 2,503\n`);
    expect(teams).toEqual(['Group 1 (501)', 'Group 1 (501)', 'Group 1 (502)', 'Group 2']);
  },
);

test('a student of two groups with one name must have the id of one', async () => {
  const roster = 'user_id,group_name,canvas_group_id\ns1,G,501\ns2,G,502\ns3,G,\n';
  await expect(teamsIn(roster)).rejects.toThrow('line 4: 2 groups are called "G"');
});

test('one group may have members in several sections', async () => {
  expect(await teamsIn('user_id,sections,group_name,canvas_group_id\ns1,Mon,G,501\ns2,Tue,G,501\n')).toEqual([
    'G',
    'G',
  ]);
});

test("Canvas's rows of settings are no students, in any language and order of columns", async () => {
  const header = 'SIS User ID,ID,FirstName,LastName,Quiz (7)';
  expect(await teamsIn(`${header}\n,,,滿分,10\ns1,11,Example,One,\n,99,Test,Student,\n`)).toEqual(['s1']);
  await expect(teamsIn(`${header}\ns1,11,Example,One,\n,,Example,Two,\n`)).rejects.toThrow(
    'line 3: there is no member',
  );
});
