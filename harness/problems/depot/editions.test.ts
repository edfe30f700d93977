import { expect, test } from 'vitest';
import { formatInstance, generateInstance, parseInstance } from '../../index.ts';
import { GENERATOR_2021 } from './edition-2021/generator.ts';

const SIZES = { centres: 3, stores: 7 };

test.each(['balanced', 'course'])(
  'the library makes and reads what `generate` makes of depot-2021: %s',
  async (family) => {
    for (const seed of [1, 4]) {
      const instance = generateInstance({ problem: 'depot-2021', family, seed, ...SIZES });
      const text = formatInstance(instance);
      expect(text).toBe(String(await GENERATOR_2021.generate({ family, seed, sizes: SIZES })));
      expect(instance.sourcing).toBe(seed === 4 ? 2 : 1);
      expect(parseInstance(text)).toEqual(instance);
    }
  },
);

test('a sourcing can be chosen, and an instance of 2017 has none', () => {
  expect(generateInstance({ ...SIZES, sourcing: 2 }).sourcing).toBe(2);
  expect([formatInstance(generateInstance(SIZES))].map(parseInstance)[0]).not.toHaveProperty('sourcing');
});

test('an error names the option, and no flag', () => {
  const text = formatInstance(generateInstance({ ...SIZES, problem: 'depot-2021' }));
  expect(() => parseInstance(text, { problem: 'depot' })).toThrow(/^line 1: .*depot-2021, and the option "problem"/);
  expect(() => generateInstance({ problem: 'depot2021' })).toThrow('problem must be depot or depot-2021');
  expect(() => generateInstance({ problem: 'depot', sourcing: 1 })).toThrow(RangeError);
  expect(() => generateInstance({ sourcing: 3 })).toThrow('sourcing must be an integer from 1 to 2');
  expect(() => generateInstance({ family: 'course', stores: 0 })).toThrow('stores must be');
});
