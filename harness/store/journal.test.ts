import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratch } from '../testing/cli.ts';
import { Journal, linesOf } from './journal.ts';
import { unseal } from './seal.ts';

const factsIn = (path) => [...linesOf(path)].map(({ bytes }) => unseal(bytes.toString()));

function append(path, facts) {
  const journal = new Journal(path);
  journal.append(...facts);
  journal.close();
}

test('wherever a crash cuts a journal, every whole fact is kept and the next one is readable', () => {
  const folder = scratch();
  let files = 0;
  const texts = fc.array(fc.string({ unit: 'binary' }), { minLength: 1 });
  fc.assert(
    fc.property(texts, fc.nat(), (some, position) => {
      const path = join(folder, `${files++}.jsonl`);
      const facts = some.map((text) => ({ text }));
      append(path, facts);
      const bytes = readFileSync(path);
      const cut = position % (bytes.length + 1);
      truncateSync(path, cut);
      const whole = bytes.subarray(0, cut + 1).filter((byte) => byte === 10).length;
      append(path, [{ text: 'next' }]);
      expect(factsIn(path)).toEqual(
        [...facts.slice(0, whole), { text: 'next' }].map((fields) => ({ fields, altered: false })),
      );
    }),
  );
});

test('lines longer than one piece of the file are read whole', () => {
  const path = join(scratch(), 'long.jsonl');
  const facts = [10, 300_000, 2 ** 18 - 60, 1_500_000, 10].map((length) => ({ text: 'x'.repeat(length) }));
  append(path, facts);
  expect(factsIn(path).map(({ fields }) => fields)).toEqual(facts);
});
