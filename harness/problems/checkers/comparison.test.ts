import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareOutput } from './comparison.ts';

const compare = (kind, output, answer, tolerance = null) =>
  compareOutput({ kind, tolerance }, Buffer.from(output, 'latin1'), Buffer.from(answer, 'latin1'));
const SEED = { seed: 22, numRuns: 200 };
const words = fc.array(fc.stringMatching(/^[!-~]{1,6}$/), { minLength: 1, maxLength: 8 });
const gap = fc.constantFrom(' ', '  ', '\t', '\n', '\r\n', ' \n\n');

test('tokens ignores spacing, and nothing else', () => {
  fc.assert(
    fc.property(words, gap, gap, fc.nat(), (list, one, other, place) => {
      const answer = `${list.join(one)}\n`;
      expect(compare('tokens', other + list.join(other), answer)).toEqual({ verdict: 'ok', value: '1', detail: '' });
      const at = place % list.length;
      for (const changed of [list.with(at, `${list[at]}x`), list.toSpliced(at, 1), [...list, '0']])
        expect(compare('tokens', changed.join(other), answer)).toMatchObject({ verdict: 'wrong-answer', value: null });
    }),
    SEED,
  );
});

test.for([
  ['tokens', '1 2\n3 5\n', '1 2 3 4', 'line 2: expected "4", found "5"'],
  ['tokens', 'yes', 'YES', 'line 1: expected "YES", found "yes"'],
  ['tokens', '1.0', '1', 'line 1: expected "1", found "1.0"'],
  ['tokens', '', '7', 'the output ends too soon: expected "7" next'],
  ['tokens', '7\n\ndone\n', '7', 'line 3: expected the output to end, found "done"'],
  ['tokens', '\xff', '\xfe', 'line 1: expected "�", found "�"'],
  ['exact', 'a\nb \n', 'a\nb\n', 'line 2: expected "b", found "b "'],
  ['exact', 'a\n\n', 'a\n', 'line 2: expected the output to end, found ""'],
  ['exact', 'a\r\nb', 'a\nb\n', ''],
  [
    'exact',
    `${'-'.repeat(500)}x`,
    `${'-'.repeat(500)}y`,
    `line 1: expected "…${'-'.repeat(30)}y", found "…${'-'.repeat(30)}x"`,
  ],
])('%s names the first difference in %j', ([kind, output, answer, detail]) => {
  expect(compare(kind, output, answer).detail).toBe(detail);
});

test.for([
  ['0.333334', '0.333333', true],
  ['0.333335', '0.333333', false],
  ['1000001', '1e6', true],
  ['1000002', '1e6', false],
  ['-0.0', '0', true],
  ['+.5', '0.5', true],
  ['nan', '1', false],
  ['inf', '1e308', false],
  ['1', '1e999', false],
  ['0x10', '16', false],
  ['nan', 'nan', true],
])('within 1e-6, absolutely or relatively, %s against %s is %s', ([output, answer, isRight]) => {
  expect(compare('tokens', output, answer, 1e-6).verdict).toBe(isRight ? 'ok' : 'wrong-answer');
});
