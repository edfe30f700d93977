import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDecimal } from '../support/decimal.ts';
import { decimalReader } from './written-decimal.ts';

function readAll(cells: string[], delimiter: string) {
  return cells
    .map(decimalReader(cells, delimiter))
    .map((reading) => ('value' in reading ? reading.value : reading.fault));
}

test('real numbers are read exactly, however a spreadsheet shows them', () => {
  expect(readAll(['1,021.50', '(0.25)', '1.5E-07', '−3', '1.250', '1,250', '.5'], ',')).toEqual(
    '1021.5 -0.25 0.00000015 -3 1.25 1250 0.5'.split(' '),
  );
  expect(readAll(['1.021,5', '0,125', '1,250', '1.250', '1 250'], ';')).toEqual(
    '1021.5 0.125 1.25 1250 1250'.split(' '),
  );
  expect(readAll(['0.12345678901234567890123'], '\t')).toEqual(['0.12345678901234567890123']);
});

test('a mark that could mean either is refused, as is anything else that is no number', () => {
  expect(readAll(['1,250', '7'], ';')).toEqual([expect.stringContaining('ambiguous'), '7']);
  expect(readAll(['0.5', '0,5', '1.250'], ',')[2]).toContain('ambiguous');
  expect(readAll(['TLE', '1,2,3', '-', '.', 'NaN', '1e999'], ',')).toEqual(Array(6).fill('is not a number'));
});

test('any decimal survives either locale', () => {
  fc.assert(
    fc.property(fc.integer(), fc.stringMatching(/^\d{0,8}$/), fc.boolean(), (whole, fraction, isGerman) => {
      const english = [`${whole.toLocaleString('en')}${fraction && `.${fraction}`}`, '0.5'];
      const cells = english.map((cell) =>
        isGerman ? cell.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : cell,
      );
      expect(readAll(cells, ';')[0]).toBe(parseDecimal(`${whole}.${fraction}`));
    }),
    { seed: 1 },
  );
});
