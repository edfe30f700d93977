import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchAnswers } from './answer-files.ts';

const NAMES = ['city', 'case.1', 'case.2', 'big-1', '1', 'seed-1', 'seed-1-2', 'Up', 'up', '台北'];
const instanceOf = (path, names = NAMES) => [...matchAnswers([{ path }], names).byInstance.keys()][0];

test.for([
  ['city', 'city'],
  ['final/CITY.Sol', 'city'],
  ['answers.zip/city.out.txt', 'city'],
  ['city (1).out', 'city'],
  ['city-1.out', 'city'],
  ['case.2', 'case.2'],
  ['case.1.out', 'case.1'],
  ['mine/big/1.out', 'big-1'],
  ['mine/1.out', '1'],
  ['seed-1-2.out', 'seed-1-2'],
  ['up.out', 'up'],
  ['Up.out', 'Up'],
  ['台北.txt', '台北'],
  ['city2.out', undefined],
  ['city/readme.txt', undefined],
  ['seed-11.out', undefined],
])('%s answers %s', ([path, instance]) => {
  expect(instanceOf(path)).toBe(instance);
});

test("a file with an instance's own name answers that instance, whatever others there are", () => {
  const names = fc.uniqueArray(fc.stringMatching(/^[ab1][ab1-]{0,3}$/), { minLength: 1 });
  fc.assert(
    fc.property(names, (all) => {
      for (const name of all) expect(instanceOf(`out/${name.toUpperCase()}.txt`, all)).toBe(name);
    }),
    { seed: 22 },
  );
});
