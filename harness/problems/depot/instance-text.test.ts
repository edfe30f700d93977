import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXAMPLE } from '../../testing/cli.ts';
import { generateInstance } from './generator/generate.ts';
import { formatInstance, InstanceError, parseInstance } from './instance-text.ts';

test.each([
  ['', /line 1: .*is empty/],
  [EXAMPLE.replace('2 6 1', '2 6 1 4'), /line 1: .*later year's variant/],
  [EXAMPLE.replace('2 6 1', '51 6 1'), /line 1: the number of centres n is "51", outside 1 to 50/],
  [EXAMPLE.replace('1 1 1 2', '1 1 2'), /line 3: expected 12 numbers .*found 11.*the y coordinate of store 6/],
  [EXAMPLE.replace('3 4 5', '3 4.0 5'), /line 4: the demand D of store 2 is "4.0", which is not an integer/],
  [EXAMPLE.replace('3 4 5', '3\u00a04 5'), /line 4: .*"3\\u\{a0\}4"/],
  [EXAMPLE.replace('10 8', '501 8'), /line 6: the price p of store 1 is "501", outside 1 to 500/],
  [EXAMPLE.replace('20 20', '20 20 7'), /line 7: .*"7" is extra, after the daily cost h of centre 2/],
  [EXAMPLE.replace('50 50\n', ''), /line 8: .*capacity K.*the file ends/],
  [`${EXAMPLE}\n9\n`, /line 10: extra text/],
])('a bad instance is refused by line and field: %#', (text, message) => {
  expect(() => parseInstance(text)).toThrow(message);
});

test('any spacing reads as the clean form', () => {
  const spacing = fc.tuple(fc.constantFrom(' ', '\t', '   '), fc.constantFrom('\n', '\r\n', '\r', ' \n', '\n\n\t'));
  fc.assert(
    fc.property(fc.nat(), spacing, (seed, [space, newline]) => {
      const instance = generateInstance({ family: 'uniform', centres: 3, stores: 7, seed });
      expect(parseInstance(formatInstance(instance).replaceAll(' ', space).replaceAll('\n', newline))).toEqual(
        instance,
      );
    }),
  );
});

test('damage gives an instance or an InstanceError, never anything else', () => {
  fc.assert(
    fc.property(fc.nat(EXAMPLE.length), fc.string({ unit: 'binary', maxLength: 3 }), (at, insert) => {
      try {
        const instance = parseInstance(EXAMPLE.slice(0, at) + insert + EXAMPLE.slice(at + 1));
        expect(parseInstance(formatInstance(instance))).toEqual(instance);
      } catch (error) {
        expect(error).toBeInstanceOf(InstanceError);
      }
    }),
    { numRuns: 1000 },
  );
});
