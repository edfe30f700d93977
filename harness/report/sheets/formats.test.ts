import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { toCsv } from './csv.ts';
import { toMarkdown } from './markdown.ts';
import type { Book, Cell } from './sheet.ts';
import { toXlsx } from './xlsx.ts';

function bookOf(...cells: Cell[]): Book {
  const columns = [{ title: 'value', decimals: 2 }, { title: 'end' }];
  return { sheets: [{ name: 'Test', columns, rows: cells.map((cell) => [cell, 'x']) }], notes: [] };
}

function throughCsv(cell: Cell): string[][] {
  return parse(toCsv(bookOf(cell)), { bom: true, from_line: 2 });
}

test('a CSV has the byte-order mark and line ends that Excel expects', () => {
  expect(toCsv(bookOf('第一組', -20, null, 2 / 3))).toBe(
    '\ufeffvalue,end\r\n第一組,x\r\n-20,x\r\n,x\r\n0.66666667,x\r\n',
  );
});

test.each([
  ['=1+1', "'=1+1"],
  [' @SUM(A1)', "' @SUM(A1)"],
  ['＝1+1', "'＝1+1"],
  ['-2+3', "'-2+3"],
  ['\t=1', '\\x09=1'],
  ['007', '="007"'],
  ['1-2', '="1-2"'],
  ['123456789012', '="123456789012"'],
  ...['TRUE', 'false', 'Mar-1', '1 May', '50%', '1,000', '(5)', '3 PM', '$5', '.5', '1e5', '#N/A', '5月8日'].map(
    (text) => [text, `="${text}"`],
  ),
  ...['42', 'March', 'team 7', 'B05705001', '1 infeasible', 'A1'].map((text) => [text, text]),
  ['a,"b";c', 'a,"b";c'],
])('in a CSV the text %j is written as %j', (text, written) => {
  expect(throughCsv(text)).toEqual([[written, 'x']]);
});

test('no text makes another CSV cell or row, or a formula that is more than quoted digits', () => {
  const unit = fc.constantFrom(...'=+-@",;\n\r\t 01a');
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      expect(throughCsv(text)).toEqual([[expect.stringMatching(/^(?!\s*[=+\-@])|^="[^"=@]+"$/), 'x']]);
    }),
  );
});

test('a workbook keeps text as text and numbers unrounded, whatever a program printed', async () => {
  const cells = ['=1+1', '007', '第一組', '</t>&', '_x0041_x0042_', 2 / 3, null];
  const rows = await readSheet(await toXlsx(bookOf(...cells, '\x00\x1b', 'a\uffffb', 'y'.repeat(40_000))));
  expect(rows.slice(1).map(([cell]) => cell)).toEqual([...cells, '\\x00\\x1b', 'ab', 'y'.repeat(32_767)]);
});

test('in Markdown no text makes a tag, a link or another cell', () => {
  const lines = toMarkdown(bookOf('<img onerror=x>|[a](b)\n*', 2 / 3)).split('\n');
  expect(lines.slice(4, 6)).toEqual(['| &lt;img onerror=x&gt;\\|\\[a\\](b)\\\\x0a\\* | x |', '| 0.67 | x |']);
});
