import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { integerReader } from '../input/written-integer.ts';
import { cli, scratch } from '../testing/cli.ts';
import { readProfitTable } from './profit-table.ts';

const CLEAN = 'team,instance,profit\n成功隊,a,1021838\n成功隊,b,37\nB,a,-5500601\nB,b,\n';
const EXPECTED = {
  teams: ['成功隊', 'B'],
  instances: ['a', 'b'],
  profits: [
    [1021838, 37],
    [-5500601, null],
  ],
};

async function read(content, encoding?) {
  const path = join(scratch({ 't.csv': content }), 't.csv');
  const { values, ...names } = await readProfitTable(path, { warn: () => {}, encoding, isWhole: true });
  return { ...names, profits: values.map((row) => row.map((value) => (value === null ? null : Number(value)))) };
}

test.each([
  ['as it is', CLEAN],
  ['with a BOM and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
  ["as Excel's Unicode text", iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf16le', { addBOM: true })],
  ['in UTF-16 with no mark', iconv.encode(CLEAN, 'utf16be')],
  ['in Big5', iconv.encode(CLEAN, 'big5')],
  [
    'with a title, empty rows and capitals',
    `Midterm, 2017,\n,,\n${CLEAN.replace('team,instance', ' Team ,INSTANCE')}\n,,\n`,
  ],
  ['with thousands separators', CLEAN.replace('1021838', '"1,021,838"').replace('-5500601', '"(5,500,601)"')],
  ['with a name in two letter cases', CLEAN.replace('B,b', 'b,B')],
  ['with an exponent that loses no digit', CLEAN.replace('1021838', '1.021838E+06')],
  ['with semicolons', 'sep=;\nprofit;team;instance\n1.021.838;成功隊;a\n37,00;成功隊;b\n−5.500.601;B;a\n;B;b\n'],
  [
    'with ids and names beside the instances',
    '姓名,team,學號,a,b,member 2\nx,成功隊,5705001,1021838,37,3\ny,B,5705002,-5500601,,4\n',
  ],
  ['with a column per instance', 'Results\n,a,b,\n成功隊,1021838,37,\nB,-5500601\n'],
])('a table reads the same %s', async (_, content) => {
  expect(await read(content)).toEqual(EXPECTED);
});

test.each([
  [CLEAN.replace('1021838', '1.02E+06'), /line 2: .*scientific notation/],
  [CLEAN.replace('1021838', '1,021,838'), /line 2: 5 values under a header of 3/],
  [CLEAN.replace('37', '37.5'), /line 3: .*not a whole number/],
  [CLEAN.replace('37', '37.000'), /line 3: .*ambiguous/],
  [CLEAN.replace('37', 'TLE'), /line 3: .*leave it empty/],
  [CLEAN.replace('37', '"37'), /line 3: a quote is opened/],
  [`${CLEAN}B,a,1\n`, /line 6: "B" already has a profit on "a", on line 4/],
  ['team,a,b,Total\nA,1,2,3\n', /line 1: the column "Total"/],
  ['team,a\nA,1\nB,2\nTotal,3\n', /line 4: .*summary/],
  ['A,1,2\nB,3,4\n', /no header found/],
  ['team,instance,score\nA,a,1\n', /no "profit" column/],
  ['', /empty/],
  [iconv.encode('team,a\nMüller,1\nCafé,2\n', 'latin1'), /line 2: .*--encoding/],
])('a table that could be misread is refused: %#', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('another code page is read once it is named', async () => {
  expect((await read(iconv.encode('team,a\nMüller,1\n', 'latin1'), 'windows-1252')).teams).toEqual(['Müller']);
});

test('a number in any locale is read rightly or refused, never misread', () => {
  const locales = fc.constantFrom(
    ['en-US', ','],
    ['en-US', '\t'],
    ['de-DE', ';'],
    ['de-DE', '\t'],
    ['fr-FR', ';'],
    ['de-CH', ';'],
  );
  fc.assert(
    fc.property(
      fc.array(fc.integer()),
      locales,
      fc.constantFrom(0, 2),
      (values, [locale, delimiter], minimumFractionDigits) => {
        const cells = values.map((value) => value.toLocaleString(locale, { minimumFractionDigits }));
        const readCell = integerReader(cells, delimiter);
        for (const [at, cell] of cells.entries()) {
          expect([{ value: values[at] }, { fault: expect.stringContaining('ambiguous') }]).toContainEqual(
            readCell(cell),
          );
        }
      },
    ),
  );
});

test('the leaderboard lines up with Chinese names, honours NO_COLOR and notes a rule that would change a rank', async () => {
  const cwd = scratch({ 't.csv': 'team,a,b\n成功隊,100,0\nB\u001b[31m,0,9\nC,-1000,10\n' });
  const { stdout } = await cli(['score', 't.csv'], { cwd, env: { NO_COLOR: '1', FORCE_COLOR: '1' } });
  const widths = stdout
    .split('\n')
    .filter((line) => /^[│┌└├]/.test(line))
    .map((line) => line.replace(/\p{sc=Han}/gu, '..').length);
  expect(new Set(widths).size).toBe(1);
  expect(stdout).not.toContain('\u001b');
  expect(stdout).toMatch(/^Note: --floor nonnegative would change the rank of/m);
});
