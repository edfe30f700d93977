import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validateByDefault } from './default-validator.ts';

const check = (flags, output, answer) =>
  validateByDefault(flags.match(/\S+/g) ?? [], Buffer.from(output), Buffer.from(answer), '5');

test.each([
  ['', ' YES\t1\r\n\n', 'yes 1\n', true],
  ['', 'É', 'é', false],
  ['', '1.0', '1', false],
  ['', '1', '1 2', false],
  ['', '1 2', '1', false],
  ['case_sensitive', 'YES', 'yes', false],
  ['space_change_sensitive', 'A b\n', 'a b\n', true],
  ['space_change_sensitive', 'a  b\n', 'a b\n', false],
  ['space_change_sensitive', 'a b', 'a b\n', false],
  ['float_tolerance 0', '3.14000000e-2', '0.0314', true],
  ['float_absolute_tolerance 0.1', '1000.1', '1000', true],
  ['float_absolute_tolerance 0.1', '1001', '1000', false],
  ['float_relative_tolerance 0.1', '1100', '1000', true],
  ['float_relative_tolerance 0.1', '0.01', '0', false],
  ['float_tolerance 0.1', '0.01 1100 WORD', '0 1000 word', true],
  ['float_tolerance 0.1', 'nan', '1', false],
  ['float_tolerance 0.1', '0x1', '1', false],
  ['float_tolerance 0.1', '', '0', false],
])('under %j, %j for %j is accepted: %s', (flags, output, answer, isAccepted) => {
  expect(check(flags, output, answer)).toMatchObject(
    isAccepted ? { verdict: 'ok', value: '5' } : { verdict: 'wrong-answer', value: null },
  );
});

test('the first difference is named with its line', () => {
  expect(check('', '1\n2\n4\n', '1 2 3').detail).toBe('line 3: expected "3", found "4"');
});

test('without flags an output is accepted exactly when its tokens are the same but for case', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'A', '1', ' ', '\n'), maxLength: 5 });
  const tokensOf = (each) => String(each.toLowerCase().match(/\S+/g));
  const agrees = (output, answer) =>
    (check('', output, answer).verdict === 'ok') === (tokensOf(output) === tokensOf(answer));
  fc.assert(fc.property(text, text, agrees), { seed: 1, numRuns: 2000 });
});
