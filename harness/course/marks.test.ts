import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { InputError } from '../support/errors.ts';
import { scratch } from '../testing/cli.ts';
import { MarkBook } from './mark-book.ts';
import { readMarkFiles } from './mark-files.ts';

const ROSTER = [
  { id: '007', name: '', team: 'alpha', otherIds: [] },
  { id: 'B01', name: '', team: 'alpha', otherIds: [] },
  { id: 'B02', name: '', team: 'beta', otherIds: ['1003'] },
];

const RUBRIC = [
  { name: 'algorithm', points: 15 },
  { name: 'design', points: 10 },
];

/** The marks that these files give, which are called 1.csv, 2.csv and so on. */
async function bookOf(contents, settings, warn = (_) => {}) {
  const files = Object.fromEntries(contents.map((content, at) => [`${at + 1}.csv`, content]));
  const folder = scratch(files);
  const paths = Object.keys(files).map((name) => join(folder, name));
  const entries = await readMarkFiles(paths, ROSTER, new MarkBook([], ROSTER, settings), { ...settings, warn });
  return new MarkBook(entries, ROSTER, settings);
}

function reportsIn(book) {
  const marks = ROSTER.map(({ id, team }) => [id, book.marksOf(team, id).report]);
  return Object.fromEntries(marks.filter(([, report]) => report !== null));
}

const read = async (content, reportPoints = 25) => reportsIn(await bookOf([content], { rubric: [], reportPoints }));
const underRubric = (...contents) => bookOf(contents, { rubric: RUBRIC, reportPoints: 25 });

test.each<[string, string | Buffer]>([
  ['plainly', 'student,report\n007,18.5\nB01,18.5\nB02,0\n'],
  ['per team', 'team,mark\nAlpha,18.5\nbeta,0\n'],
  ['with semicolons and decimal commas', 'student;report\r\n007;18,5\r\nb01;18,50\r\nb02;0\r\n'],
  ['under a title, with guarded ids', 'Midterm,\n\nStudent ID,Report\n="007",18.5\nB01,18.5\nB02,0\n,\n'],
  ['in Big5', iconv.encode('學號,報告成績\n007,18.5\nB01,１８．５\nB02,0\n', 'big5')],
  ['in UTF-16 with tabs', iconv.encode('id\tscore\n007\t18.5\nB01\t18.5\nB02\t0\n', 'utf16')],
  [
    "in Canvas's gradebook",
    'Student,ID,SIS User ID,Report (51234)\n  Points Possible,,,25\nA B,1,007,18.5\nC D,2,B01,18.5\nE F,1003,,0\n',
  ],
  ['with their maximum', 'team,report\nalpha,18.5/25\nbeta,0 / 25\n'],
  ['beside another score', 'team,score,Report (25%),report comment\nalpha,7,18.5,good\nbeta,9,0,\n'],
])('marks written %s are read', async (_, content) => {
  expect(await read(content)).toEqual({ '007': 18.5, B01: 18.5, B02: 0 });
});

test('an empty cell or an unlisted student has no mark, which is not 0', async () => {
  expect(await read('student,report\n007,\nB02,25\n')).toEqual({ B02: 25 });
});

test.each([
  ['student,report\nB03,20', 'line 2: the student "B03" is not on the roster; did you mean'],
  ['student,report\n7,20', 'if it is "007", a spreadsheet dropped its zeros'],
  ['student,report\nB01,\nb01,21', 'line 3: "b01" is already on line 2'],
  ['team,report\nalpha,20\nalpha,20', 'line 3: "alpha" is already on line 2'],
  ['team,student,report\nbeta,B01,20', '"B01" is in team "alpha" on the roster, not "beta"'],
  ['student,report\nB01,25.01', 'line 2: the mark of "B01", "25.01", is outside 0 to 25'],
  ['student,report\nB01,-1', 'is outside 0 to 25'],
  ['student,report\nB01,n/a', 'is not a number'],
  ['student,report\nB01,20%', 'is not a number'],
  ['student,report\nB01,8/10', 'is not a number'],
  ['student,report\nB01,2.2E+01', 'scientific notation'],
  ['student,report\nB01,"1,000"', 'is ambiguous'],
  ['student,report\nB01,18,5', '3 values under a header of 2'],
  ['student,score,grade\nB01,1,2', '"score" and "grade" could each hold the marks'],
  ['student,score,final report\nB01,1,2', '"score" and "final report" could each hold the marks'],
  ['student,report\n', 'there are no marks'],
  ['B01,20\n', 'no header found'],
])('%j is refused: %s', async (content, message) => {
  await expect(read(content)).rejects.toThrow(InputError);
  await expect(read(content)).rejects.toThrow(message);
});

test.each([
  ['alpha,0.85\nbeta,1', 25, 1],
  ['alpha,0.5\nbeta,20', 25, 0],
  ['alpha,0\nbeta,1', 25, 0],
  ['alpha,0.85\nbeta,1', 1, 0],
])('%j out of %i gets %i warnings of percentages', async (rows, reportPoints, count) => {
  const warnings = [];
  await bookOf([`team,report\n${rows}\n`], { rubric: [], reportPoints }, (text) => warnings.push(text));
  expect(warnings).toEqual(Array(count).fill(expect.stringContaining('they may be percentages')));
});

test('the highest mark is a setting', async () => {
  expect(await read('team,report / 40\nbeta,38/40\n', 40)).toEqual({ B02: 38 });
  await expect(read('team,report\nbeta,12\n', 10)).rejects.toThrow('is outside 0 to 10');
});

test.each([
  ['one file', ['team,algorithm,design\nalpha,12,6.5\n']],
  ['titles with their points', ['Team;Algorithm (15);DESIGN / 10;score\nalpha;12;6,5;3\n']],
  ['a file for each criterion', ['team,algorithm\nalpha,12\n', 'team,design\nalpha,6.5\n']],
  ['two files that agree', ['team,algorithm,design\nalpha,12,\n', 'team,algorithm,design\nalpha,12,6.5\n']],
  ['the gradebook itself', ['student id,algorithm / 15,design / 10,report / 25\n007,12,6.5,18.5\nB01,12,6.5,18.5\n']],
  ['one mark for the whole report', ['team,report\nalpha,18.5\n']],
])("a rubric's marks are read from %s", async (_, contents) => {
  expect(reportsIn(await underRubric(...contents))).toEqual({ '007': 18.5, B01: 18.5 });
});

test('a report has no mark until every criterion has one', async () => {
  expect(reportsIn(await underRubric('team,algorithm,design\nalpha,12,\nbeta,0,0\n'))).toEqual({ B02: 0 });
});

test("a member's row goes over the team's, in either order of the files, and comments add up", async () => {
  const files = [
    'team,algorithm,design,comment\nalpha,12,8,"Clear,\r\nand short."\n',
    'student,design,評語\nB01,2,Absent.\n',
    'team,comment\nalpha,Cite more.\n',
  ];
  const book = await underRubric(...files);
  expect(reportsIn(book)).toEqual({ '007': 20, B01: 14 });
  expect(reportsIn(await underRubric(...files.toReversed()))).toEqual({ '007': 20, B01: 14 });
  expect(book.marksOf('alpha', 'B01')).toMatchObject({
    comment: 'Clear,\nand short.\n\nCite more.',
    ownComment: 'Absent.',
  });
  expect(book.marksOf('alpha', '007').ownComment).toBe('');
});

test("an excused student does not get the team's mark", async () => {
  expect(reportsIn(await underRubric('team,report\nalpha,20\n', 'student,report\nB01,EX\n'))).toEqual({ '007': 20 });
});

test.each([
  [['team,design\nalpha,8', 'team,design\nalpha,9'], /2.csv: line 2: "alpha" has another mark in .*1.csv: line 2/],
  [['team,design\nalpha,8', 'team,report\nalpha,20'], /has another mark/],
  [['team,design\nalpha,12'], /line 2: the design mark of "alpha", "12", is outside 0 to 10/],
  [['team,algorithm,design,report\nalpha,12,8,21'], /has 21, but the criteria add up to 20/],
  [['team,design,Design (10)\nalpha,1,2'], /could each hold the marks/],
  [['team,desing\nalpha,1'], /any of algorithm, design/],
])('%j under a rubric is refused', async (contents, message) => {
  await expect(underRubric(...contents)).rejects.toThrow(message);
});

test('a comment that is too long is refused by its line', async () => {
  await expect(read(`team,report,comment\nalpha,1,${'x'.repeat(10_001)}\n`)).rejects.toThrow(
    /line 2: .* 10000 characters/,
  );
});
