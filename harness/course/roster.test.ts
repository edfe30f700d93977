import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { scratch } from '../testing/cli.ts';
import { readRoster } from './roster.ts';

async function read(content, options = {}) {
  const warnings: string[] = [];
  const path = join(scratch({ roster: content }), 'roster');
  const students = await readRoster(path, { teamSize: 4, warn: (text) => warnings.push(text), ...options });
  return { students, teams: students.map(({ team, id }) => team + id), warnings: warnings.join('\n') };
}

test.each([
  'team,member\nA,007\nA,008\nB,009\n',
  'Student_ID;Group\n"=""007""";A\n008;a\n009;B\n',
  'team,member 1,member 2\nA,007,008\nB,009,\n',
  'team,members\nA,"007, 008"\nB,009\n',
  '組別,學號\nA,007\nA,008\nB,009\n',
  '組別,組長,組員1,組員2\nA,007,008,\nB,009,無,-\n',
  '組別,組長,組員\nA,007,008\nB,009,\n',
  '組別,組員\nA,007、008\nB,009\n',
  '組別,組員一,組員二\nA,007,008\nB,009,\n',
  'team,leader,members\nA,007,007 008\nB,009,\n',
  'Team,Member 1 (leader),Member 2 (optional)\nA,007,008\nB,009,\n',
  'No.,Team,Student ID,Student ID (partner)\n1,A,007,008\n2,B,009,\n',
  'team,leader,teammates\nA,007,007/008\nB,009,\n',
  'team,member,members\nA,007,2\nA,008,2\nB,009,1\n',
  'team,Member 1 Student ID,Member 2 Student ID\nA,007,008\nB,009,\n',
  'team,Student ID (leader),Student ID (member 2)\nA,007,008\nB,009,\n',
  '組別,學號(負責人),學號(組員)\nA,007,008\nB,009,\n',
  'team,member,member2\nA,007,008\nB,009,\n',
  'team,member,member\nA,007,008\nB,009,\n',
  "team,Captain's ID,Second member\nA,007,008\nB,009,\n",
  'team,student id,partner id\nA,007,008\nB,009,\n',
  'team,id,partner id\nA,007,008\nA,008,007\nB,009,\n',
  'team,member,leader\nA,007,yes\nA,008,\nB,009,yes\n',
  'team,member,leader\nA,007,007\nA,008,007\nB,009,009\n',
  'team,member,leader\nA,007,Example One\nA,008,Example One\nB,009,Example Three\n',
  'team,id,leader\nA,007,Example One\nA,008,Example One\nB,009,Example Three\n',
  'team,id,leader\nA,007,yes\nA,008,\nB,009,yes\n',
  'id,team,member1,member2\n1,A,007,008\n2,B,009,\n',
  'Timestamp,Email Address,Team name,Member A,Member B\n5/1,x@example.org,A,007,008\n5/2,y@example.org,B,009,\n',
  'First name,Last name,ID number,Email address,Groups\na,b,007,,"All, A"\nc,d,008,,"A, All"\ne,f,009,,"All, B"\n',
])('a roster reads the same as %j', async (content) => {
  expect((await read(content, { teamSize: 2 })).teams).toEqual(['A007', 'A008', 'B009']);
});

test.each([
  '組別,組長,組長學號,組員,組員學號\nA,範例甲,007,範例乙,008\n',
  'team,members\nA,"007 範例甲, 範例乙（008）"\n',
  'team,id 1,name 1,id 2,name 2\nA,007,範例甲,008,範例乙\n',
  '組別,學號,姓名,學號,姓名\nA,007,範例甲,008,範例乙\n',
  'Group Code,User Name,First Name,Last Name\nA,007,甲,範例\nA,008,乙,範例\n',
  'team,member,學號\nA,範例甲,007\nA,範例乙,008\n',
])('names stay with their ids in %j', async (content) => {
  expect((await read(content)).students).toMatchObject([
    { id: '007', name: '範例甲' },
    { id: '008', name: '範例乙' },
  ]);
});

test('seat number 1 is a student, not a checkmark', async () => {
  expect((await read('team,leader,partner\nA,2,1\nB,3,\n')).teams).toEqual(['A2', 'A1', 'B3']);
});

test("Canvas's groups give every id, and its unused columns are named", async () => {
  const { students, warnings } = await read(
    'name,canvas_user_id,user_id,login_id,sections,group_name,canvas_group_id,group_id\n' +
      '"Three, Example",1003,B03,b03,PD,B,77,\nFour,1004,,four,PD,B,77,\n',
  );
  expect(students).toEqual([
    { id: 'B03', name: 'Three, Example', team: 'B', otherIds: ['1003'] },
    { id: 'four', name: 'Four', team: 'B', otherIds: ['1004'] },
  ]);
  expect(warnings).toMatch(/columns not used: "sections"$/);
});

test.each([
  'Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12)\n    Points Possible,,,,,10\n"One, Ex",1001,B01,b01,PD,3\n"Student, Test",9,,ab12,PD,\n',
  'First Name,Last Name,SID,Email,Role\nEx,One,B01,b01@example.org,Student\n',
  '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Last Access"\n"One"\t"Ex"\t"ex"\t"B01"\t""\n',
  '"identifier","github_username","github_id","name"\n"B01","ex-one","123","Ex One"\n',
  'assignment_name,github_username,roster_identifier,points_awarded\nmid,ex-one,B01,0\n',
  'Identifier,"Full name","ID number","Email address",Grade\n"Participant 2002","Ex One",B01,b01@example.org,\n',
])("in a site's table with no groups, each student is a team: %j", async (content) => {
  const { teams, warnings } = await read(content);
  expect(teams).toEqual(['B01B01']);
  expect(warnings).toContain('each student is a team');
});

test('a student with no team is named, and not put in the team above', async () => {
  const { teams, warnings } = await read('team,member\nA,1\n,2\nNo groups,3\n');
  expect(teams).toEqual(['A1', '2', '3']);
  expect(warnings).toContain('2 students have no team: 2, 3');
});

test.each([
  ['team,member\nA,b01\nB,B01\n', /line 3: "B01" is already on line 2/],
  ['team,leader,member\nA,1a,2a\nB,3a,1a\n', /line 3: "1a" is already on line 2/],
  ['team,member\nA,1\nA,2\nA,3\nA,4\nA,5\n', /line 6: team "A" has more than 4 members.*team-size/],
  ['team,member\nA,1.23E+11\n', /rounded by a spreadsheet/],
  ['team,member\n#N/A,12\n', /line 2: "#N\/A" is a formula with no result/],
  ['team,colour\nA,1\n', /expected the columns team, member/],
  ['squad,member\nA,1\n', /expected the columns team, member/],
  ['"squad","who"\n"A","1"\n', /line 1: no header found.*found "squad", "who"/],
  ['team,member,buddy\nA,007,008\nB,009,\n', /"buddy" seems to hold more students/],
  ['team,member,buddy\nA,007,008\nA,009,010\n', /"buddy" seems to hold more students/],
  ['組別,學號,組員\nA,007,008\nB,009,\n', /"組員" seems to hold more students/],
  ['team,leader,member\nA,Example One,008\n', /"leader" has names where others have ids/],
])('%j is refused', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test.each([
  ['gbk', '王小明'],
  ['gbk', '李娜'],
  ['euc-kr', '김민수'],
  ['euc-kr', '박지'],
])('a short name in %s is not mistaken for Big5: %s', async (encoding, name) => {
  const content = iconv.encode(`team,member,name\nA,1,${name}\n`, encoding);
  await expect(read(content)).rejects.toThrow(/line 2: .*--encoding/);
  expect((await read(content, { encoding })).students[0].name).toBe(name);
});

test.each(['王小明', '陳怡君', '範例甲', '林志豪'])('%s in Big5 needs no flag', async (name) => {
  expect((await read(iconv.encode(`team,member,name\nA,1,${name}\n`, 'big5'))).students[0].name).toBe(name);
});
