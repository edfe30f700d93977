import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contentHash } from '../../../support/hash.ts';
import { packageFile } from '../../../support/package-files.ts';
import { cli, scratch } from '../../../testing/cli.ts';
import { margin } from '../instance.ts';
import { formatInstance, parseInstance } from '../instance-text.ts';
import { FAMILY_NAMES } from './families.ts';
import { generateInstance } from './generate.ts';

test('every family stays inside the ranges at every size', () => {
  const recipes = fc.record({
    family: fc.constantFrom(...FAMILY_NAMES),
    centres: fc.integer({ min: 1, max: 50 }),
    stores: fc.integer({ min: 1, max: 1000 }),
    seed: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
  });
  fc.assert(
    fc.property(recipes, (recipe) => {
      const text = formatInstance(generateInstance(recipe));
      expect(formatInstance(parseInstance(text))).toBe(text);
    }),
    { numRuns: 300 },
  );
});

// Users keep seeds in place of files, so these hashes must never change.
test("each family's output is pinned", () => {
  const hashOf = (family) =>
    contentHash([1, 2 ** 32 - 1].map((seed) => formatInstance(generateInstance({ family, seed }))).join());
  expect(Object.fromEntries(FAMILY_NAMES.map((family) => [family, hashOf(family)]))).toMatchInlineSnapshot(`
    {
      "balanced": "39d1fd3b81a07ae1744f954425a47e05",
      "clustered": "4350395a1306af182e98ec909264e001",
      "extreme": "ae447e35cde8bfa53228a7952ef0dda4",
      "flat": "28add49a05d26bc7246aafa4335f3068",
      "grid": "03c18b043e96eab9104314da191bd353",
      "knapsack": "e85982d8cb454b9d435aa22090bf895f",
      "loose": "bf9d1ddc7efdce4a0c2971df9dda8275",
      "single": "915edf714f414c529d356d4ca2e64787",
      "small-centres": "f0424206836111cd6c879cf7011d6407",
      "split": "62be35eca5d01918c78477e70a43a344",
      "store-heavy": "b999a9bdda5792166e6d07e271fe4e9e",
      "tight": "0e585d6ab309d87443a82b6b8edc87fb",
      "twins": "45d094319b838ef541b5dd0b30d86ecd",
      "uniform": "bde28d7be5948acff7c6b51835419dfa",
      "unprofitable": "63cf2fbde8f64a3e293aa23b7cf7b9b7",
    }
  `);
});

test('no store pays in an unprofitable instance', () => {
  const instance = generateInstance({ family: 'unprofitable' });
  const pays = ({ demand, cost }, i) => instance.centres.some((_, j) => demand * margin(instance, i, j) > cost);
  expect(instance.stores.some(pays)).toBe(false);
});

test('the manifest rebuilds the shipped corpus, byte for byte', async () => {
  const out = scratch();
  await cli(['generate', '--manifest', packageFile('instances/manifest.yaml'), '--out', out]);
  const contents = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
  expect(contents(out)).toEqual(contents(packageFile('instances/corpus')));
  expect(contents(out)).toHaveLength(25);
  expect(contents(out).filter(([, text]) => text.startsWith('50 1000 ')).length).toBeGreaterThanOrEqual(8);
});

test.each([
  [['--centres', '51'], /from 1 to 50/],
  [['--family', 'tihgt'], /tight/],
  [['--count', '2'], /--out/],
  [['--seed', '4294967295', '--count', '2'], /last seed/],
])('generate %j is refused', async (flags, message) => {
  expect(await cli(['generate', ...flags])).toMatchObject({
    exitCode: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
