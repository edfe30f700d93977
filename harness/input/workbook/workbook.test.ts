import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { InputError } from '../../support/errors.ts';
import { fillTable } from '../fill-table.ts';
import { withColumns } from '../table.ts';
import { parseTable } from '../table-file.ts';

const FORMAT = withColumns(['team']);
const QUIET = { warn() {} };
const parse = (bytes, options = QUIET) => parseTable('t.xlsx', Buffer.from(bytes), FORMAT, options);
const cellsOf = async (bytes) => (await parse(bytes)).rows.map(({ cells }) => cells);
const written = (rows) => writeExcelFile(rows).toBuffer();

async function withSheet(xml) {
  const parts = unzipSync(await written([['x']]));
  return zipSync({ ...parts, 'xl/worksheets/sheet1.xml': Buffer.from(xml) });
}

test('a cell is read as its format means it', async () => {
  const time = new Date('2017-05-08T01:00:00Z');
  const cells = [
    [{ value: 7, format: '000' }, '007'],
    [{ value: 5705001, format: '"B"00000000' }, 'B05705001'],
    [{ value: time, format: 'dd/mm/yy' }, '2017-05-08 01:00:00'],
    [{ value: new Date('2017-05-08Z'), format: 'mm/dd/yyyy' }, '2017-05-08'],
    [{ value: new Date('2017-05-08Z'), format: 'yyyy"年"m"月"d"日" h:mm' }, '2017-05-08 00:00:00'],
    [{ value: 0.75, format: 'h:mm AM/PM' }, '18:00:00'],
    [{ value: 0.2, format: '0%' }, '20%'],
    [{ value: 0.1 + 0.2, format: '0.0 "days";[Red]-0.0' }, '0.3'],
    [{ value: -1021838, format: '#,##0' }, '-1021838'],
    [true, 'TRUE'],
    [' <&> 成功 ', '<&> 成功'],
  ];
  const bytes = await written([['team'], ...cells.map(([cell]) => [cell])]);
  expect(await cellsOf(bytes)).toEqual(cells.map(([, text]) => [text]));
});

test('a merged value fills its range unless it is a title, and an empty cell stays empty', async () => {
  const bytes = await written([
    [{ value: 'Midterm', columnSpan: 2 }, null],
    ['team', 'member'],
    [{ value: 'A', rowSpan: 2 }, 'a1'],
    [null, 'a2'],
    [null, 'x'],
  ]);
  expect(await cellsOf(bytes)).toEqual([
    ['A', 'a1'],
    ['A', 'a2'],
    ['', 'x'],
  ]);
});

test("other writers' sheets are read: prefixes, inline and rich text, no references, formulas", async () => {
  const text = (inner) => `<x:c t="inlineStr"><x:is>${inner}</x:is></x:c>`;
  const rows = [
    text('<x:t>team</x:t>'),
    text('<x:r><x:t>a</x:t></x:r><x:r><x:t>_x005F_x0041_</x:t></x:r><x:rPh><x:t>no</x:t></x:rPh>'),
    '<x:c><x:f>1+1</x:f><x:v>2</x:v></x:c>',
    '<x:c><x:f>1+1</x:f><x:v/></x:c>',
  ].map((cell) => `<x:row>${cell}</x:row>`);
  const bytes = await withSheet(`<x:worksheet xmlns:x="x"><x:sheetData>${rows.join('')}</x:sheetData></x:worksheet>`);
  expect(await cellsOf(bytes)).toEqual([['a_x0041_'], ['2'], ['#UNCALCULATED!']]);
});

test('the sheet with the header is read, and the others are named', async () => {
  const sheets = [
    { sheet: 'About', data: [['hello']] },
    { sheet: 'Teams', data: [['team'], ['A']] },
  ];
  const warnings: string[] = [];
  const table = await parse(await written(sheets), { warn: (text) => warnings.push(text) });
  expect(table.rows).toEqual([{ line: 2, cells: ['A'] }]);
  expect(warnings).toEqual(['t.xlsx: read the sheet "Teams"; sheets not used: "About"']);
});

test('a file that is not a workbook, or is too large, is refused', async () => {
  await expect(parse(zipSync({ 'a.cpp': new Uint8Array(1) }))).rejects.toThrow('no xlsx workbook');
  await expect(parse(await withSheet(' '.repeat(33 << 20)))).rejects.toThrow('larger than 32 MiB');
  await expect(parse(await withSheet('<a>'.repeat(100_000)))).rejects.toThrow('damaged');
  const far = '<row><c r="XFD1"><v>1</v></c></row>'.repeat(400);
  await expect(parse(await withSheet(`<w><sheetData>${far}</sheetData></w>`))).rejects.toThrow(
    'the limit for one table',
  );
});

test('a damaged workbook gives a table or a message, never a crash', async () => {
  const parts = unzipSync(
    await written([
      ['team', 'time'],
      ['A', { value: new Date(0), format: 'yy' }],
    ]),
  );
  const damage = fc.tuple(fc.constantFrom(...Object.keys(parts)), fc.nat(), fc.constantFrom(...'x9"< '), fc.nat());
  await fc.assert(
    fc.asyncProperty(damage, async ([name, at, character, cut]) => {
      const part = Buffer.from(parts[name]);
      part.write(character, at % part.length);
      const bytes = zipSync({ ...parts, [name]: part });
      const outcome = await parse(cut % 5 ? bytes : bytes.subarray(0, cut % bytes.length)).catch((error) => error);
      expect(outcome instanceof InputError || 'rows' in outcome).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('filling a column changes those cells and no other part', async () => {
  const bytes = await written([
    ['team', 'grade', 'note'],
    ['😀', 1, 'x'],
    ['B', null, 'y'],
    ['C', 3, null],
  ]);
  const values = new Map([
    [2, 37.5],
    [3, 0],
  ]);
  const filled = await fillTable({ table: await parse(bytes), bytes, format: FORMAT, column: 1, values }, QUIET);
  expect((await readSheet(filled)).slice(1)).toEqual([
    ['😀', 37.5, 'x'],
    ['B', 0, 'y'],
    ['C', 3, null],
  ]);
  expect({ ...unzipSync(filled), 'xl/worksheets/sheet1.xml': 0 }).toEqual({
    ...unzipSync(bytes),
    'xl/worksheets/sheet1.xml': 0,
  });
});
