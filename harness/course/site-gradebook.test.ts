import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { fillTable } from '../input/fill-table.ts';
import { withColumns } from '../input/table.ts';
import { parseTable } from '../input/table-file.ts';
import { scratch } from '../testing/cli.ts';
import { fillSiteGradebook } from './site-gradebook.ts';

const roster = [
  { id: 'B01', name: '範例甲', team: 'A', otherIds: ['1001'] },
  { id: 'B02', name: 'Example Two', team: 'A', otherIds: [] },
  { id: 'B03', name: 'Example Three', team: 'B', otherIds: [] },
];
const grades = new Map([
  ['B01', 200 / 3],
  ['B02', 0],
]);

async function fill(content, column) {
  const warnings: string[] = [];
  const path = join(scratch({ export: content }), 'export');
  const result = await fillSiteGradebook(
    path,
    column,
    { roster, grades, outOf: 75 },
    { warn: (text) => warnings.push(text) },
  );
  return { ...result, warnings: warnings.map((text) => text.replace(`${path}: `, '')) };
}

const CANVAS = `\ufeffStudent,ID,SIS User ID,SIS Login ID,Section,Midterm (51234),Quiz (7),Current Score\r
,,,,,Manual Posting,,\r
    Points Possible,,,,,100.00,10.00,(read only)\r
"Two, Example",1002,B02,b02,PD,«2»,007,1.50\r
範例甲,1001,,,"PD\r\nevening",«1»,EX,\r
"Three, Example",1003,B03,b03,PD,5,,\r
"Other, An",1004,B04,b04,PD,,,\r
"Student, Test",9,,ab12,PD,,,\r
`;
const blank = (text) => text.replace(/«.»/g, '');
const filled = (text, point = '.') => text.replace('«1»', `66${point}66667`).replace('«2»', '0');

test.each([
  ['Canvas', 'midterm', 'utf8', CANVAS],
  ['Canvas', 'Midterm (51234)', 'big5', CANVAS.slice(1)],
  [
    'Moodle',
    'Grade',
    'utf8',
    'Identifier,"Full name","Email address",Grade,"Maximum Grade"\n"Participant 1",x,b01@example.org,«1»,75.00\n"Participant 2","Example Two",e@example.org,«2»,75.00\n',
  ],
  [
    'Moodle',
    'Midterm',
    'utf8',
    '"First name","Last name","ID number","Assignment: Midterm (Real)"\n甲,範例,,«1»\nx,y,B02,«2»',
  ],
  [
    'Blackboard',
    'Midterm',
    'utf16le',
    '\ufeff"Last Name"\t"Username"\t"Midterm [Total Pts: 75 Score] |123"\r\n"a"\t"b01"\t"«1»"\r\n"b"\t"b02"\t"«2»"\r\n',
  ],
  [
    'Gradescope',
    'Midterm',
    'utf8',
    'First Name,Last Name,SID,Midterm,Midterm - Max Points\n\na,b,B01,«1»,75\nc,d,B02,«2»,75\n',
  ],
])("%s's gradebook comes back byte for byte but for %s, in %s", async (_, column, encoding, text) => {
  const { content } = await fill(iconv.encode(blank(text), encoding), column);
  expect(content).toEqual(iconv.encode(filled(text), encoding));
});

test('a file with decimal commas gets them, and a short row its missing cells', async () => {
  const { content } = await fill('id;quiz;x;grade\nB01;1,5\n', 'grade');
  expect(String(content)).toBe('id;quiz;x;grade\nB01;1,5;;66,66667\n');
});

test('warnings name every row that needs checking', async () => {
  expect((await fill(blank(CANVAS.replace('«2»', '9').replace('B02,b02', 'X,x')), 'Midterm')).warnings).toEqual([
    '"Midterm (51234)" is out of 100 there, but these grades are out of 75',
    '1 student matched by name alone: Two, Example',
    '1 student with an earlier entry, now replaced: Two, Example',
    '1 student with no grade yet, left as exported: Three, Example',
    '1 student not matched to the roster, left as exported: Other, An',
  ]);
});

test('a student does not get the grade of another with the same name', async () => {
  const twice = 'name,id,grade\nExample Two,X1,\nExample Two,X2,\n範例甲,X3,\n範例甲,B01,\n';
  const { content, warnings } = await fill(twice, 'grade');
  expect(String(content)).toBe(twice.replace('B01,', 'B01,66.66667'));
  expect(warnings).toContain('2 students on the roster but not found here: B02; B03');
});

test.each([
  [blank(CANVAS), 'Midtrem', 'did you mean "Midterm"'],
  [blank(CANVAS), 'SIS User ID', 'not a column for grades'],
  [blank(CANVAS), 'Current Score', 'not a column for grades'],
  ['id,Quiz (1),Quiz (2)\nB01,,\n', 'Quiz', 'both fit'],
  ['id,grade\nX,\n', 'grade', 'no row has an id or a name from the roster'],
  ['id,grade\nB01,\nb01,\n', 'grade', 'line 3: "B01" is already on line 2'],
  ['name,id,grade\nExample Two,1001,\n', 'grade', 'but the name here is Example Two'],
])('%j is not filled under %s', async (content, column, message) => {
  await expect(fill(content, column)).rejects.toThrow(message);
});

test('grades stay on their rows whatever the other cells hold', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'",;\n\r a') });
  const [format, options] = [withColumns(['id'], ['grade']), { warn() {} }];
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(text, text), { minLength: 1 }), async (notes) => {
      const csv = (grade) =>
        stringify([['id', 'a', 'grade', 'b'], ...notes.map(([a, b], at) => [`s${at}`, a, grade(at), b])], {
          quoted_match: /[\r\n]/,
        });
      const bytes = Buffer.from(csv(() => ''));
      const table = await parseTable('t', bytes, format, options);
      const values = new Map(table.rows.map(({ line }, at) => [line, at]));
      expect(String(await fillTable({ table, bytes, format, column: 2, values }, options))).toBe(csv(String));
    }),
    { seed: 1 },
  );
});
